import { addOnClock } from '@spanwise/range-core/internal/calendar';
import { expectCount, refuse, refuseOption } from '@spanwise/range-core/internal/checks';
import {
  gridOf,
  strideOf,
  type BucketOptions,
  type BucketSize,
} from '../buckets/bucket-options.js';
import { firstBeginFrom, type Grid } from '../buckets/grid.js';
import { Steps, usualLengthOf } from '../buckets/steps.js';
import type { MillisAmount } from '../instants/amount.js';
import type { ZoneClock } from '../zones/zones.js';
import { phasesOf, sharedStretches, type Opening } from './openings.js';

/** The options that say where slots start. */
export interface Alignment extends Pick<BucketOptions, 'weekStart' | 'anchor'> {
  readonly every: unknown;
  readonly align: unknown;
}

/** What a search for slots has to go on. */
export interface Search {
  readonly clock: ZoneClock;
  readonly length: MillisAmount;
  readonly openings: readonly Opening[];
  readonly atLeast: number;
}

const MAX_SLOTS = 1_000_000;

function expectFewSlots(count: number): void {
  if (count > MAX_SLOTS) refuse('TOO_LARGE', `at most ${MAX_SLOTS} slots`, Math.ceil(count));
}

/** The end of the slot that starts at an instant. */
export function endOfSlot({ clock, length }: Search, start: number): number {
  return addOnClock(clock, start, length.months, length.days) + length.millis;
}

/** Whether slots are to start on the grid of `every`. An anchor or a first weekday asks for a grid. */
function isOnGrid({ align, anchor, weekStart }: Alignment): boolean {
  return align === 'clock' || (align === undefined && (anchor ?? weekStart) !== undefined);
}

/** Whether the zone of a call can move the starts of its slots. */
export function startsNeedClock(alignment: Alignment): boolean {
  if (isOnGrid(alignment) || (alignment.align ?? 'start') !== 'start') return true;
  const { months, days } = strideOf(alignment.every);
  return months > 0 || days > 0;
}

function gridFor(clock: ZoneClock, option: 'every' | 'align', alignment: Alignment): Grid {
  const { [option]: size, weekStart, anchor } = alignment;
  const every = typeof size === 'number' ? { milliseconds: size } : (size as BucketSize);
  return gridOf(clock, { every, weekStart, anchor }, option);
}

/** The grid to which the first slot of each stretch is rounded up, if there is one. */
function roundingOf(clock: ZoneClock, alignment: Alignment): Grid | undefined {
  const { align = 'start', anchor, weekStart } = alignment;
  if (align !== 'start') {
    if (typeof align === 'string')
      refuseOption('align', "'start', 'clock' or an amount such as { minutes: 15 }", align);
    return gridFor(clock, 'align', alignment);
  }
  if ((anchor ?? weekStart) === undefined) return undefined;
  return refuse(
    'INVALID_ARGUMENT',
    { option: 'align', words: (set) => `no anchor and no weekStart with ${set('start')}` },
    anchor ?? weekStart,
  );
}

function onGrid({ openings, atLeast }: Search, grid: Grid): number[] {
  let free = 0;
  for (const { from, until } of phasesOf(openings, atLeast)) free += until - from;
  expectFewSlots(Math.floor(free / grid.length));
  const starts: number[] = [];
  for (const { from, until } of phasesOf(openings, atLeast)) {
    for (let start = firstBeginFrom(grid, from); start < until; start = grid.endOf(start))
      expectFewSlots(starts.push(start));
  }
  return starts;
}

function fromEachStretch(search: Search, stride: MillisAmount, rounding?: Grid): Float64Array {
  const starts = new Set<number>();
  let tried = 0;
  for (const { from, until, end } of sharedStretches(search.openings, search.atLeast)) {
    expectFewSlots(Math.floor((until - from) / usualLengthOf(stride)));
    const steps = new Steps(search.clock, stride, rounding ? firstBeginFrom(rounding, from) : from);
    for (let step = 0, start = steps.at(0); start < until; start = steps.at(++step)) {
      if (endOfSlot(search, start) <= end) starts.add(start);
      expectCount(++tried);
    }
    expectFewSlots(starts.size);
  }
  return Float64Array.from(starts).sort();
}

/** The instants at which a slot may start, in ascending order. */
export function startsOf(search: Search, alignment: Alignment): ArrayLike<number> {
  return isOnGrid(alignment)
    ? onGrid(search, gridFor(search.clock, 'every', alignment))
    : fromEachStretch(search, strideOf(alignment.every), roundingOf(search.clock, alignment));
}
