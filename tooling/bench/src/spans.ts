import { IntervalTree } from '@flatten-js/interval-tree';
import { merge, overlapJoin } from '@spanwise/spans';
import mergeRanges from 'merge-ranges';
import { EPOCH, seeded, times, uniform, type Pair } from './input.js';
import { count, runner, type Race } from './measure.js';
import { sortAndMergeNumbers } from './set-loops.js';

function mergingDates(n: number): Race {
  return {
    work: `spans: \`merge\` of ${count(n)} pairs of \`Date\`s`,
    peer: 'merge-ranges',
    target: 3,
    setUp() {
      const pairs = uniform(n).map((pair) => pair.map((at) => new Date(EPOCH + at)));
      let copy = pairs;
      return [
        runner(() => merge(pairs)),
        runner(
          () => mergeRanges(copy),
          undefined,
          () => (copy = pairs.map((pair) => [...pair])),
        ),
      ];
    },
  };
}

function mergingFew(lists: number): Race {
  return {
    work: `spans: ${count(lists)} merges of 8 pairs`,
    peer: 'a plain sort and merge',
    target: 0.8,
    setUp() {
      const random = seeded(3);
      const all = times(lists, () => uniform(8, random));
      const lengthWith = (mergeOf: (pairs: Pair[]) => Pair[]) => (): number => {
        let length = 0;
        for (const pairs of all) for (const pair of mergeOf(pairs)) length += pair[1] - pair[0];
        return length;
      };
      return [runner(lengthWith((pairs) => merge(pairs))), runner(lengthWith(sortAndMergeNumbers))];
    },
  };
}

/** The join as one would write it with the tree, whose intervals include their ends. */
function joinWithTree(a: readonly Pair[], b: readonly Pair[]): [Pair, Pair][] {
  const tree = new IntervalTree<number>();
  b.forEach(([begin, end], i) => tree.insert([begin, end - 1], i + 1));
  return a.flatMap((row) =>
    tree
      .search([row[0], row[1] - 1])
      .sort((i, j) => i - j)
      .map((i): [Pair, Pair] => [row, b[i - 1]]),
  );
}

function joining(n: number): Race {
  return {
    work: `spans: \`overlapJoin\` of ${count(n)} by ${count(n)}`,
    peer: '@flatten-js/interval-tree',
    target: 2,
    setUp() {
      const a = uniform(n, seeded(4));
      const b = uniform(n, seeded(5)).map(([begin, end]): Pair => [begin, end + 2000]);
      return [runner(() => overlapJoin(a, b)), runner(() => joinWithTree(a, b))];
    },
  };
}

/** The plain functions beside what one would use in their place. */
export function spanRaces(n: number): Race[] {
  return [mergingFew(n / 50), mergingDates(n / 10), joining(n / 10)];
}
