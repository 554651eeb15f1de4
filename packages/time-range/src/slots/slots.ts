import type { AmountFields, MomentDurationLike, Range } from '@spanwise/range-core';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import {
  expectArgument,
  expectCount,
  isPlainObject,
  optionsOf,
  refuse,
  tagOf,
} from '@spanwise/range-core/internal/checks';
import { toRange } from '@spanwise/range-core/internal/ranges';
import type { BucketOptions, BucketSize } from '../buckets/bucket-options.js';
import { isAboveZero, type MillisAmount, readMillisAmount } from '../instants/amount.js';
import { dateTimeFrameOn, type Frame, frameOn, isExact, spanBetween } from '../instants/frame.js';
import type { TemporalValue, TimeInput, TimeResult } from '../ranges/accepted.js';
import { sampleOf } from '../ranges/read-ranges.js';
import { clockFor } from '../zones/zones.js';
import { openingsOf, phasesOf, type Opening } from './openings.js';
import { startsOf } from './starts.js';

/** Options of `slotsIn`. */
export interface SlotOptions extends Omit<BucketOptions, 'every'> {
  /** How long a slot is. Days and longer count on the calendar. */
  readonly length: AmountFields | MomentDurationLike | number;
  /** How often a slot may begin. The default is `length`. */
  readonly every?: BucketSize | number;
  /**
   * Where slots are counted from. With `'clock'`, the default, a slot begins wherever a bucket of the
   * size `every` does, such as on the hour. With `'start'`, they are counted from the start of each
   * free stretch, as most booking pages do.
   */
  readonly align?: 'clock' | 'start';
}

/** Options of `findSlots`. */
export interface FindSlotsOptions extends SlotOptions {
  /** How many of the sets must hold a slot. By default all of them. */
  readonly atLeast?: number;
}

/** Values by name: an object, or a `Map` with keys of any type. */
export type ByName<Name, Value> = ReadonlyMap<Name, Value> | Readonly<Record<Name & string, Value>>;

const MAX_SLOTS = 1_000_000;

function expectFewSlots(count: number): void {
  if (count > MAX_SLOTS) refuse('TOO_LARGE', `at most ${MAX_SLOTS} slots`, Math.ceil(count));
}

function lengthOfAll(times: Iterable<{ from: number; until: number }>): number {
  let length = 0;
  for (const { from, until } of times) length += until - from;
  return length;
}

function slotLengthOf(given: unknown): MillisAmount {
  expectArgument(given !== undefined, 'the length of a slot, such as { minutes: 30 }', given);
  const length = readMillisAmount(given);
  expectArgument(isAboveZero(length), 'a length above zero', given);
  return length;
}

/** A time that no slot is shorter than, in any month and whatever the clock skips. */
function shortestOf({ months, days, millis }: MillisAmount): number {
  return Math.max(Math.max(28 * months + days - 1, 0) * DAY_MS + millis, 1);
}

/** Slots are Temporal values only if no set is made of others. */
function frameOfSets(sets: readonly unknown[], options: SlotOptions): Frame {
  const samples = sets.map(sampleOf).filter((sample) => sample !== undefined);
  const clock = clockFor(options, samples[0]);
  const isTemporal = samples.every((sample) => isExact(frameOn(clock, sample)));
  return isTemporal ? frameOn(clock, samples[0]) : dateTimeFrameOn(clock, samples[0]);
}

/** Each slot that enough of the sets hold, with the openings that hold it in the sets' order. */
function* search(
  sets: readonly unknown[],
  atLeast: number,
  options: SlotOptions,
): Generator<[Range<unknown>, Opening[]]> {
  const { length: given, every = given, align, weekStart, anchor } = optionsOf(options);
  const length = slotLengthOf(given);
  const frame = frameOfSets(sets, options);
  const { clock } = frame;
  const allRanges = (): Opening[] => openingsOf(clock, sets, 1);
  const starts = startsOf(clock, { every, align, weekStart, anchor }, allRanges, atLeast);
  const openings = openingsOf(clock, sets, shortestOf(length));

  // Counting the slots takes a sweep of its own, which is needless if even all openings have few.
  if (lengthOfAll(openings) / starts.spacing > MAX_SLOTS)
    expectFewSlots(Math.floor(lengthOfAll(phasesOf(openings, atLeast)) / starts.spacing));

  let count = 0;
  for (const phase of phasesOf(openings, atLeast)) {
    let begin = starts.firstFrom(phase.from);
    if (begin >= phase.until) continue;
    const inOrder = [...phase.openings].sort((a, b) => a.owner - b.owner);
    for (; begin < phase.until; begin = starts.firstFrom(begin + 1)) {
      const end = clock.addCalendar(begin, length.months, length.days) + length.millis;
      const holders = inOrder.filter((opening) => end <= opening.end);
      if (holders.length < atLeast) continue;
      expectFewSlots(++count);
      yield [toRange(spanBetween(frame, begin, end)), holders];
    }
  }
}

/**
 * Returns the slots of one length that fit wholly inside some free time, as ranges that leave out
 * their ends. They begin on the local clock, such as on the hour, unless you pass `align: 'start'`.
 *
 * @param free A set, one range, or a list of ranges.
 * @throws `TOO_LARGE` for endless free time, or more than 1,000,000 slots.
 * @example
 * ```ts
 * const free = [{ start: '2025-03-03T09:10', end: '2025-03-03T10:30' }];
 * const length = { minutes: 30 };
 * slotsIn(free, { length }).map(({ begin }) => begin.toFormat('HH:mm')); // => [ '09:30', '10:00' ]
 * slotsIn(free, { length, align: 'start' }).map(({ begin }) => begin.toFormat('HH:mm'));
 * // => [ '09:10', '09:40' ]
 * ```
 */
export function slotsIn<T extends TemporalValue = TemporalValue>(
  free: TimeInput<T>,
  options: SlotOptions,
): Range<TimeResult<T>>[] {
  return Array.from(search([free], 1, options), ([slot]) => slot as Range<TimeResult<T>>);
}

function entriesOf(sets: unknown): [name: unknown, set: unknown][] {
  if (tagOf(sets) === 'Map') return [...(sets as Map<unknown, unknown>)];
  expectArgument(isPlainObject(sets), 'sets by name, such as { ann, bob }', sets);
  return Object.entries(sets);
}

/**
 * Returns the slots at which enough people or rooms are free, as `[slot, names]`. A name is listed
 * only if it is free for the whole slot. With `align: 'start'`, slots are counted from the start of
 * each stretch in which enough are free.
 *
 * @param sets The free time of each, in an object or a `Map`.
 * @throws `TOO_LARGE` for endless free time, or more than 1,000,000 slots.
 * @example
 * ```ts
 * const ann = [{ start: '2025-03-03T09:00', end: '2025-03-03T11:00' }];
 * const bob = [{ start: '2025-03-03T10:00', end: '2025-03-03T12:00' }];
 * findSlots({ ann, bob }, { length: { hours: 1 } }).map(([slot, names]) => [slot.begin.hour, names]);
 * // => [ [ 10, [ 'ann', 'bob' ] ] ]
 * ```
 */
export function findSlots<Name, T extends TemporalValue = TemporalValue>(
  sets: ByName<Name, TimeInput<T>>,
  options: FindSlotsOptions,
): [slot: Range<TimeResult<T>>, names: Name[]][] {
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
      return [slot as Range<TimeResult<T>>, holders.map(({ owner }) => entries[owner][0] as Name)];
    },
  );
}
