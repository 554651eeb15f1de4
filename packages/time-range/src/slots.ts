import type { Range } from '@spanwise/range-core';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import {
  expectArgument,
  expectCount,
  isRecord,
  optionsOf,
  refuse,
} from '@spanwise/range-core/internal/checks';
import { isBounded, isEmpty } from '@spanwise/range-core/internal/model';
import { toRange } from '@spanwise/range-core/internal/ranges';
import type { DateTime, Duration } from 'luxon';
import { readAmount, type Amount, type CalendarAmount } from './amount.js';
import { gridOf, type BucketOptions, type BucketSize } from './bucket-options.js';
import type { Clock } from './clock.js';
import { spanBetween } from './date-times.js';
import { firstBeginFrom } from './grid.js';
import { readInstantSet, sampleOf, type InstantSet } from './read-ranges.js';
import { monthsAfter } from './wall-time.js';
import { clockFor, type ZoneClock } from './zones.js';

/** Options of `slotsIn`. */
export interface SlotOptions extends Omit<BucketOptions, 'every'> {
  /** How long a slot is. Days and longer count on the calendar. */
  readonly length: CalendarAmount | Duration | number;
  /** A slot begins wherever a bucket of this size does. By default `length`. */
  readonly every?: BucketSize | number;
}

/** Options of `findSlots`. */
export interface FindSlotsOptions extends SlotOptions {
  /** How many of the sets must hold a slot. By default all of them. */
  readonly atLeast?: number;
}

/** A range of one of the sets, by the slots that may fit in it. */
interface Opening {
  /** The place of its set among the sets. */
  readonly owner: number;
  /** A slot can begin from the first of these instants up to but not the second. */
  readonly from: number;
  readonly until: number;
  readonly end: number;
}

/** A time in which a slot can begin in the same openings throughout. */
interface Phase {
  readonly from: number;
  readonly until: number;
  readonly openings: ReadonlySet<Opening>;
}

const MAX_SLOTS = 1_000_000;

function expectFewSlots(count: number): void {
  if (count > MAX_SLOTS) refuse('TOO_LARGE', `at most ${MAX_SLOTS} slots`, Math.ceil(count));
}

function slotLengthOf(given: unknown): Amount {
  expectArgument(given !== undefined, 'the length of a slot, such as { minutes: 30 }', given);
  const length = readAmount(given);
  const parts = [length.months, length.days, length.millis];
  expectArgument(Math.min(...parts) >= 0 && Math.max(...parts) > 0, 'a length above zero', given);
  return length;
}

function endOfSlot(clock: Clock, begin: number, { months, days, millis }: Amount): number {
  if (months === 0 && days === 0) return begin + millis;
  return clock.instantOf(monthsAfter(clock.wallOf(begin), months) + days * DAY_MS) + millis;
}

/** A time that no slot is shorter than, in any month and whatever the clock skips. */
function shortestOf({ months, days, millis }: Amount): number {
  return Math.max(Math.max(28 * months + days - 1, 0) * DAY_MS + millis, 1);
}

function openingsOf(clock: ZoneClock, sets: readonly unknown[], shortest: number): Opening[] {
  const openings: Opening[] = [];
  sets.forEach((set, owner) => {
    for (const bounds of readInstantSet(clock, set)) {
      if (!isBounded(bounds)) refuse('TOO_LARGE', 'free time with finite ends', set);
      if (isEmpty(bounds)) continue;
      const from = (bounds.lower.key as number) + bounds.lower.side;
      const end = bounds.upper.key as number;
      const until = end - shortest + 1;
      if (from < until) openings.push({ owner, from, until, end });
    }
  });
  return openings;
}

