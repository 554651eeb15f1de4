import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { INSPECT } from '@spanwise/range-core/internal/formats';
import { rangeExtd, type RangeExtd } from '@spanwise/range-extd';
import {
  millisFrom,
  monthsOf,
  refuseCalendarUnits,
  toFields,
  toMillis,
  type Amounts,
} from './amounts.js';
import { formatDuration } from './format.js';
import { amountsOf, type DurationLike } from './input.js';
import { isAverageIn, type CalendarOptions, type Settings } from './options.js';
import { WEEKS, YEARS, type DurationFields } from './units.js';

/** The ends of a range of durations. */
export interface Limits {
  readonly min: Amounts;
  readonly max?: Amounts;
  readonly excludeMin?: boolean;
  readonly excludeMax?: boolean;
}

/** The least and the most milliseconds by which `a` can exceed `b`, as months vary in length. */
export function excessOf(a: Amounts, b: Amounts, isAverage: boolean): [number, number] {
  const difference = a.map((amount, unit) => amount - b[unit]);
  if (isAverage) return [millisFrom(difference, YEARS), millisFrom(difference, YEARS)];
  const months = monthsOf(difference);
  const [years, rest] = [Math.trunc(months / 12), months % 12];
  const ends = [years * 365 + rest * 28, years * 366 + rest * 31].map(
    (days) => days * DAY_MS + millisFrom(difference, WEEKS),
  );
  return [Math.min(...ends), Math.max(...ends)];
}

/** An immutable range of durations, from `parseDurationRange`. */
export class DurationRange {
  /** The lower end; `{}`, which is zero, for `up to …`. */
  readonly min: Readonly<DurationFields>;
  /** The upper end; `undefined` for `at least …`. */
  readonly max: Readonly<DurationFields> | undefined;
  /** Whether `min` is left out, as in `more than …`. */
  readonly excludeMin: boolean;
  /** Whether `max` is left out, as in `less than …`. */
  readonly excludeMax: boolean;
  readonly #limits: Limits;
  readonly #settings: Settings;

  constructor(limits: Limits, settings: Settings) {
    this.min = Object.freeze(toFields(limits.min));
    this.max = limits.max && Object.freeze(toFields(limits.max));
    this.excludeMin = !!limits.excludeMin;
    this.excludeMax = !!limits.excludeMax;
    this.#limits = limits;
    this.#settings = settings;
    Object.freeze(this);
  }

  /** Whether the duration lies in the range. Refused where the length of a month would decide. */
  has(duration: DurationLike): boolean {
    const amounts = amountsOf(duration, this.#settings);
    const { min, max, excludeMin, excludeMax } = this.#limits;
    const fits = (a: Amounts, b: Amounts, isStrict = false): boolean[] =>
      excessOf(a, b, this.#settings.isAverage).map((excess) =>
        isStrict ? excess > 0 : excess >= 0,
      );
    const sides = [fits(amounts, min, excludeMin), max ? fits(max, amounts, excludeMax) : [true]];
    if (sides.some((side) => !side.includes(true))) return false;
    return !sides.flat().includes(false) || refuseCalendarUnits(duration);
  }

  /** The range in milliseconds. Months and years need `calendarUnits`, here or when parsing. */
  toRange(options?: CalendarOptions): RangeExtd<number> {
    const isAverage = isAverageIn(options) || this.#settings.isAverage;
    const { min, max, excludeMin, excludeMax } = this.#limits;
    const [begin, end] = [min, max].map((limit) =>
      limit ? toMillis(limit, isAverage, this) : Infinity,
    );
    return rangeExtd(begin, end, { excludeBegin: excludeMin, excludeEnd: excludeMax });
  }

  /** The range as English text that `parseDurationRange` reads. */
  toString(): string {
    const { excludeMin, excludeMax } = this.#limits;
    if (!this.max) return `${excludeMin ? 'more than' : 'at least'} ${formatDuration(this.min)}`;
    return `${excludeMax ? 'less than' : `${formatDuration(this.min)} to`} ${formatDuration(this.max)}`;
  }

  [INSPECT](): string {
    return `DurationRange ${this.toString()}`;
  }
}
