import { IntervalSet } from '@spanwise/interval-set';
import { DAY_MS, dayNumber, formatDay, MAX_INSTANT } from '@spanwise/range-core/internal/calendar';
import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import { dateTimes, type InstantSet } from '@spanwise/time-range';
import {
  isSameData,
  keepHidden,
  type TemporalResult,
  type TemporalSet,
  type TemporalValue,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import type { DateTime } from 'luxon';
import { instancesIn } from './events/instances.js';
import { isAllDay } from './events/read-event.js';
import type { Contents, Series } from './events/series.js';
import { occurrenceOf, type Occurrence } from './occurrence.js';
import { dayOf } from './text/values.js';
import { readWindow } from './window.js';

/** The events of an iCalendar file, as `parseIcal` gives them. Immutable. */
export interface IcalFeed {
  /** The name of the zone of its results. */
  readonly zone: string;
  /** Whether it has a series with neither `COUNT` nor `UNTIL`. */
  readonly isEndless: boolean;

  /**
   * What overlaps a window, not clipped to it, by start and then by end.
   *
   * @throws `TOO_LARGE` for a window with no end, or with more than 200,000 occurrences.
   */
  occurrences(window: InstantSet): Occurrence[];

  /** The busy time in a window of Temporal values, as a set of those. */
  busy<T extends TemporalValue = never>(window: TemporalSet<T>): IntervalSet<TemporalResult<T>>;
  /**
   * The time in a window that is taken by events which are neither cancelled nor transparent.
   *
   * @throws `TOO_LARGE` for a window with no end, or with more than 200,000 occurrences.
   */
  busy(window: InstantSet): IntervalSet<DateTime>;

  /**
   * The days of a year that all-day events cover, busy or not: ascending, as `2025-12-25`.
   *
   * @example
   * new BusinessCalendar({ holidays: (year) => feed.daysIn(year) });
   */
  daysIn(year: number): string[];
}

/** The greatest year that a `Date` holds whole, in either direction. */
const MAX_YEAR = 270_000;

function hasNoEnd({ master, stages }: Series): boolean {
  if (stages.at(-1)?.to !== Infinity) return false;
  return master.rules.some(({ rule }) => rule.count === undefined && rule.until === undefined);
}

/** The one kind of `IcalFeed`. */
export class Feed implements IcalFeed {
  /** All that the feed follows from, which is what a test's deep comparison sees. */
  readonly source: { readonly text: string; readonly zone: string; readonly options: object };
  /** A function, so that a proxy of the feed reaches none of its parts. */
  declare private readonly open: () => { clock: ZoneClock; contents: Contents };

  constructor(source: Feed['source'], clock: ZoneClock, contents: Contents) {
    this.source = Object.freeze(source);
    keepHidden(this, 'open', { clock, contents });
  }

  get zone(): string {
    return this.source.zone;
  }

  get isEndless(): boolean {
    return this.open().contents.series.some(hasNoEnd);
  }

  occurrences(window: InstantSet): Occurrence[] {
    const { clock, contents } = this.open();
    const domain = dateTimes(clock.zone) as KeyedDomain;
    return instancesIn(contents, readWindow(clock, window), () => true)
      .sort((a, b) => a.begin - b.begin || a.end - b.end || a.entry.line - b.entry.line)
      .map((instance) => occurrenceOf(instance, domain));
  }

  busy<T>(window: unknown): IntervalSet<T> {
    const { clock, contents } = this.open();
    const asked = readWindow(clock, window);
    const pairs = instancesIn(contents, asked, ({ showAs }) => showAs !== 'free').map(
      ({ begin, end }) => [begin, Math.min(end, asked.to, MAX_INSTANT)] as const,
    );
    const taken = IntervalSet.from<unknown>(pairs, { domain: dateTimes(clock.zone) });
    return asked.toSet().intersection(taken) as IntervalSet<T>;
  }

  daysIn(year: number): string[] {
    expectArgument(Number.isInteger(year), 'a whole number for the year', year);
    if (Math.abs(year) > MAX_YEAR) refuse('OUT_OF_RANGE', `a year up to ${MAX_YEAR}`, year);
    const { clock, contents } = this.open();
    const first = dayNumber(year, 1, 1);
    const next = dayNumber(year + 1, 1, 1);
    // A day more on each side holds the year in every zone.
    const window = readWindow(clock, [(first - 1) * DAY_MS, (next + 1) * DAY_MS]);
    const isCovered = new Array<boolean>(next - first).fill(false);
    for (const instance of instancesIn(contents, window, isAllDay)) {
      if (!instance.isAllDay) continue;
      const begin = dayOf(instance.wall) - first;
      isCovered.fill(true, Math.max(begin, 0), Math.max(begin + instance.length.days, 0));
    }
    return isCovered.flatMap((is, index) => (is ? [formatDay(first + index)] : []));
  }

  [EQUALS](other: object): boolean {
    return isSameData(this.source, (other as Partial<Feed>).source);
  }

  get [Symbol.toStringTag](): string {
    return 'IcalFeed';
  }

  [INSPECT](): string {
    return `IcalFeed<${this.zone}>`;
  }
}
