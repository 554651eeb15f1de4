import { SpanwiseError } from '@spanwise/range-core';
import {
  attempt,
  expectText,
  functionOf,
  optionsOf,
  refuse,
  refuseOption,
} from '@spanwise/range-core/internal/checks';
import type { ZoneLike } from '@spanwise/time-range';
import { clockOf, zoneIn, type ZoneClock } from '@spanwise/time-range/internal';
import { inEvent } from './events/naming.js';
import { emailIn } from './events/people.js';
import {
  readEvent,
  readFreeBusy,
  readNames,
  type CalendarEvent,
  type Entry,
} from './events/read-event.js';
import { contentsOf } from './events/series.js';
import { Feed, type IcalFeed } from './feed.js';
import { MAX_TEXT } from './limits.js';
import { expectWhole, splitComponents, type Component } from './text/components.js';
import { CalendarZones } from './zones/calendar-zones.js';

/** Options of `parseIcal`. */
export interface ParseIcalOptions {
  /** The zone of results, all-day events and floating times: by default `X-WR-TIMEZONE`, else UTC. */
  readonly zone?: ZoneLike;
  /** The same as `zone`, by the name that `Intl` and Temporal use. */
  readonly timeZone?: ZoneLike;
  /**
   * The email address of the calendar's owner. An invitation that this address has declined shows as
   * `'free'`, and one that it has answered with "maybe" as `'tentative'`.
   */
  readonly attendee?: string;
  /** Gets the error of each bad event or stray line, which is then left out instead of thrown. */
  readonly onInvalid?: (error: SpanwiseError) => void;
}

/** Gathers the events of a file, calendar by calendar. */
class FileReader {
  readonly events: CalendarEvent[] = [];
  readonly periods: Entry[] = [];
  /** The caller's clock, or else that of the first calendar to name one. */
  clock: ZoneClock | undefined;
  readonly #given: ZoneClock | undefined;
  readonly #attendee: string | undefined;
  readonly #report: (error: SpanwiseError) => void;

  constructor(
    given: ZoneClock | undefined,
    attendee: string | undefined,
    report: (error: SpanwiseError) => void,
  ) {
    this.clock = given;
    this.#given = given;
    this.#attendee = attendee;
    this.#report = report;
  }

  readCalendar(calendar: Component): void {
    const zones = new CalendarZones(calendar, this.#given);
    this.#try(calendar, () => {
      expectWhole(calendar);
      this.clock ??= zones.own();
    });
    for (const child of calendar.children) this.#try(child, () => this.#read(child, zones));
  }

  // Other components take no time, and a zone is read when an event names it.
  #read(component: Component, zones: CalendarZones): void {
    if (!['VEVENT', 'VFREEBUSY', ''].includes(component.name)) return;
    expectWhole(component);
    if (component.name === 'VEVENT') this.events.push(readEvent(component, zones, this.#attendee));
    else for (const period of readFreeBusy(component, zones)) this.periods.push(period);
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

function addressOf(attendee: unknown): string | undefined {
  if (attendee === undefined) return undefined;
  const address = typeof attendee === 'string' ? emailIn(attendee).toLowerCase() : '';
  return /[@:/]/.test(address) ? address : refuseOption('attendee', 'an email address', attendee);
}

function rethrow(error: SpanwiseError): never {
  throw error;
}

/**
 * Reads the text of an iCalendar (.ics) file.
 *
 * @example
 * const feed = parseIcal(text, { zone: 'Europe/Berlin' });
 * feed.busy(['2025-03-01', '2025-04-01']).measure; // the milliseconds taken in March
 *
 * @throws `INVALID_TEXT`, `UNKNOWN_ZONE`, `REVERSED_RANGE`, `AMBIGUOUS` or `UNSUPPORTED` for the
 * first bad event, naming it and its line, unless `onInvalid` is given. `INVALID_TEXT` for text
 * with no calendar in it, and `TOO_LARGE` for more than 50,000,000 characters.
 */
export function parseIcal(text: string, options?: ParseIcalOptions): IcalFeed {
  const { onInvalid = rethrow } = optionsOf(options);
  const zone = zoneIn(options);
  const given = zone === undefined ? undefined : clockOf(zone);
  const attendee = addressOf(options?.attendee);
  const reader = new FileReader(given, attendee, functionOf(onInvalid));
  expectText(text, MAX_TEXT);
  const calendars = splitComponents(text);
  if (!calendars.some(({ name }) => name === 'VCALENDAR'))
    refuse('INVALID_TEXT', 'BEGIN:VCALENDAR', text, 0);
  for (const calendar of calendars) reader.readCalendar(calendar);
  const clock = reader.clock ?? clockOf('utc');
  const source = {
    text,
    zone: clock.zone.name,
    options: { isZoneGiven: given !== undefined, attendee },
  };
  return new Feed(source, clock, contentsOf(reader.events, reader.periods));
}
