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
import type { DateTime } from 'luxon';
import { gridOf, type BucketOptions, type BucketSize } from '../buckets/bucket-options.js';
import { firstBeginFrom } from '../buckets/grid.js';
import { readMillisAmount, type MillisAmount } from '../instants/amount.js';
import { dateTimeFrameOn, type Frame, frameOn, isExact, spanBetween } from '../instants/frame.js';
import type { InstantSet, TemporalResult, TemporalSet, TemporalValue } from '../ranges/accepted.js';
import { sampleOf } from '../ranges/read-ranges.js';
import { clockFor } from '../zones/zones.js';
import { openingsOf, phasesOf, type Opening } from './openings.js';

/** Options of `slotsIn`. */
export interface SlotOptions extends Omit<BucketOptions, 'every'> {
  /** How long a slot is. Days and longer count on the calendar. */
  readonly length: AmountFields | MomentDurationLike | number;
  /** A slot begins wherever a bucket of this size does. By default `length`. */
  readonly every?: BucketSize | number;
}

/** Options of `findSlots`. */
export interface FindSlotsOptions extends SlotOptions {
  /** How many of the sets must hold a slot. By default all of them. */
  readonly atLeast?: number;
}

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
  const parts = [length.months, length.days, length.millis];
  expectArgument(Math.min(...parts) >= 0 && Math.max(...parts) > 0, 'a length above zero', given);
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
  const { length: given, every = given, weekStart, anchor } = optionsOf(options);
  const length = slotLengthOf(given);
  const frame = frameOfSets(sets, options);
  const { clock } = frame;
  const size = typeof every === 'number' ? { milliseconds: every } : (every as BucketSize);
  const grid = gridOf(clock, { every: size, weekStart, anchor });
  const openings = openingsOf(clock, sets, shortestOf(length));

  // Counting the slots takes a sweep of its own, which is needless if even all openings have few.
  if (lengthOfAll(openings) / grid.length > MAX_SLOTS)
    expectFewSlots(Math.floor(lengthOfAll(phasesOf(openings, atLeast)) / grid.length));

  let count = 0;
  for (const phase of phasesOf(openings, atLeast)) {
    let begin = firstBeginFrom(grid, phase.from);
    if (begin >= phase.until) continue;
    const inOrder = [...phase.openings].sort((a, b) => a.owner - b.owner);
    for (; begin < phase.until; begin = grid.endOf(begin)) {
      const end = clock.addCalendar(begin, length.months, length.days) + length.millis;
      const holders = inOrder.filter((opening) => end <= opening.end);
      if (holders.length < atLeast) continue;
      expectFewSlots(++count);
      yield [toRange(spanBetween(frame, begin, end)), holders];
    }
  }
}

/** The half-open slots that lie wholly inside a set of Temporal values. */
export function slotsIn<T extends TemporalValue = never>(
  free: TemporalSet<T>,
  options: SlotOptions,
): Range<TemporalResult<T>>[];
/**
 * The half-open slots that lie wholly inside a set. They begin on the local clock.
 *
 * @example
 * slotsIn(open.difference(booked), { length: { minutes: 45 }, every: { minutes: 15 } });
 * @throws `TOO_LARGE` for an endless set, or more than 1,000,000 slots.
 */
export function slotsIn(free: InstantSet, options: SlotOptions): Range<DateTime>[];
export function slotsIn(free: unknown, options: SlotOptions): Range<unknown>[] {
  return Array.from(search([free], 1, options), ([slot]) => slot);
}

function entriesOf(sets: unknown): [name: unknown, set: unknown][] {
  if (tagOf(sets) === 'Map') return [...(sets as Map<unknown, unknown>)];
  expectArgument(isPlainObject(sets), 'sets by name, such as { ann, bob }', sets);
  return Object.entries(sets);
}

/** The slots that lie wholly inside enough sets of Temporal values, as `[slot, names]`. */
export function findSlots<Name, T extends TemporalValue = never>(
  sets: ReadonlyMap<Name, TemporalSet<T>>,
  options: FindSlotsOptions,
): [slot: Range<TemporalResult<T>>, names: Name[]][];
/** The slots that lie wholly inside enough sets of Temporal values, as `[slot, names]`. */
export function findSlots<Name extends string, T extends TemporalValue = never>(
  sets: Readonly<Record<Name, TemporalSet<T>>>,
  options: FindSlotsOptions,
): [slot: Range<TemporalResult<T>>, names: Name[]][];
/** The slots that lie wholly inside enough of the sets of a `Map`, as `[slot, keys]`. */
export function findSlots<Name>(
  sets: ReadonlyMap<Name, InstantSet>,
  options: FindSlotsOptions,
): [slot: Range<DateTime>, names: Name[]][];
/**
 * The slots that lie wholly inside enough of the sets, as `[slot, names]`. A name is listed only if
 * its set alone holds the whole slot.
 *
 * @example
 * findSlots({ ann, bob, eve }, { length: { minutes: 30 }, atLeast: 2 });
 * @throws `TOO_LARGE` for an endless set, or more than 1,000,000 slots.
 */
export function findSlots<Name extends string>(
  sets: Readonly<Record<Name, InstantSet>>,
  options: FindSlotsOptions,
): [slot: Range<DateTime>, names: Name[]][];
export function findSlots(sets: unknown, options: FindSlotsOptions): [Range<unknown>, unknown[]][] {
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