/** One sweep over the openings of all sets. A phase holds only until the next is asked for. */
function* phasesOf(openings: readonly Opening[], atLeast: number): Generator<Phase> {
  const byFrom = [...openings].sort((a, b) => a.from - b.from);
  const byUntil = [...openings].sort((a, b) => a.until - b.until);
  const current = new Set<Opening>();
  let opened = 0;
  let closed = 0;
  let at = -Infinity;
  while (closed < byUntil.length) {
    const next = Math.min(byFrom[opened]?.from ?? Infinity, byUntil[closed].until);
    if (current.size >= atLeast) yield { from: at, until: next, openings: current };
    while (byFrom[opened]?.from === next) current.add(byFrom[opened++]);
    while (byUntil[closed]?.until === next) current.delete(byUntil[closed++]);
    at = next;
  }
}

/** Each slot that enough of the sets hold, with the openings that hold it in the sets' order. */
function* search(
  sets: readonly unknown[],
  atLeast: number,
  options: SlotOptions,
): Generator<[Range<DateTime>, Opening[]]> {
  const { length: given, every = given, weekStart, anchor } = optionsOf(options);
  const length = slotLengthOf(given);
  const clock = clockFor(
    options,
    sets.map(sampleOf).find((sample) => sample !== undefined),
  );
  const size = typeof every === 'number' ? { milliseconds: every } : (every as BucketSize);
  const grid = gridOf(clock, { every: size, weekStart, anchor });
  const openings = openingsOf(clock, sets, shortestOf(length));

  let searched = 0;
  for (const { from, until } of phasesOf(openings, atLeast)) searched += until - from;
  expectFewSlots(Math.floor(searched / grid.length));

  let count = 0;
  for (const phase of phasesOf(openings, atLeast)) {
    let begin = firstBeginFrom(grid, phase.from);
    if (begin >= phase.until) continue;
    const inOrder = [...phase.openings].sort((a, b) => a.owner - b.owner);
    for (; begin < phase.until; begin = grid.endOf(begin)) {
      const end = endOfSlot(clock, begin, length);
      const holders = inOrder.filter((opening) => end <= opening.end);
      if (holders.length < atLeast) continue;
      expectFewSlots(++count);
      yield [toRange(spanBetween(clock, begin, end)), holders];
    }
  }
}

/** The half-open slots that lie wholly inside a set. They begin on the local clock. */
export function slotsIn(free: InstantSet, options: SlotOptions): Range<DateTime>[] {
  return Array.from(search([free], 1, options), ([slot]) => slot);
}

function entriesOf(sets: unknown): [name: unknown, set: unknown][] {
  if (Object.prototype.toString.call(sets) === '[object Map]')
    return [...(sets as Map<unknown, unknown>)];
  const expected = 'sets by name, such as { ann, bob }';
  expectArgument(isRecord(sets), expected, sets);
  return Object.entries(sets);
}

/**
 * The slots that lie wholly inside enough of the sets, as `[slot, names]`. A name is listed only if
 * its set alone holds the whole slot.
 */
export function findSlots<Name>(
  sets: ReadonlyMap<Name, InstantSet>,
  options: FindSlotsOptions,
): [slot: Range<DateTime>, names: Name[]][];
export function findSlots<Name extends string>(
  sets: Readonly<Record<Name, InstantSet>>,
  options: FindSlotsOptions,
): [slot: Range<DateTime>, names: Name[]][];
export function findSlots(
  sets: unknown,
  options: FindSlotsOptions,
): [Range<DateTime>, unknown[]][] {
  const entries = entriesOf(sets);
  const { atLeast = Math.max(entries.length, 1) } = optionsOf(options);
  expectArgument(
    Number.isInteger(atLeast) && atLeast > 0,
    'a whole number from 1 for atLeast',
    atLeast,
  );
  let listed = 0;
  return Array.from(
    search(
      entries.map(([, set]) => set),
      atLeast,
      options,
    ),
    ([slot, holders]) => {
      listed += holders.length;
      expectCount(listed);
      return [slot, holders.map(({ owner }) => entries[owner][0])];
    },
  );
}
