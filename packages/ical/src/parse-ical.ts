import { SpanwiseError } from '@spanwise/range-core';
import {
  attempt,
  BoundedCache,
  functionOf,
  isRecord,
  optionsOf,
  refuse,
  refuseOption,
} from '@spanwise/range-core/internal/checks';
import type { ZoneLike } from '@spanwise/time-range';
import { clockFor, clockOf, zoneIn, type ZoneClock } from '@spanwise/time-range/internal';
import { inEvent } from './events/naming.js';
import { emailIn } from './events/people.js';
import {
  readEvent,
  readFreeBusy,
  readNames,
  type CalendarEvent,
  type Entry,
  type EventContext,
} from './events/read-event.js';
import { contentsOf } from './events/series.js';
import type { IcalFeed } from './feed-types.js';
import { Feed, type Reading } from './feed.js';
import { itemCountOf } from './events/item-count.js';
import { expectFewInFile } from './limits.js';
import type { Rule } from './rules/read-rule.js';
import { textOfFile } from './text/bytes.js';
import {
  expectNoLostEvent,
  expectWhole,
  firstLine,
  isRead,
  splitComponents,
  type Component,
} from './text/components.js';
import { loosePropertyOf } from './text/properties.js';
import { CalendarZones, type GivenZones } from './zones/calendar-zones.js';

/** Options of `parseIcal`. */
export interface ParseIcalOptions {
  /**
   * The zone of results and of all-day events, and by default of floating times too. If it is left
   * out, it is the calendar's `X-WR-TIMEZONE`. Failing that it is UTC, except that a file with
   * all-day events or floating times is read in the zone of the window that you ask about.
   */
  readonly zone?: ZoneLike;
  /** The same as `zone`, by the name that `Intl` and Temporal use. */
  readonly timeZone?: ZoneLike;
  /** The zone of floating times alone, which are those that name no zone and are not in UTC. */
  readonly floatingZone?: ZoneLike;
  /**
   * What the file's own zone names stand for, as in `{ 'Office Time': 'Europe/Paris' }`. An entry
   * wins over anything else that the name could mean.
   */
  readonly zones?: Readonly<Record<string, ZoneLike>>;
  /**
   * The email address of the calendar's owner. An invitation that this address has declined shows as
   * `'free'`, and one that it has answered with "maybe" as `'tentative'`.
   */
  readonly attendee?: string;
  /** Is called with the error of each bad event or stray line, which is then left out. */
  readonly onInvalid?: (error: SpanwiseError) => void;
}

const OPTIONS = ['zone', 'timeZone', 'floatingZone', 'zones', 'attendee', 'onInvalid'];
/** A file that names no zone is kept as it reads in so many zones of windows. */
const MOST_ZONES = 4;

/** Whether a calendar is a message that calls off its events, which need not say so themselves. */
function isCancellation(calendar: Component): boolean {
  const method = firstLine(calendar, 'METHOD');
  return method !== undefined && loosePropertyOf(method).value.trim().toUpperCase() === 'CANCEL';
}

/** Gathers the events of a file, calendar by calendar. */
class FileReader {
  readonly events: CalendarEvent[] = [];
  readonly periods: Entry[] = [];
  /** The caller's clock, or else that of the first calendar to name one. */
  clock: ZoneClock | undefined;
  hasAssumedUtc = false;
  readonly #rules = new BoundedCache<string, Rule>(1000);
  #items = 0;
  readonly #given: GivenZones;
  readonly #attendee: string | undefined;
  readonly #report: (error: SpanwiseError) => void;

  constructor(
    given: GivenZones,
    attendee: string | undefined,
    report: (error: SpanwiseError) => void,
  ) {
    this.clock = given.zone;
    this.#given = given;
    this.#attendee = attendee;
    this.#report = report;
  }

  readCalendar(calendar: Component): void {
    const zones = new CalendarZones(calendar, this.#given);
    this.#try(calendar, () => expectWhole(calendar));
    // If that zone is unknown, each event that needs it says so.
    this.clock ??= attempt(() => zones.own());
    const context = {
      zones,
      attendee: this.#attendee,
      isCancellation: isCancellation(calendar),
      rules: this.#rules,
    };
    // Each is let go once it is read, so that a large file is not in memory twice.
    const unread = calendar.children.reverse();
    while (unread.length > 0) {
      const child = unread.pop() as Component;
      expectFewInFile('events, dates and rules', (this.#items += itemCountOf(child, this.#rules)));
      this.#try(child, () => this.#read(child, context));
    }
    this.hasAssumedUtc ||= zones.hasAssumedUtc;
  }

  // Other components take no time, and a zone is read when an event names it.
  #read(component: Component, context: EventContext): void {
    if (!isRead(component)) return expectNoLostEvent(component);
    expectWhole(component);
    if (component.name === 'VEVENT') this.events.push(readEvent(component, context));
    else for (const period of readFreeBusy(component, context.zones)) this.periods.push(period);
  }

  #try(component: Component, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof SpanwiseError)) throw error;
      const names =
        component.name === 'VCALENDAR' ? undefined : attempt(() => readNames(component));
      this.#report(names ? inEvent(error, names) : error);
    }
  }
}

