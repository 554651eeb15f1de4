// A row may have any fields of its own. But some names are those of other libraries, and to pass
// over one of them would write another event than was meant.
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import {
  attempt,
  isPlainObject,
  isRecord,
  refuse,
  tagOf,
} from '@spanwise/range-core/internal/checks';
import { clockOf, type ZoneClock } from '@spanwise/time-range/internal';
import type { ShowAs } from '../events/show-as.js';
import { showAsOf } from './details.js';
import type { Times } from './event-times.js';
import type { GivenEvent } from './event-types.js';
import { isAbsent, lowerCaseOf } from './user-text.js';

/** Names for the parts of a series that belong in its rule. */
const RULE_FIELDS = [
  ...(['exdate', 'exdates', 'exDate', 'exDates', 'exrule', 'rdate', 'rdates'] as const),
  ...(['exclude', 'excludeDates', 'excludedDates', 'exceptions', 'exclusionDates'] as const),
  ...(['until', 'recurrenceEnd', 'repeatUntil', 'endRecur'] as const),
];
const ZONE_FIELDS = ['zone', 'timeZone', 'timezone', 'time_zone', 'tz', 'tzid'] as const;
const CANCEL_FIELDS = ['cancelled', 'canceled', 'isCancelled', 'isCanceled'] as const;

/** The fields that are never written, but may be refused. */
export const STRAY_FIELDS = [
  ...RULE_FIELDS,
  ...CANCEL_FIELDS,
  ...ZONE_FIELDS,
  ...(['id', 'allDay', 'floating', 'transparency', 'busystatus'] as const),
];

/** An event with whatever it has under those names. */
export type RowFields = GivenEvent & Partial<Record<(typeof STRAY_FIELDS)[number], unknown>>;

const RULE_TEXT = /^\s*(RRULE:|(DTSTART|RDATE)[;:]|([A-Z]+=[^;\s]+;)*FREQ=[A-Z]+LY\b)/;

const FIELDS_OF_ANY_TEXT = new Set([
  'start',
  'end',
  'summary',
  'description',
  'location',
  'uid',
  'url',
  'categories',
]);

function looksLikeRule(value: unknown): boolean {
  if (typeof value === 'string') return RULE_TEXT.test(value);
  // Google's API has a list of lines.
  if (Array.isArray(value))
    return value.some((line) => typeof line === 'string' && RULE_TEXT.test(line));
  if (isPlainObject(value)) return typeof value.freq === 'string' && /ly$/i.test(value.freq);
  if (tagOf(value) === 'Recurrence') return true;
  // A rule of rrule.js, whose classes have no tag.
  const hasBetween = isRecord(value) && typeof value.between === 'function';
  // oxlint-disable-next-line no-base-to-string
  return hasBetween && RULE_TEXT.test(String(value));
}

/** Refuses a rule in any other field of a row than `rrule`, and parts of it that stand beside it. */
export function expectNoStrayRule(event: RowFields, row: Readonly<Record<string, unknown>>): void {
  if (event.rrule !== undefined) {
    const name = event.rrule
      ? RULE_FIELDS.find((each) => each in event && event[each] && [event[each]].flat().length > 0)
      : undefined;
    if (name)
      refuse(
        'INVALID_ARGUMENT',
        `exceptions, extra dates and the end in the rule, as its exclude, include and UNTIL make them, and no field ${name}`,
        event[name],
      );
    return;
  }
  for (const name in row) {
    if (!FIELDS_OF_ANY_TEXT.has(name) && looksLikeRule(row[name]))
      refuse(
        'INVALID_ARGUMENT',
        `the rule in rrule, or rrule: null to pass over the field ${name}`,
        row[name],
      );
  }
}

/** Refuses an event of times that says that it has days, or times in no zone. */
export function expectNoStrayKind({ allDay, isAllDay, floating }: RowFields): void {
  if (allDay === true && isAllDay === undefined)
    refuse('INVALID_ARGUMENT', 'isAllDay in place of the field allDay', allDay);
  if (floating === true)
    refuse(
      'UNSUPPORTED',
      'times in a zone, since floating ones are not written: leave out the field floating, and pass the option zone',
      floating,
    );
}

