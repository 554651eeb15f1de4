import { cutsOf } from '@spanwise/interval-set/internal';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import {
  attempt,
  expectArgument,
  flagOf,
  listOf,
  refuse,
  tagOf,
} from '@spanwise/range-core/internal/checks';
import { isBounded, isEmpty, type Bounds } from '@spanwise/range-core/internal/model';
import { boundsOf, isStartEnd } from '@spanwise/range-core/internal/ranges';
import { isDateTime } from '@spanwise/range-core/internal/time-values';
import type { Instant, ZoneOptions } from '@spanwise/time-range';
import {
  clockFor,
  frameOn,
  isRangeOrSet,
  millisOf,
  rangesIn,
  sampleOf,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import type { ShowAs } from './events/show-as.js';
import { LACKS_OWN_UID } from './occurrence.js';
import { dayOf } from './text/values.js';
import { dateText, timeText } from './text/write.js';
import { millisAt } from './window.js';

/** An event for `formatIcal` to write. An `Occurrence` is one. */
export interface IcalEvent {
  /** When it starts. */
  readonly start: Instant;
  /** When it is over, which is not part of it. For an all-day event, the day after its last. */
  readonly end: Instant;
  /** The title. By default it is the option `summary`. */
  readonly summary?: string | undefined;
  /** Where it takes place. */
  readonly location?: string | null | undefined;
  /** The notes, as plain text. */
  readonly description?: string | null | undefined;
  /** The identifier, by which a calendar knows the event again when it is sent anew. */
  readonly uid?: string | undefined;
  /** For an occurrence of a series, the start that its rule gave it. It becomes part of the `UID`. */
  readonly recurrenceId?: Instant | undefined;
  /** Whether to write it as dates. Both ends must then be the start of a day. */
  readonly isAllDay?: boolean;
  /** False to write it as free time. It wins over `showAs`. */
  readonly isBusy?: boolean;
  /** How it shows in a calendar. By default `'busy'`. */
  readonly showAs?: ShowAs;
}

/** An event that is ready to be written, in epoch milliseconds. */
export interface Draft {
  readonly begin: number;
  readonly end: number;
  /** The wall times of its two midnights, if it takes whole days. */
  readonly dates: readonly [begin: number, end: number] | undefined;
  readonly summary: string | undefined;
  readonly uid: string | undefined;
  /** For an occurrence of a series, the text that tells it from the others. */
  readonly recurrenceId: string | undefined;
  /** Whether it is an occurrence whose `uid` does not tell it from other events. */
  readonly lacksOwnUid: boolean;
  readonly location: string | undefined;
  readonly description: string | undefined;
  readonly showAs: ShowAs;
}

// oxlint-disable-next-line no-control-regex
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

// An app's own rows are events too, and may have a location, a description, a recurrenceId or a
// showAs of another type. Such a field is no part of the event, like any other that they have.

/** A location or a description. Text from any feed can be written: a bad character shows as one. */
function proseOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  return value.replace(/\r\n?/g, '\n').split(UNWRITABLE).join('\uFFFD');
}

function recurrenceIdOf(
  { recurrenceId, isAllDay }: Partial<IcalEvent>,
  otherwise: ZoneClock,
): string | undefined {
  if (recurrenceId === undefined) return undefined;
  return attempt(() => {
    const clock = typeof recurrenceId === 'object' ? clockFor(undefined, recurrenceId) : otherwise;
    const instant = millisOf(clock, recurrenceId);
    // The instant of a date depends on the zone in which the feed was read.
    const wall = isAllDay ? midnightAt(clock, instant) : undefined;
    return wall === undefined ? timeText(instant) : dateText(wall);
  });
}

function showAsOf({ isBusy, showAs }: Partial<IcalEvent>): ShowAs {
  if (isBusy === undefined ? showAs === 'free' : !flagOf('isBusy', isBusy)) return 'free';
  return showAs === 'tentative' || showAs === 'away' ? showAs : 'busy';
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

/** The wall time of the midnight whose day begins at an instant, if one does. */
function midnightAt(clock: ZoneClock, instant: number): number | undefined {
  const midnight = dayOf(clock.wallOf(instant)) * DAY_MS;
  return clock.firstReaching(midnight) === instant ? midnight : undefined;
}

/** The date of an end of an all-day event: on `clock`, or else in the zone of the event's values. */
function dateAt(instant: number, clock: ZoneClock, item: unknown): number {
  const expected = `the start of a day in ${clock.zone.name} for an all-day event`;
  const own = (): ZoneClock => clockFor(undefined, sampleOf(item));
  return (
    midnightAt(clock, instant) ??
    (isDateTime(sampleOf(item)) ? midnightAt(own(), instant) : undefined) ??
    refuse('INVALID_VALUE', expected, new Date(instant).toISOString())
  );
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
      dates: isAllDay ? [dateAt(begin, clock, item), dateAt(end, clock, item)] : undefined,
      summary: writableText('summary', event.summary),
      uid: writableText('uid', event.uid) || undefined,
      recurrenceId: recurrenceIdOf(event, clock),
      lacksOwnUid: LACKS_OWN_UID in event,
      location: proseOf(event.location),
      description: proseOf(event.description),
      showAs: showAsOf(event),
    };
  };
  // An event of no length is still an event; an empty range is nothing.
  return rangesIn(frameOn(clock, sampleOf(item)), item)
    .filter((bounds) => !isEmpty(bounds) || !boundsOf(item))
    .map(draftOf);
}

/** What `formatIcal` was given, as events. */
export function draftsOf(given: unknown, options: ZoneOptions | undefined): Draft[] {
  return Array.from(itemsIn(given), (item) => draftsOfItem(item, options)).flat();
}