function givenZonesOf(options: ParseIcalOptions | undefined): GivenZones {
  const { floatingZone, zones = {} } = options ?? {};
  const zone = zoneIn(options);
  if (!isRecord(zones))
    refuseOption('zones', 'an object of zones by their names in the file', zones);
  return {
    zone: zone === undefined ? undefined : clockOf(zone),
    floating: floatingZone === undefined ? undefined : clockOf(floatingZone),
    byName: new Map(Object.entries(zones).map(([name, each]) => [name.trim(), clockOf(each)])),
  };
}

/** The options that decide what a feed holds, as plain data. */
function optionsAsData(
  { zone, floating, byName }: GivenZones,
  attendee: string | undefined,
): object {
  const zones = Object.fromEntries(Array.from(byName, ([name, clock]) => [name, clock.zone.name]));
  return { zone: zone?.zone.name, floatingZone: floating?.zone.name, zones, attendee };
}

function addressOf(attendee: unknown): string | undefined {
  if (attendee === undefined) return undefined;
  const address = typeof attendee === 'string' ? emailIn(attendee).toLowerCase() : '';
  return /[@:/]/.test(address) ? address : refuseOption('attendee', 'an email address', attendee);
}

function rethrow(error: SpanwiseError): never {
  throw error;
}

function readFile(
  text: string,
  given: GivenZones,
  attendee: string | undefined,
  report: (error: SpanwiseError) => void,
): Reading & { hasAssumedUtc: boolean } {
  const calendars = splitComponents(text);
  if (!calendars.some(({ name }) => name === 'VCALENDAR'))
    refuse('INVALID_TEXT', 'BEGIN:VCALENDAR', text, 0);
  const reader = new FileReader(given, attendee, report);
  for (const calendar of calendars) reader.readCalendar(calendar);
  const { clock, events, periods, hasAssumedUtc } = reader;
  return {
    clock: clock ?? clockOf('utc'),
    contents: contentsOf(events, periods),
    hasAssumedUtc: hasAssumedUtc && !clock,
  };
}

/**
 * Reads an iCalendar (.ics) file, and returns a feed that you can ask for its occurrences and its
 * busy time.
 *
 * @param file The text of the file, or its bytes in UTF-8. Prefer the bytes: some programs fold a
 * long line in the middle of a character, which cannot be mended once the file is text.
 * @throws `INVALID_TEXT`, `UNKNOWN_ZONE`, `REVERSED_RANGE`, `AMBIGUOUS` or `UNSUPPORTED` for the
 * first bad event, naming it and its line, unless `onInvalid` is given. `INVALID_TEXT` for a file
 * with no calendar in it, or bytes that are not UTF-8. `TOO_LARGE` for more than 50,000,000
 * characters or bytes, or more than about 400,000 events and listed dates.
 * @example
 * ```ts
 * const text = `BEGIN:VCALENDAR
 * BEGIN:VEVENT
 * SUMMARY:Planning
 * DTSTART:20250303T080000Z
 * END:VEVENT
 * END:VCALENDAR`;
 * const feed = parseIcal(text, { zone: 'Europe/Berlin' });
 * const [first] = feed.upcoming('2025-03-01');
 * [first.summary, first.start.hour]; // => [ 'Planning', 9 ]
 * ```
 */
export function parseIcal(file: string | Uint8Array, options?: ParseIcalOptions): IcalFeed {
  const { onInvalid = rethrow } = optionsOf(options, OPTIONS);
  const given = givenZonesOf(options);
  const attendee = addressOf(options?.attendee);
  const report = functionOf(onInvalid);
  const text = textOfFile(file);
  // Each reading meets the same bad events, but an event may also be bad in one zone alone.
  const heard = new Set<string>();
  function readIn(zone: ZoneClock | undefined): ReturnType<typeof readFile> {
    const earlier = new Set(heard);
    return readFile(text, { ...given, zone }, attendee, (error) => {
      if (!earlier.has(error.message)) report(error);
      heard.add(error.message);
    });
  }
  const own = readIn(given.zone);
  const source = { text, zone: own.clock.zone.name, options: optionsAsData(given, attendee) };
  const byZone = new BoundedCache<string, Reading>(MOST_ZONES);
  function readingFor(sample: unknown): Reading {
    const zone = own.hasAssumedUtc ? clockFor(undefined, sample) : own.clock;
    const { name } = zone.zone;
    if (name === source.zone) return own;
    return byZone.get(name) ?? byZone.remember(name, readIn(zone));
  }
  return new Feed(source, readingFor);
}
