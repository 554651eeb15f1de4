import type { IntervalSet } from '@spanwise/interval-set';
import type {
  Instant,
  InstantSet,
  TemporalValue,
  TimeInput,
  TimeResult,
} from '@spanwise/time-range';
import type { Occurrence } from './occurrence.js';

/** Options of `feed.busy`. */
export interface BusyOptions {
  /**
   * Is called with each busy occurrence in the window, and says whether it counts. Occurrences that
   * show as `'free'` never count.
   */
  readonly where?: (occurrence: Occurrence) => unknown;
}

/** The events of an iCalendar file, as `parseIcal` returns them. It is immutable. */
export interface IcalFeed {
  /**
   * The name of the zone that results are in. If the file has all-day events or floating times, and
   * neither it nor the options name a zone, a window that has one decides in its place.
   *
   * @example
   * ```ts
   * const feed = parseIcal(`BEGIN:VCALENDAR
   * BEGIN:VEVENT
   * DTSTART:20250303T090000Z
   * END:VEVENT
   * END:VCALENDAR`);
   * feed.zone; // => 'UTC'
   * ```
   */
  readonly zone: string;

  /**
   * Whether the feed has a series that goes on for ever, with neither `COUNT` nor `UNTIL`.
   *
   * @example
   * ```ts
   * const feed = parseIcal(`BEGIN:VCALENDAR
   * BEGIN:VEVENT
   * DTSTART:20250303T090000Z
   * RRULE:FREQ=WEEKLY
   * END:VEVENT
   * END:VCALENDAR`);
   * feed.isEndless; // => true
   * ```
   */
  readonly isEndless: boolean;

  /**
   * Returns every occurrence that overlaps a window, ordered by start and then by end. They are not
   * clipped to the window. Cancelled events are left out.
   *
   * @param window A range or a set of times. A pair or `{ start, end }` does not include its end.
   * @throws `TOO_LARGE` if the window has no end, or has more than 200,000 occurrences.
   * @example
   * ```ts
   * const feed = parseIcal(`BEGIN:VCALENDAR
   * BEGIN:VEVENT
   * SUMMARY:Planning
   * DTSTART:20250303T090000Z
   * DURATION:PT1H
   * RRULE:FREQ=WEEKLY
   * END:VEVENT
   * END:VCALENDAR`);
   * const march = feed.occurrences(['2025-03-01', '2025-04-01']);
   * march.map(({ start }) => start.day); // => [ 3, 10, 17, 24, 31 ]
   * ```
   */
  occurrences(window: InstantSet): Occurrence[];

  /**
   * Returns an iterator over the occurrences that are not over at `from`, ordered by start. Each is
   * worked out when you ask for it, so the feed may have series that never end.
   *
   * @param from The instant to look from. An occurrence that is under way then is included.
   * @throws `INVALID_VALUE` if `from` is not an instant. `TOO_LARGE` if more than 200,000 series go
   * on after it.
   * @example
   * ```ts
   * const feed = parseIcal(`BEGIN:VCALENDAR
   * BEGIN:VEVENT
   * SUMMARY:Planning
   * DTSTART:20250303T090000Z
   * DURATION:PT1H
   * RRULE:FREQ=WEEKLY
   * END:VEVENT
   * END:VCALENDAR`);
   * const [next] = feed.upcoming('2025-06-01');
   * next.start.toISO(); // => '2025-06-02T09:00:00.000Z'
   * ```
   */
  upcoming(from: Instant): IterableIterator<Occurrence>;

  /**
   * Returns the time in a window that events take up, as a set that is clipped to the window.
   * Events that are cancelled or show as `'free'` take up none. The ends of the set are
   * `DateTime`s, or Temporal values if the window is made of those.
   *
   * @param window A range or a set of times. A pair or `{ start, end }` does not include its end.
   * @throws `TOO_LARGE` if the window has no end, or has more than 200,000 occurrences.
   * @example
   * ```ts
   * const feed = parseIcal(`BEGIN:VCALENDAR
   * BEGIN:VEVENT
   * SUMMARY:Planning
   * DTSTART:20250303T090000Z
   * DURATION:PT1H
   * RRULE:FREQ=WEEKLY
   * STATUS:TENTATIVE
   * END:VEVENT
   * END:VCALENDAR`);
   * const march = ['2025-03-01', '2025-04-01'] as const;
   * feed.busy(march).measure / 3_600_000; // => 5
   * feed.busy(march, { where: (each) => each.showAs !== 'tentative' }).isEmpty; // => true
   * ```
   */
  busy<T extends TemporalValue = TemporalValue>(
    window: TimeInput<T>,
    options?: BusyOptions,
  ): IntervalSet<TimeResult<T>, true>;

  /**
   * Returns the days of a year that all-day events cover, whether they are busy or not, in
   * ascending order. Use it for the `holidays` of a `BusinessCalendar`.
   *
   * @throws `INVALID_ARGUMENT` if `year` is not a whole number.
   * @example
   * ```ts
   * const feed = parseIcal(`BEGIN:VCALENDAR
   * BEGIN:VEVENT
   * DTSTART;VALUE=DATE:20201225
   * DURATION:P2D
   * RRULE:FREQ=YEARLY
   * END:VEVENT
   * END:VCALENDAR`);
   * feed.daysIn(2025); // => [ '2025-12-25', '2025-12-26' ]
   * ```
   */
  daysIn(year: number): string[];
}
