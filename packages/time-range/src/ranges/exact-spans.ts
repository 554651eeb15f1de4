import { floorMillis, nanosPastMillis } from '@spanwise/range-core/internal/calendar';
import { nanosAt } from '../instants/frame.js';
import type { ZoneClock } from '../zones/zones.js';
import { exactRangesOf } from './read-ranges.js';

/** Epoch nanoseconds, or an infinity. The two compare as they should. */
export type ExactEnd = bigint | number;

/** Time to be measured, so that it does not matter which ends are included. */
export type ExactSpan = [begin: ExactEnd, end: ExactEnd];

/** The earlier of two ends. */
export function earlier<A extends ExactEnd, B extends ExactEnd>(a: A, b: B): A | B {
  return a < b ? a : b;
}

/** The later of two ends. */
export function later<A extends ExactEnd, B extends ExactEnd>(a: A, b: B): A | B {
  return a > b ? a : b;
}

/** Spans in any order as ascending ones, with those that overlap or touch joined. */
export function joined<S extends ExactSpan>(pieces: S[]): S[] {
  const spans: S[] = [];
  for (const piece of pieces.sort((a, b) => Number(a[0] > b[0]) - Number(a[0] < b[0]))) {
    const last = spans.at(-1);
    if (last && piece[0] <= last[1]) last[1] = later(last[1], piece[1]);
    else spans.push(piece);
  }
  return spans;
}

/** The time in some ranges and sets of any type, ascending. */
export function exactSpansOf(clock: ZoneClock, values: readonly unknown[]): ExactSpan[] {
  const spans = values
    .flatMap((value) => exactRangesOf(clock, value))
    .map(({ lower, upper }): ExactSpan => [nanosAt(lower.key), nanosAt(upper.key)]);
  return joined(spans.filter(([begin, end]) => begin < end));
}

/** The time that two ascending lists have in common. */
export function commonSpans(a: readonly ExactSpan[], b: readonly ExactSpan[]): ExactSpan[] {
  const common: ExactSpan[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const begin = later(a[i][0], b[j][0]);
    const end = earlier(a[i][1], b[j][1]);
    if (begin < end) common.push([begin, end]);
    if (a[i][1] < b[j][1]) i++;
    else j++;
  }
  return common;
}

/** A length in milliseconds, which is exact where it is whole. */
export function inMillis(nanos: bigint): number {
  if (nanos < 0n) return -inMillis(-nanos);
  return floorMillis(nanos) + nanosPastMillis(nanos) / 1_000_000;
}