const WITHOUT_OFFSET = /[T ][\d:.,]+$/i;
const HALF_YEAR = 182 * DAY_MS;

/** Whether a name is that of a zone which differs from a clock at an instant, or in the other season. */
function isOtherZone(name: string, clock: ZoneClock, instant: number): boolean {
  const own = attempt(() => clockOf(name)) ?? clock;
  return [instant, instant + HALF_YEAR].some((each) => own.wallOf(each) !== clock.wallOf(each));
}

/**
 * Refuses an event that names another zone than that of its clock, where the clock decides its times.
 *
 * @param isChosen Whether the caller named the clock, by an option or in a rule. The field must then
 * be known to disagree, since it may hold another name for that zone, or no time zone at all.
 */
export function expectNoStrayZone(
  event: RowFields,
  { begin }: Times,
  clock: ZoneClock,
  isChosen: boolean,
): void {
  const name = ZONE_FIELDS.find(
    (each) => each in event && event[each] && typeof event[each] === 'string',
  );
  const zone = name && String(event[name]);
  if (zone === undefined || zone === clock.zone.name) return;
  const isWallTime = typeof event.start === 'string' && WITHOUT_OFFSET.test(event.start);
  if (!isWallTime && isAbsent(event.rrule)) return;
  if (isChosen && !isOtherZone(zone, clock, begin)) return;
  const words = (set: () => string): string =>
    isChosen
      ? `no field ${name}, to write the event in ${clock.zone.name}, or else a start, an end and any rule in the event's zone, without the option ${set()}`
      : `the option ${set()}, or a start and an end in the event's zone, in place of the field ${name}`;
  refuse('AMBIGUOUS', { option: 'zone', words }, zone);
}

/** What the words of those fields mean, in the order in which they win when a file is read. */
const SHOWN_AS: readonly (readonly ['transparency' | 'busystatus', string, ShowAs])[] = [
  ['transparency', 'transparent', 'free'],
  ['busystatus', 'free', 'free'],
  ['busystatus', 'oof', 'away'],
  ['busystatus', 'tentative', 'tentative'],
  ['busystatus', 'busy', 'busy'],
  ['transparency', 'opaque', 'busy'],
];

/** Refuses an event that would show otherwise than its `transparency` or `busystatus` says. */
export function expectNoStrayShowAs(given: RowFields, written: GivenEvent): void {
  if (!(given.transparency || given.busystatus)) return;
  if (!isAbsent(given.showAs) || given.isBusy !== undefined) return;
  const meant = SHOWN_AS.find(([name, word]) => lowerCaseOf(given[name]) === word);
  if (!meant) return;
  const [name, , showAs] = meant;
  if (showAs !== showAsOf(written))
    refuse('INVALID_ARGUMENT', `showAs: '${showAs}' in place of the field ${name}`, given[name]);
}

/** Refuses an event that says in a field of its own that it is cancelled, and would go ahead. */
export function expectNoStrayStatus(event: RowFields): void {
  const name = CANCEL_FIELDS.find((each) => each in event && event[each] === true);
  if (name && isAbsent(event.status))
    refuse('INVALID_ARGUMENT', `status: 'cancelled' in place of the field ${name}`, true);
}

/** Refuses an override that only `id` ties to its series, as the occurrence would be there twice. */
export function expectNoStrayId(events: readonly RowFields[]): void {
  const loose = events.filter(
    ({ uid, id, recurrenceId }) => !isAbsent(recurrenceId) && !uid && !isAbsent(id),
  );
  const ids = new Set(loose.map(({ id }) => id));
  const series = events.find(
    ({ id, rrule, recurrenceId }) => ids.has(id) && !isAbsent(rrule) && isAbsent(recurrenceId),
  );
  if (series)
    refuse(
      'INVALID_ARGUMENT',
      'uid in place of the field id, on a series and its overrides',
      series.id,
    );
}
