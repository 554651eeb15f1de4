import {
  flatten,
  IntervalIndex,
  IntervalMap,
  IntervalSet,
  MutableIntervalSet,
} from '@spanwise/interval-set';
import { TreeSet } from './baselines.js';
import { copyOf, disjoint, uniform, type Pair } from './input.js';
import { count, figure, printRow, timeInTurns } from './measure.js';
import { edit } from './sets.js';

const priority = ['a', 'b', 'c'];
const labelled = (pairs: Pair[]): [Pair, string][] =>
  pairs.map((pair, i) => [pair, priority[i % 3]]);

function flattening(pairs: Pair[]): () => unknown {
  const entries = labelled(pairs);
  return () => flatten(entries, { priority });
}

const WORK: Record<string, (pairs: Pair[]) => () => unknown> = {
  'Build a set': (pairs) => () => IntervalSet.from(pairs),
  'Build an index': (pairs) => () => IntervalIndex.from(pairs, (pair) => pair),
  'Single edits of a set': (pairs) => () => edit(new MutableIntervalSet<number>(), pairs),
  'Single edits of a map': (pairs) => () =>
    pairs.reduce((map, pair, i) => map.set(pair, i % 3), new IntervalMap<number, number>()),
  '`flatten`': flattening,
  '`flatten`, all overlapping': (pairs) =>
    flattening(pairs.map(([begin, end]) => [begin, end + 1e10])),
};

/** Prints how the time grows from a tenth of `n` to `n`. */
export function printGrowth(n: number): void {
  printRow(['Work', `${count(n / 10)} (ms)`, `${count(n)} (ms)`, 'Growth'], true);
  for (const [work, setUp] of Object.entries(WORK)) {
    const [small, large] = timeInTurns([n / 10, n].map((size) => ({ run: setUp(uniform(size)) })));
    printRow([work, figure(small), figure(large), `${figure(large / small)}x`]);
  }
}

async function bytesInUse(): Promise<number> {
  // The memory of a typed array is given back a moment after its collection.
  for (let i = 0; i < 3; i++)
    await new Promise((resolve) => setTimeout(resolve, 30, globalThis.gc?.()));
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Prints the memory that each collection keeps for a range. */
export async function printMemory(n: number): Promise<void> {
  const pairs = disjoint(n, 1);
  const holders: Record<string, () => unknown> = {
    '`IntervalSet`, half-open': () => IntervalSet.from(pairs),
    '`IntervalSet`, closed': () => IntervalSet.from(pairs).closure(),
    '`MutableIntervalSet`': () => new MutableIntervalSet(pairs),
    'An array of pairs': () => copyOf(pairs),
    'sorted-btree': () => new TreeSet(pairs),
  };
  printRow([`${count(n)} ranges in`, 'Bytes kept per range'], true);
  const kept: unknown[] = [];
  for (const [name, make] of Object.entries(holders)) {
    const before = await bytesInUse();
    kept.push(make());
    printRow([name, figure(((await bytesInUse()) - before) / n)]);
  }
}
