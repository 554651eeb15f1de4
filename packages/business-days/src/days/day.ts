import {
  addOnClock,
  clockOfZone,
  DAY_MS,
  formatDay,
  MAX_DAY,
  MIN_DAY,
  offsetText,
  readDay,
  readZonedTime,
  type Clock,
} from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { addLocalDays, isDate } from '@spanwise/range-core/internal/time-values';
import type { Day } from '@spanwise/time-range';
import { dayOf, rulesOfZone } from '@spanwise/time-range/internal/days';

/** The type of a result for input of type `D`: the same, but any text for a literal one. */
export type SameKind<D> = D extends string ? string : D extends number ? number : D;

/** The length of the day with which ISO 8601 text begins. */
const endOfDayIn = (text: string): number => text.indexOf('-', 1) + 6;

/** The offset before a zone in brackets, as in `10:00-05:00[America/New_York]`. */
const OFFSET_OF_ZONE = /[+-]\d\d:\d\d(?=\[[^=\]]+\])/;

/** Text of another day, with the time of day of `like` as it was written. */
function textLike(like: string, day: number): string | undefined {
  if (!(day >= MIN_DAY && day <= MAX_DAY)) return undefined;
  const time = like.slice(endOfDayIn(like));
  const text = formatDay(day) + time;
  if (!time || !OFFSET_OF_ZONE.test(time)) return text;
  // The zone may have another offset on the new day.
  const offset = readZonedTime(text.replace(OFFSET_OF_ZONE, ''))?.offset;
  return offset === undefined ? text : text.replace(OFFSET_OF_ZONE, offsetText(offset / 60_000));
}

function dayOfText(text: string): number {
  return readDay(text) ?? dayOf(readZonedTime(text) ? text.slice(0, endOfDayIn(text)) : text);
}

/** Such a `Date` may be a day from SQL or JSON, or an instant in the evening of the day before. */
function refuseUtcMidnight(date: Date, shown: number): never {
  const readings = `${formatDay(date.getTime() / DAY_MS)} in UTC and ${formatDay(shown)} on this system`;
  const words = (set: (value?: string) => string): string =>
    `the calendar's option ${set()} for a Date that is ${readings} (${set('UTC')} if it stands for a day)`;
  return refuse('AMBIGUOUS', { option: 'zone', words }, date.toISOString());
}

/** Turns a caller's days into day numbers and back. It reads a `Date` in one zone. */
export class DayReader {
  readonly #clock: Clock | undefined;

  /** Without a zone, it uses the system's. */
  constructor(zone: string | undefined) {
    this.#clock = zone === undefined ? undefined : clockOfZone(rulesOfZone(zone));
  }

  /** The day number of the argument of a method. */
  dayOf(day: unknown): number {
    if (typeof day === 'string') return dayOfText(day);
    if (this.#clock || !isDate(day)) return this.listedDayOf(day);
    const shown = dayOf(day);
    const sinceShown = day.getTime() - shown * DAY_MS;
    // West of Greenwich, a UTC midnight shows as the evening before, so it could mean either day.
    return sinceShown === DAY_MS ? refuseUtcMidnight(day, shown) : shown;
  }

  /** The day number of an entry in a list, once the list has taken each UTC midnight as its day. */
  listedDayOf(day: unknown): number {
    return this.#clock && isDate(day) && !isNaN(day.getTime())
      ? Math.floor(this.#clock.wallOf(day.getTime()) / DAY_MS)
      : dayOf(day);
  }

  /** The day `to` with the type, zone and time of day of `like`, whose own day number is `from`. */
  dayLike<D extends Day>(like: D, from: number, to: number): SameKind<D> {
    const day = this.#tryDayLike(like, from, to) as SameKind<D> | undefined;
    return day ?? refuse('OUT_OF_RANGE', 'a day that its type can hold', `${to - from} days on`);
  }

  #tryDayLike(like: Day, from: number, to: number): unknown {
    if (typeof like === 'string') return textLike(like, to);
    if (this.#clock && isDate(like))
      return new Date(addOnClock(this.#clock, like.getTime(), 0, to - from));
    return addLocalDays(like, to - from);
  }
}
