import { IntervalSet } from '@spanwise/interval-set';
import { DAY_MS, dayNumber, formatDay, MAX_INSTANT } from '@spanwise/range-core/internal/calendar';
import {
  expectArgument,
  optionsOf,
  refuse,
  refuseOption,
} from '@spanwise/range-core/internal/checks';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import { dateTimes, type Instant, type InstantSet } from '@spanwise/time-range';
import {
  zonedDomainOn,
  zoneSampleOf,
  isSameData,
  keepHidden,
  sampleOf,
  setIn,
  unsortedRangesIn,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import { compareInstances, instancesIn, type Instance } from './events/instances.js';
import { isAllDay } from './events/read-event.js';
import { wholeSeries, type Contents, type Series } from './events/series.js';
import { instancesFrom } from './events/upcoming.js';
import type { BusyOptions, IcalFeed } from './feed-types.js';
import { occurrenceMaker, type Occurrence } from './occurrence.js';
import { hasEnd } from './rules/zoned-rule.js';
import { dayOf } from './text/values.js';
import { readInstant, readWindow } from './window.js';

/** The greatest year that a `Date` holds whole, in either direction. */
const MAX_YEAR = 270_000;

function hasNoEnd({ master, stages }: Series): boolean {
  if (stages.at(-1)?.to !== Infinity) return false;
  return !master.rules.every(hasEnd);
}

function* occurrencesOf(instances: Iterable<Instance>, clock: ZoneClock): Generator<Occurrence> {
  const occurrenceOf = occurrenceMaker(clock);
  for (const instance of instances) yield occurrenceOf(instance);
}

/** The events of a file as they are on one clock, which is also that of results. */
export interface Reading {
  readonly clock: ZoneClock;
  readonly contents: Contents;
}

/** Gives the reading for a call, from the value that decides the zone of that call. */
type ReadingFor = (sample?: unknown) => Reading;

/** The one kind of `IcalFeed`. */
export class Feed implements IcalFeed {
  /** All that the feed follows from, which is what a test's deep comparison sees. */
  readonly source: { readonly text: string; readonly zone: string; readonly options: object };
  /** A function, so that a proxy of the feed reaches none of its parts. */
  declare private readonly open: () => ReadingFor;

  constructor(source: Feed['source'], readingFor: ReadingFor) {
    this.source = Object.freeze(source);
    keepHidden(this, 'open', readingFor);
  }

  get zone(): string {
    return this.source.zone;
  }

  get isEndless(): boolean {
    return this.readingFor().contents.series.some((each) => hasNoEnd(wholeSeries(each)));
  }

  occurrences(window: InstantSet): Occurrence[] {
    const { clock, contents } = this.readingFor(zoneSampleOf(window));
    return instancesIn(contents, readWindow(clock, window), () => true)
      .sort(compareInstances)
      .map(occurrenceMaker(clock));
  }

  upcoming(from: Instant): IterableIterator<Occurrence> {
    const { clock, contents } = this.readingFor(from);
    return occurrencesOf(instancesFrom(contents, readInstant(clock, from)), clock);
  }

  busy<T>(window: unknown, options?: BusyOptions): IntervalSet<T, true> {
    const { where } = optionsOf(options, ['where']);
    if (where !== undefined && typeof where !== 'function')
      refuseOption('where', 'a function', where);
    const { clock, contents } = this.readingFor(zoneSampleOf(window));
    const asked = readWindow(clock, window);
    let instances = instancesIn(contents, asked, ({ showAs }) => showAs !== 'free');
    if (where) {
      const occurrenceOf = occurrenceMaker(clock);
      instances = instances.sort(compareInstances).filter((each) => where(occurrenceOf(each)));
    }
    const pairs = instances.map(
      ({ begin, end }) => [begin, Math.min(end, asked.to, MAX_INSTANT)] as const,
    );
    const taken = IntervalSet.from<unknown>(pairs, { domain: dateTimes(clock.zone) });
    const zoned = zonedDomainOn(clock, sampleOf(window));
    return setIn(zoned, unsortedRangesIn(zoned, window)).intersection(taken) as IntervalSet<
      T,
      true
    >;
  }

  daysIn(year: number): string[] {
    expectArgument(Number.isInteger(year), 'a whole number for the year', year);
    if (Math.abs(year) > MAX_YEAR) refuse('OUT_OF_RANGE', `a year up to ${MAX_YEAR}`, year);
    const { clock, contents } = this.readingFor();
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

  private readingFor(sample?: unknown): Reading {
    return this.open()(sample);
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
