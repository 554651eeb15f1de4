import type { Pair } from './input.js';

// What one would write by hand in place of a set or a map.

/** Pairs sorted by begin and merged. The input is left as it is. */
export function sortAndMerge<End>(
  pairs: readonly [End, End][],
  compare: (a: End, b: End) => number,
): [End, End][] {
  const merged: [End, End][] = [];
  for (const [begin, end] of pairs.slice().sort((a, b) => compare(a[0], b[0]))) {
    const last = merged[merged.length - 1];
    if (!last || compare(begin, last[1]) > 0) merged.push([begin, end]);
    else if (compare(end, last[1]) > 0) last[1] = end;
  }
  return merged;
}

/** `sortAndMerge` for numbers, with no function between the sort and its subtraction. */
export function sortAndMergeNumbers(pairs: readonly Pair[]): Pair[] {
  const merged: Pair[] = [];
  for (const pair of pairs.slice().sort((a, b) => a[0] - b[0])) {
    const last = merged[merged.length - 1];
    if (!last || pair[0] > last[1]) merged.push([pair[0], pair[1]]);
    else if (pair[1] > last[1]) last[1] = pair[1];
  }
  return merged;
}

/** A stretch, and what holds over it. */
export type Piece<V> = [begin: number, end: number, value: V];

/** How many pairs have each point, from two sorted typed arrays and a sweep. */
export function depthsOf(pairs: readonly Pair[]): Piece<number>[] {
  const begins = new Float64Array(pairs.length);
  const ends = new Float64Array(pairs.length);
  for (let i = 0; i < pairs.length; i++) {
    begins[i] = pairs[i][0];
    ends[i] = pairs[i][1];
  }
  begins.sort();
  ends.sort();
  const pieces: Piece<number>[] = [];
  for (let i = 0, j = 0, since = 0; j < ends.length;) {
    const at = i < begins.length ? Math.min(begins[i], ends[j]) : ends[j];
    const depth = i - j;
    while (i < begins.length && begins[i] === at) i++;
    while (j < ends.length && ends[j] === at) j++;
    if (i - j === depth) continue;
    if (depth > 0) pieces.push([since, at, depth]);
    since = at;
  }
  return pieces;
}

/** The strongest label at each point, from sorted events and a counter for each label. */
export function strongestOf(
  entries: readonly [Pair, string][],
  priority: readonly string[],
): Piece<string>[] {
  const events: { at: number; place: number; change: number }[] = [];
  for (const [[begin, end], label] of entries) {
    const place = priority.indexOf(label);
    events.push({ at: begin, place, change: 1 }, { at: end, place, change: -1 });
  }
  events.sort((a, b) => a.at - b.at);
  const counts = priority.map(() => 0);
  const pieces: Piece<string>[] = [];
  for (let i = 0, current = -1, since = 0; i < events.length; i++) {
    const { at, place, change } = events[i];
    counts[place] += change;
    if (i + 1 < events.length && events[i + 1].at === at) continue;
    const strongest = counts.findIndex((count) => count > 0);
    if (strongest === current) continue;
    if (current >= 0) pieces.push([since, at, priority[current]]);
    current = strongest;
    since = at;
  }
  return pieces;
}
