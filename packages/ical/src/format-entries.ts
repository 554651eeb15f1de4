import { cutsOf } from '@spanwise/interval-set/internal';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import {
  expectArgument,
  flagOf,
  listOf,
  refuse,
  tagOf,
} from '@spanwise/range-core/internal/checks';
import { isBounded, isEmpty, type Bounds } from '@spanwise/range-core/internal/model';
import { boundsOf, isStartEnd } from '@spanwise/range-core/internal/ranges';
import type { Instant, ZoneOptions } from '@spanwise/time-range';
import { clockFor, isRangeOrSet, sampleOf, type ZoneClock } from '@spanwise/time-range/internal';
import { dayOf } from './text/values.js';
import { millisAt, rangesOn } from './window.js';

/** An event for `formatIcal` to write. An `Occurrence` is one. */
export interface IcalEvent {
  readonly start: Instant;
  /** Not part of it: for an all-day event, the day after its last. */
  readonly end: Instant;
  readonly summary?: string | undefined;
  readonly uid?: string | undefined;
  /** Whether to write it as dates. Both ends must then be the start of a day. */
  readonly isAllDay?: boolean;
  /** False to write it as transparent. */
  readonly isBusy?: boolean;
}

/** An event that is ready to be written, in epoch milliseconds. */
export interface Draft {
  readonly begin: number;
  readonly end: number;
  /** The wall times of its two midnights, if it takes whole days. */
  readonly dates: readonly [begin: number, end: number] | undefined;
  readonly summary: string | undefined;
  readonly uid: string | undefined;
  readonly isBusy: boolean;
}

// eslint-disable-next-line no-control-regex
const UNWRITABLE = /[\0-\x08\x0b-\x1f\x7f]|\p{Surrogate}/u;

/** Text that a file can hold, with each kind of line break as the one that it has. */
export function writableText(name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  expectArgument(typeof value === 'string', `text for ${name}`, value);
  const text = value.replace(/\r\n?/g, '\n');
  if (UNWRITABLE.test(text))
    refuse('INVALID_VALUE', `a ${name} of whole characters, with no control codes`, value);
  return text;
}

function isOfDays(value: unknown): boolean {
  if (tagOf(sampleOf(value)) === 'Temporal.PlainDate') return true;
  const maker = value as { toIntervalSet?(): unknown } | undefined;
  const data = boundsOf(value) ?? cutsOf(value) ?? cutsOf(maker?.toIntervalSet?.());
  return data?.domain.epochUnit === 'day';
}

function isItem(value: unknown): boolean {
  return Array.isArray(value) || isRangeOrSet(value);
}

/** The items of a list, or the one set, range or event. Two instants are a pair, not a list. */
function itemsIn(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) return isItem(value) ? [value] : listOf(value as Iterable<unknown>);
  return value.length === 2 && !value.some(isItem) ? [value] : value;
}

function midnightAt(clock: ZoneClock, instant: number): number {
  const midnight = dayOf(clock.wallOf(instant)) * DAY_MS;
  if (clock.firstReaching(midnight) === instant) return midnight;
  const expected = `the start of a day in ${clock.zone.name} for an all-day event`;
  return refuse('INVALID_VALUE', expected, new Date(instant).toISOString());
}

function draftsOfItem(item: unknown, options: ZoneOptions | undefined): Draft[] {
  const event = (isStartEnd(item) ? item : {}) as Partial<IcalEvent>;
  const clock = clockFor(options, sampleOf(item));
  const isAllDay = flagOf('isAllDay', event.isAllDay) || isOfDays(item);
  const draftOf = (bounds: Bounds): Draft => {
    if (!isBounded(bounds)) refuse('UNSUPPORTED', 'ranges with finite ends', item);
    if (isAllDay && isEmpty(bounds))
      refuse('INVALID_VALUE', 'an all-day event that ends on the day after its last', item);
    const begin = millisAt(bounds.lower);
    const end = millisAt(bounds.upper);
    return {
      begin,
      end,
      dates: isAllDay ? [midnightAt(clock, begin), midnightAt(clock, end)] : undefined,
      summary: writableText('summary', event.summary),
      uid: writableText('uid', event.uid) || undefined,
      isBusy: event.isBusy === undefined || flagOf('isBusy', event.isBusy),
    };
  };
  // An event of no length is still an event; an empty range is nothing.
  return rangesOn(clock, item)
    .filter((bounds) => !isEmpty(bounds) || !boundsOf(item))
    .map(draftOf);
}

/** What `formatIcal` was given, as events. */
export function draftsOf(given: unknown, options: ZoneOptions | undefined): Draft[] {
  return Array.from(itemsIn(given), (item) => draftsOfItem(item, options)).flat();
}
