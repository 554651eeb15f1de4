import {
  attempt,
  flagOf,
  listOf,
  refuse,
  tagOf,
  type BoundedCache,
} from '@spanwise/range-core/internal/checks';
import { SpanwiseError } from '@spanwise/range-core';
import type { ZoneOptions } from '@spanwise/time-range';
import {
  clockFor,
  isRangeOrSet,
  millisOf,
  zoneIn,
  zoneSampleOf,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import { inEvent } from '../events/naming.js';
import { LACKS_OWN_UID } from '../occurrence.js';
import { expectInstance } from '../recurrence/edit.js';
import type { Lines } from '../recurrence/read-lines.js';
import type { RecurrenceSet } from '../recurrence/recurrence-set.js';
import { clockOfRule } from '../rule-start.js';
import { midnightAt, timesOf, type Times } from './event-times.js';
import type { GivenEvent } from './event-types.js';
import { entryOf, INHERITED, type Entry } from './read-event.js';
import { linesOfRule, setOfEvent } from './read-series.js';
import {
  expectNoStrayId,
  expectNoStrayKind,
  expectNoStrayRule,
  expectNoStrayShowAs,
  expectNoStrayStatus,
  expectNoStrayZone,
} from './stray-fields.js';
import { exactText, isAbsent } from './user-text.js';

/** The occurrence of a series that an event stands for. */
export interface OccurrenceId {
  readonly instant: number;
  /** The wall time of its midnight, if the series has dates. */
  readonly date: number | undefined;
  /** The series, if it is written in the same call. */
  readonly of: Draft | undefined;
}

/** An event whose times have been read. */
export interface Draft extends Times {
  readonly event: GivenEvent;
  /** The clock on which its times were read. */
  readonly clock: ZoneClock;
  readonly uid: string | undefined;
  readonly summary: string | undefined;
  /** Whether it is an occurrence whose `uid` does not tell it from other events. */
  readonly lacksOwnUid: boolean;
  readonly series: RecurrenceSet | undefined;
  /** Whether it is a series of which the same call has overrides. */
  readonly isOverridden: boolean;
  readonly recurrenceId: OccurrenceId | undefined;
}

/** How the events of one call are read. */
export interface Reading {
  readonly zone: ZoneOptions;
  /** Makes whole seconds of epoch milliseconds. */
  readonly round: (millis: number) => number;
  /** The rules so far, by their text. Many series share one. */
  readonly rules: BoundedCache<string, Lines>;
}

const isItem = (value: unknown): boolean => Array.isArray(value) || isRangeOrSet(value);

/** The items of a list, or the one set, range or event. Two instants are a pair, not a list. */
function itemsIn(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) return isItem(value) ? [value] : listOf(value as Iterable<unknown>);
  return value.length === 2 && !value.some(isItem) ? [value] : value;
}

/** What `action` gives for an event. A refusal names the event. */
export function forEvent<R>({ uid, summary }: GivenEvent, action: () => R): R {
  try {
    return action();
  } catch (error) {
    throw error instanceof SpanwiseError
      ? inEvent(error, { uid: uid ?? undefined, summary: summary ?? undefined })
      : error;
  }
}

function withFieldsOf(series: GivenEvent, override: GivenEvent): GivenEvent {
  const { uid, recurrenceId, showAs, isBusy } = override;
  const fields = INHERITED.map((name) => [
    name,
    (override[name] === undefined ? series : override)[name],
  ]);
  const event = { ...Object.fromEntries(fields), uid, recurrenceId } as GivenEvent;
  // These two say the same thing, so neither may come from the series if the other is given.
  return showAs === undefined && isBusy === undefined ? event : { ...event, showAs, isBusy };
}

