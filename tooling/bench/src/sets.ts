import { IntervalIndex, IntervalSet, MutableIntervalSet } from '@spanwise/interval-set';
import Flatbush from 'flatbush';
import mergeRanges from 'merge-ranges';
import { intersect } from 'multi-integer-range';
import { subtractPairs, TreeSet } from './baselines.js';
import {
  copyOf,
  disjoint,
  pairsOf,
  seeded,
  SHAPES,
  SPACING,
  times,
  uniform,
  type Pair,
} from './input.js';
import { count, runner, type Race, type Runner } from './measure.js';

const asNumbers = (pairs: (number | Date)[][]): number[][] => pairs.map((pair) => pair.map(Number));

/** merge-ranges sorts and merges in place, so it gets a fresh copy, made outside the clock. */
function merging<End extends number | Date>(pairs: [End, End][]): Runner {
  let copy: End[][] = [];
  return runner(
    () => mergeRanges(copy),
    asNumbers,
    () => (copy = pairs.map(([begin, end]) => [begin, end])),
  );
}

function building<End extends number | Date>(
  work: string,
  make: () => [End, End][],
  target?: number,
): Race {
  return {
    work,
    peer: 'merge-ranges',
    target,
    setUp() {
      const pairs = make();
      return [runner(() => IntervalSet.from(pairs), pairsOf), merging(pairs)];
    },
  };
}

function buildingSmall(sets: number): Race {
  return {
    work: `Build ${count(sets)} sets of 8 pairs`,
    peer: 'merge-ranges',
    target: 1,
    setUp() {
      const random = seeded(3);
      const lists = times(sets, () => uniform(8, random));
      let copies = lists;
      return [
        runner(
          () => lists.map((pairs) => IntervalSet.from(pairs)),
          (built) => built.map(pairsOf),
        ),
        runner(
          () => copies.map((pairs) => mergeRanges(pairs)),
          undefined,
          () => (copies = lists.map(copyOf)),
        ),
      ];
    },
  };
}

function operations(n: number): Race[] {
  const race = (
    name: 'union' | 'intersection' | 'difference',
    peer: string,
    target: number,
    theirs: (a: Pair[], b: Pair[]) => Runner,
  ): Race => ({
    work: `\`${name}\` of two sets of ${count(n)}`,
    peer,
    target,
    setUp() {
      const [a, b] = [disjoint(n, 1), disjoint(n, 2)];
      const [x, y] = [IntervalSet.from(a), IntervalSet.from(b)];
      return [runner(() => x[name](y), pairsOf), theirs(a, b)];
    },
  });
  return [
    race('union', 'merge-ranges', 5, (a, b) => merging(a.concat(b))),
    race('intersection', 'multi-integer-range', 2, (a, b) => {
      const [x, y] = [a, b].map((pairs) => pairs.map(([begin, end]): Pair => [begin, end - 1]));
      return runner(
        () => intersect(x, y),
        (closed) => closed.map(([first, last]) => [first, last + 1]),
      );
    }),
    race('difference', 'a linear loop over pairs', 3, (a, b) => runner(() => subtractPairs(a, b))),
  ];
}

function lookUps(n: number): Race {
  return {
    work: `${count(10 * n)} look-ups in ${count(n)} ranges`,
    peer: 'sorted-btree',
    target: 1.5,
    setUp() {
      const [pairs, random] = [disjoint(n, 1), seeded(4)];
      const points = times(10 * n, () => random(n * SPACING));
      const [set, tree] = [IntervalSet.from(pairs), new TreeSet(pairs)];
      return [
        runner(() => points.reduce((hits, point) => hits + +set.has(point), 0)),
        runner(() => points.reduce((hits, point) => hits + +tree.has(point), 0)),
      ];
    },
  };
}

/** Adds two pairs and deletes one, in turn. */
export function edit<Target extends { add(pair: Pair): unknown; delete(pair: Pair): unknown }>(
  set: Target,
  pairs: readonly Pair[],
): Target {
  for (let i = 0; i < pairs.length; i++) {
    if (i % 3 === 2) set.delete(pairs[i]);
    else set.add(pairs[i]);
  }
  return set;
}

function edits(n: number): Race {
  return {
    work: `${count(n)} single adds and deletes`,
    peer: 'sorted-btree with merging code',
    target: 1.5,
    setUp() {
      const pairs = uniform(n);
      return [
        runner(() => edit(new MutableIntervalSet<number>(), pairs), pairsOf),
        runner(
          () => edit(new TreeSet(), pairs),
          (tree) => tree.toPairs(),
        ),
      ];
    },
  };
}

// Flatbush's boxes include their ends, and these ends are whole numbers.
function flatbushOf(pairs: readonly Pair[]): Flatbush {
  const index = new Flatbush(pairs.length);
  for (const [begin, end] of pairs) index.add(begin, 0, end - 1, 0);
  index.finish();
  return index;
}

function indexing(
  n: number,
  shape: string,
  make: (count: number) => Pair[],
  targets: number[],
): Race[] {
  const ourIndex = (pairs: Pair[]): IntervalIndex<number, Pair> =>
    IntervalIndex.from(pairs, (pair) => pair);
  return [
    {
      work: `Build an index of ${count(n)}${shape}`,
      peer: 'flatbush',
      target: targets[0],
      setUp() {
        const pairs = make(n);
        const middle = pairs[0][0];
        return [
          runner(
            () => ourIndex(pairs),
            (index) => index.containing(middle).length,
          ),
          runner(
            () => flatbushOf(pairs),
            (index) => index.search(middle, 0, middle, 0).length,
          ),
        ];
      },
    },
    {
      work: `${count(n / 10)} queries of that index`,
      peer: 'flatbush',
      target: targets[1],
      setUp() {
        const [pairs, random] = [make(n), seeded(5)];
        const queries = times(n / 10, () => random(n * SPACING)).map((at): Pair => [
          at,
          at + 5 * SPACING,
        ]);
        const [ours, theirs] = [ourIndex(pairs), flatbushOf(pairs)];
        return [
          runner(() => queries.reduce((hits, query) => hits + ours.overlapping(query).length, 0)),
          runner(() =>
            queries.reduce(
              (hits, [begin, end]) => hits + theirs.search(begin, 0, end - 1, 0).length,
              0,
            ),
          ),
        ];
      },
    },
  ];
}

/** The races of sets and indexes; `n` is the large size. */
export function setRaces(n: number): Race[] {
  const dates = (): [Date, Date][] =>
    SHAPES['epoch milliseconds'](n / 10).map(([begin, end]) => [new Date(begin), new Date(end)]);
  return [
    building(`Build a set from ${count(n)} unsorted pairs`, () => uniform(n), 3),
    ...Object.entries(SHAPES).map(([shape, make]) =>
      building(`Build a set from ${count(n)} pairs: ${shape}`, () => make(n)),
    ),
    building(`Build a set from ${count(n / 10)} pairs of \`Date\`s`, dates),
    buildingSmall(n / 100),
    ...operations(n / 10),
    lookUps(n / 10),
    edits(n / 10),
    ...indexing(n, '', uniform, [1.2, 1.3]),
    ...indexing(n, ', a few very long', SHAPES['a few very long'], []),
  ];
}
