import { refuse } from '@spanwise/range-core/internal/checks';
import {
  ABOVE,
  isBounded,
  isEmpty,
  type Bounds,
  type Cut,
} from '@spanwise/range-core/internal/model';
import { readInstantSet, type ZoneClock } from '@spanwise/time-range/internal';

/** The time that a call asks about. */
export interface Window {
  /** Ascending, finite and not empty. */
  readonly ranges: readonly Bounds[];
  /** Its first whole millisecond, and the one after its last. */
  readonly from: number;
  readonly to: number;
}

function millisAfter({ key, side }: Cut): number {
  return side === ABOVE ? (key as number) + 1 : (key as number);
}

/** A range or a set as a window. One with no end is refused. */
export function readWindow(clock: ZoneClock, given: unknown): Window {
  const ranges = readInstantSet(clock, given).filter((bounds) => !isEmpty(bounds));
  if (!ranges.every(isBounded)) refuse('TOO_LARGE', 'a window with two finite ends', given);
  if (ranges.length === 0) return { ranges, from: 0, to: 0 };
  const from = millisAfter(ranges[0].lower);
  return { ranges, from, to: millisAfter(ranges[ranges.length - 1].upper) };
}

/** Whether the time from `begin` up to `end` overlaps a window; if it is none, whether it is in it. */
export function meets({ ranges }: Window, begin: number, end: number): boolean {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (millisAfter(ranges[middle].upper) <= begin) low = middle + 1;
    else high = middle;
  }
  if (low === ranges.length) return false;
  const { lower } = ranges[low];
  return begin === end ? millisAfter(lower) <= begin : (lower.key as number) < end;
}
