import { formatDuration } from '@spanwise/duration-parse';
import { DAY_MS, formatDay } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { clockOf, isoText, type Clock } from '@spanwise/time-range/internal';
import { RowError } from '../errors.js';
import { counted, plainAmount } from '../output/numbers.js';
import type { Conventions } from './conventions.js';
import { readDate } from './dates.js';
import { readNumber } from './numbers.js';

type Kind = 'number' | 'day' | 'time';

const HOUR = 3_600_000;
const MOST_LENGTHS = 100_000;

/** A place on an axis, and how it was written. */
export interface Point {
  readonly kind: Kind;
  /** The number itself, or epoch milliseconds; a day stands for its first instant. */
  readonly at: number;
}

/** What the spans of a file lie on: numbers, days or times, as the values turn out to be. */
export class Axis {
  readonly #clock: Clock;
  readonly #isInclusive: boolean;
  readonly #lengths = new Map<number, string>();
  #kind: Kind | undefined;
  #areSerials = true;

  constructor(zone = 'UTC', isInclusive = false) {
    this.#clock = clockOf(zone);
    this.#isInclusive = isInclusive;
  }

  /** Whether the values turned out to be plain numbers. */
  get isNumeric(): boolean {
    return this.#kind === 'number';
  }

  /** Whether every value is a number that a spreadsheet would show as a date from 1982 to 2064. */
  get looksLikeSerials(): boolean {
    return this.isNumeric && this.#areSerials;
  }

  /** Reads a value that starts a span or, with `isEnd`, ends one. */
  read(text: string, conventions: Conventions, isEnd = false): Point {
    if (!text)
      throw new RowError(
        isEnd ? 'the end is missing; --missing-end gives one' : 'the value is missing',
      );
    const extra = +(isEnd && this.#isInclusive);
    const date = this.#kind === 'number' ? undefined : readDate(text, conventions);
    if (date && !date.hasTime)
      return { kind: 'day', at: this.#clock.firstReaching(date.wall + extra * DAY_MS) };
    if (date)
      return {
        kind: 'time',
        at: date.offset === undefined ? this.#clock.instantOf(date.wall) : date.wall - date.offset,
      };
    const number =
      this.#kind === 'day' || this.#kind === 'time' ? undefined : readNumber(text, conventions);
    if (number === undefined) {
      const expected = !this.#kind
        ? 'a date, a time or a number'
        : this.#kind === 'number'
          ? 'a number, as earlier rows have'
          : 'a real date or time';
      throw new RowError(`${quote(text)} is not ${expected}`);
    }
    if (extra && !Number.isInteger(number))
      throw new RowError(`${quote(text)} is not a whole number, as --inclusive needs`);
    return { kind: 'number', at: number + extra };
  }

  /** Takes note of a point that is in use. One time among days makes them all times. */
  adopt({ kind, at }: Point): void {
    this.#areSerials &&= at >= 30_000 && at < 60_000;
    if (this.#kind !== 'time') this.#kind = kind;
  }

  /** A place as it is printed: a number, a day, or ISO 8601 with the zone's offset. */
  show(at: number, isEnd = false): string | number {
    const extra = +(isEnd && this.#isInclusive);
    if (this.#kind === 'day') return formatDay(this.#dayOf(at) - extra);
    return this.#kind === 'time'
      ? isoText(Math.round(at), this.#clock.wallOf(at) - at, true)
      : at - extra;
  }

  /** A place as a short label for a timeline. */
  tick(at: number): string {
    const shown = this.show(at);
    return typeof shown === 'number' ? plainAmount(shown) : shown.replace(/T(\d\d:\d\d).*/, ' $1');
  }

  /** The length of a span: in days on an axis of days, in milliseconds on one of times. */
  lengthOf(begin: number, end: number): number {
    if (this.#kind === 'day') return this.#dayOf(end) - this.#dayOf(begin);
    if (Number.isInteger(end - begin)) return end - begin;
    // The ends are good to 15 digits, so what their difference has beyond those is binary dust.
    const digits = 14 - Math.floor(Math.log10(Math.max(Math.abs(begin), Math.abs(end))));
    return Number((end - begin).toFixed(Math.min(Math.max(digits, 0), 100)));
  }

  /** A length, briefly. */
  showLength(length: number): string {
    if (this.#kind !== 'time')
      return this.#kind === 'day' ? counted(length, 'day') : plainAmount(length);
    // Writing a duration costs more than the rest of a row, but its days and hours, and what is
    // left, each take few values.
    const rest = length % HOUR;
    return rest && rest < length
      ? `${this.#narrow(length - rest)} ${this.#narrow(rest)}`
      : this.#narrow(length);
  }

  /** A total length, in full. */
  showTotal(length: number): string {
    if (this.#kind !== 'time') return this.showLength(length);
    return `${counted(Math.round(length / 60) / 1000, 'minute')} (${this.showLength(length)})`;
  }

  #narrow(length: number): string {
    let text = this.#lengths.get(length);
    if (text === undefined) {
      text = formatDuration(length, { style: 'narrow' });
      if (this.#lengths.size < MOST_LENGTHS) this.#lengths.set(length, text);
    }
    return text;
  }

  #dayOf(at: number): number {
    return Math.floor(this.#clock.wallOf(at) / DAY_MS);
  }
}
