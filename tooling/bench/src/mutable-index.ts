import { IntervalTree } from '@flatten-js/interval-tree';
import { MutableIntervalIndex } from '@spanwise/interval-set';
import { seeded, SHAPES, SPACING, uniform, type Pair } from './input.js';
import { count, runner, type Race } from './measure.js';

/** An index of the numbers of pairs. */
interface Index {
  add(id: number): unknown;
  delete(id: number): unknown;
  overlapping(query: Pair): number[];
}

/** For each pair an add and a query, and for every second one a delete of an earlier pair. */
function work(index: Index, n: number): number {
  const random = seeded(8);
  let checksum = 0;
  for (let id = 0; id < n; id++) {
    index.add(id);
    const at = random(n * SPACING);
    for (const found of index.overlapping([at, at + 5 * SPACING])) checksum += found;
    if (id % 2 === 1) index.delete(id >> 1);
  }
  return checksum;
}

// The tree's intervals include their ends, and these ends are whole numbers.
function treeOf(pairs: readonly Pair[]): Index {
  const tree = new IntervalTree<number>();
  const closed = ([begin, end]: Pair): Pair => [begin, end - 1];
  return {
    add: (id) => tree.insert(closed(pairs[id]), id),
    delete: (id) => tree.remove(closed(pairs[id]), id),
    overlapping: (query) => tree.search(closed(query)),
  };
}

function mixedWork(n: number, shape: string, make: (count: number) => Pair[]): Race {
  return {
    work: `${count(2.5 * n)} adds, deletes and queries of a mutable index${shape}`,
    peer: '@flatten-js/interval-tree',
    target: 2,
    setUp() {
      const pairs = make(n);
      return [
        runner(() => work(new MutableIntervalIndex([], (id: number) => pairs[id]), n)),
        runner(() => work(treeOf(pairs), n)),
      ];
    },
  };
}

/** The races of `MutableIntervalIndex`; `n` is the large size. */
export function mutableIndexRaces(n: number): Race[] {
  return [
    mixedWork(n / 20, '', uniform),
    mixedWork(n / 20, ', a few very long', SHAPES['a few very long']),
    mixedWork(n / 20, ', sorted', SHAPES.sorted),
  ];
}