function occurrenceIdOf(
  given: unknown,
  { dates }: Times,
  clock: ZoneClock,
  { round }: Reading,
  of: Draft | undefined,
): OccurrenceId {
  const value = tagOf(given) === 'Temporal.PlainDate' ? String(given) : given;
  const own = typeof value === 'object' ? clockFor(undefined, value) : clock;
  const millis = attempt(() => millisOf(clock, value));
  const instant = round(millis ?? refuse('INVALID_VALUE', 'an instant for recurrenceId', given));
  // The instant of a date depends on the zone in which its feed was read.
  const hasDates = (of ? of.dates : dates) !== undefined;
  const date = hasDates
    ? (midnightAt(instant, own, value) ?? midnightAt(instant, clock, value))
    : undefined;
  if (!of?.series) return { instant, date, of };
  const inSeries = date === undefined ? instant : of.series.clock.instantOf(date);
  return { instant: expectInstance(of.series, inSeries, given).instant, date, of };
}

function draftsOfItem(
  { item, row, given }: Entry,
  reading: Reading,
  of: Draft | undefined,
): Draft[] {
  expectNoStrayRule(given, row);
  const { rrule, recurrenceId } = given;
  // A copy of the series' row has its rule too.
  if (!isAbsent(rrule) && !isAbsent(recurrenceId) && rrule !== of?.event.rrule)
    refuse(
      'AMBIGUOUS',
      'an rrule for a series or a recurrenceId for one occurrence, not both',
      rrule,
    );
  const event = of ? withFieldsOf(of.event, given) : given;
  const lines = isAbsent(event.rrule) ? undefined : linesOfRule(rrule, reading.rules);
  const ofRule = lines?.start?.clock ?? of?.clock;
  const ofSeries = ofRule && zoneIn(reading.zone) === undefined ? ofRule : undefined;
  const clock =
    ofSeries ??
    (lines ? clockOfRule(event.start, reading.zone) : clockFor(reading.zone, zoneSampleOf(item)));
  const isAllDay = event.isAllDay === undefined ? undefined : flagOf('isAllDay', event.isAllDay);
  const all = timesOf(item, isAllDay, clock, reading.round);
  if (all.length > 0 && !all[0].dates) {
    expectNoStrayKind(given);
    expectNoStrayZone(given, all[0], clock, Boolean(ofRule) || zoneIn(reading.zone) !== undefined);
  }
  expectNoStrayShowAs(given, event);
  expectNoStrayStatus(given);
  return all.map((times) => ({
    begin: times.begin,
    end: times.end,
    dates: times.dates,
    event,
    clock,
    uid: exactText('uid', event.uid) || undefined,
    summary: exactText('summary', event.summary),
    lacksOwnUid: LACKS_OWN_UID in row,
    series: lines && setOfEvent(lines, event, times, clock),
    isOverridden: false,
    recurrenceId: isAbsent(recurrenceId)
      ? undefined
      : occurrenceIdOf(recurrenceId, times, clock, reading, of),
  }));
}

/** The index of the series of each `uid` that some event overrides. */
function overriddenIn(events: readonly GivenEvent[]): Map<unknown, number> {
  const uids = new Set(
    events.filter(({ recurrenceId }) => !isAbsent(recurrenceId)).map(({ uid }) => uid),
  );
  const indices = new Map<unknown, number>();
  events.forEach(({ uid, rrule, recurrenceId }, index) => {
    const isSeries = !isAbsent(rrule) && isAbsent(recurrenceId);
    if (isSeries && uid && uids.delete(uid)) indices.set(uid, index);
  });
  return indices;
}

/** What `formatIcal` was given, as events in the same order. Each is read when it is asked for. */
export function* draftsOf(given: unknown, reading: Reading): Generator<Draft> {
  const entries = Array.from(itemsIn(given)).map(entryOf);
  const events = entries.map((entry) => entry.given);
  expectNoStrayId(events);
  const read = (index: number, of?: Draft): Draft[] =>
    forEvent(events[index], () => draftsOfItem(entries[index], reading, of));
  // An override may stand before its series, so such a series is read first.
  const series = new Map<unknown, { index: number; draft: Draft }>();
  for (const [uid, index] of overriddenIn(events))
    series.set(uid, { index, draft: { ...read(index)[0], isOverridden: true } });
  for (let index = 0; index < entries.length; index++) {
    const { uid, recurrenceId } = events[index];
    const own = series.get(uid);
    if (own?.index === index) yield own.draft;
    else
      for (const draft of read(index, isAbsent(recurrenceId) ? undefined : own?.draft)) yield draft;
  }
}
