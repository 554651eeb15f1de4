import { INSPECT } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import { rangeExtd, type RangeExtd } from '@spanwise/range-extd';
import { refuseCalendarUnits, toFields, toMillis } from './amounts.js';
import { amountsOf, type DurationLike } from './duration-like.js';
import { calendarOptionsOf, lengthsOf, type CalendarOptions } from './lengths.js';
import { excessOf, meaningOf, type Limits } from './limits.js';
import type { Settings } from './options.js';
import type { DurationFields } from './units.js';
import { formatDuration } from './write/format.js';

/** Where a range keeps what it computes with. Registered, so that every copy of the package finds it. */
const STATE: unique symbol = Symbol.for('spanwise.duration-range.1');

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
  /** Whether the text had a hedge such as `about`. The ends are as written all the same. */
  readonly isApproximate: boolean;
  declare readonly [STATE]: { readonly limits: Limits; readonly settings: Settings };

  constructor(limits: Limits, settings: Settings) {
    this.min = Object.freeze(toFields(limits.min));
    this.max = limits.max && Object.freeze(toFields(limits.max));
    this.excludeMin = limits.excludeMin ?? false;
    this.excludeMax = limits.excludeMax ?? false;
    this.isApproximate = limits.isApproximate;
    // The same fields mean other lengths under these options, which a test runner must see.
    const { calendar } = settings;
    if (Object.values(calendar).some((option) => option !== undefined))
      Object.assign(this, { calendar: Object.freeze(calendar) });
    Object.defineProperty(this, STATE, { value: { limits, settings } });
    Object.freeze(this);
  }

  /** Whether the duration lies in the range. Refused where the length of a month would decide. */
  has(duration: DurationLike): boolean {
    const { limits, settings } = this[STATE];
    const { min, max } = limits;
    const amounts = amountsOf(duration, settings);
    const above = excessOf(amounts, min, settings);
    const below = max ? excessOf(max, amounts, settings) : { least: 1, most: 1 };
    const clearsMin = (excess: number): boolean => (this.excludeMin ? excess > 0 : excess >= 0);
    const clearsMax = (excess: number): boolean => (this.excludeMax ? excess > 0 : excess >= 0);
    if (!clearsMin(above.most) || !clearsMax(below.most)) return false;
    if (clearsMin(above.least) && clearsMax(below.least)) return true;
    return refuseCalendarUnits(duration);
  }

  /** The range in milliseconds. The lengths of the units may be given here or when parsing. */
  toRange(options?: CalendarOptions): RangeExtd<number> {
    const { limits, settings } = this[STATE];
    const lengths = lengthsOf(calendarOptionsOf(options, settings.calendar));
    const { min, max, excludeMin, excludeMax } = limits;
    const begin = toMillis(min, lengths, this);
    const end = max ? toMillis(max, lengths, this) : Infinity;
    return rangeExtd(begin, end, { excludeBegin: excludeMin, excludeEnd: excludeMax });
  }

  /** The range as English text that `parseDurationRange` reads. */
  toString(): string {
    const hedge = this.isApproximate ? 'about ' : '';
    const min = hedge + formatDuration(this.min);
    const lower = this.excludeMin ? `more than ${min}` : `at least ${min}`;
    if (!this.max) return lower;
    const max = formatDuration(this.max);
    if (!this.excludeMin && !this.excludeMax) return `${min} to ${max}`;
    const isFromZero = !this.excludeMin && Object.keys(this.min).length === 0;
    if (isFromZero) return `less than ${hedge}${max}`;
    return `${lower} and ${this.excludeMax ? 'less than' : 'up to'} ${max}`;
  }

  /** Whether the other is a range of the same lengths, hedged alike: `1 hour` equals `60 min`. */
  [EQUALS](other: object): boolean {
    const theirs = (other as Partial<DurationRange>)[STATE];
    if (!theirs) return false;
    const { limits, settings } = this[STATE];
    return meaningOf(limits, settings) === meaningOf(theirs.limits, theirs.settings);
  }

  [INSPECT](): string {
    return `DurationRange ${this.toString()}`;
  }
}
