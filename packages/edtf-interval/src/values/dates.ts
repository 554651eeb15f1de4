import { BaseValue } from './base-value.js';
import { NODE, timeOf, type DateNode } from '../nodes.js';
import { unitOf, type EdtfPrecision } from '../periods.js';
import { APPROXIMATE, bitsOf, DAY, MONTH, UNCERTAIN, upToPart, YEAR } from '../qualifiers.js';

/** How sure a part of a date is: `?`, `~`, or both for `%`. */
export interface EdtfQualifier {
  readonly uncertain: boolean;
  readonly approximate: boolean;
}

/** Something for each part of a date. A part that the date lacks is `undefined`. */
export interface EdtfParts<P> {
  readonly year: P;
  /** Or the season. */
  readonly month: P | undefined;
  readonly day: P | undefined;
}

const numberOf = (digits: string): number | undefined =>
  !digits || digits.includes('X') ? undefined : Number(digits);

abstract class BaseDate extends BaseValue<DateNode> {
  /**
   * The unit that the date names, such as `'year'`, `'season'` or `'day'`.
   *
   * @example
   * ```ts
   * const date = parseEdtf('2004-06') as EdtfDate;
   * date.precision; // => 'month'
   * ```
   */
  get precision(): EdtfPrecision {
    return unitOf(this[NODE]).precision;
  }

  /**
   * The year, where 0 is 1 BC. It is `undefined` if one of its digits is an `X`.
   *
   * @example
   * ```ts
   * const date = parseEdtf('2004-06') as EdtfDate;
   * date.year; // => 2004
   * ```
   */
  get year(): number | undefined {
    return numberOf(this[NODE].year);
  }

  /**
   * The digits of each part as text, including any `X`.
   *
   * @example
   * ```ts
   * const date = parseEdtf('198X-06') as EdtfDate;
   * date.digits; // => { year: '198X', month: '06', day: undefined }
   * ```
   */
  get digits(): EdtfParts<string> {
    const { year, month, day } = this[NODE];
    return { year, month: month || undefined, day: day || undefined };
  }

  /**
   * Whether each part of the date is uncertain (`?`), approximate (`~`) or both (`%`).
   *
   * @example
   * ```ts
   * const date = parseEdtf('2004-~06') as EdtfDate;
   * date.qualifiers.year; // => { uncertain: false, approximate: false }
   * date.qualifiers.month; // => { uncertain: false, approximate: true }
   * ```
   */
  get qualifiers(): EdtfParts<EdtfQualifier> {
    const { qualifiers, month, day } = this[NODE];
    const of = (part: number): EdtfQualifier => ({
      uncertain: (bitsOf(qualifiers, part) & UNCERTAIN) !== 0,
      approximate: (bitsOf(qualifiers, part) & APPROXIMATE) !== 0,
    });
    return { year: of(YEAR), month: month ? of(MONTH) : undefined, day: day ? of(DAY) : undefined };
  }

  /**
   * Whether any part is marked as uncertain, with `?` or `%`.
   *
   * @example
   * ```ts
   * const date = parseEdtf('1984?') as EdtfDate;
   * date.isUncertain; // => true
   * ```
   */
  get isUncertain(): boolean {
    return (this[NODE].qualifiers & upToPart(UNCERTAIN, DAY)) !== 0;
  }

  /**
   * Whether any part is marked as approximate, with `~` or `%`.
   *
   * @example
   * ```ts
   * const date = parseEdtf('1984~') as EdtfDate;
   * date.isApproximate; // => true
   * ```
   */
  get isApproximate(): boolean {
    return (this[NODE].qualifiers & upToPart(APPROXIMATE, DAY)) !== 0;
  }
}

abstract class BaseDay extends BaseDate {
  /**
   * The month, from 1 to 12. It is `undefined` if it is left out or one of its digits is an `X`.
   *
   * @example
   * ```ts
   * const date = parseEdtf('2004-06-11') as EdtfDate;
   * date.month; // => 6
   * ```
   */
  get month(): number | undefined {
    return numberOf(this[NODE].month);
  }

  /**
   * The day of the month. It is `undefined` if it is left out or one of its digits is an `X`.
   *
   * @example
   * ```ts
   * const date = parseEdtf('2004-06-11') as EdtfDate;
   * date.day; // => 11
   * ```
   */
  get day(): number | undefined {
    return numberOf(this[NODE].day);
  }
}

/**
 * A year, a month or a day, which may be uncertain or have unspecified digits.
 *
 * @example
 * ```ts
 * const value = parseEdtf('2004-06~');
 * value.kind === 'date' && value.isApproximate; // => true
 * ```
 */
export class EdtfDate extends BaseDay {
  /**
   * Tells the kinds of EDTF value apart. Checking it narrows the type.
   *
   * @example
   * ```ts
   * parseEdtf('2004-06').kind; // => 'date'
   * ```
   */
  get kind(): 'date' {
    return 'date';
  }

  /**
   * How many digits of the year are significant, or `undefined` if the date does not say.
   *
   * @example
   * ```ts
   * const date = parseEdtf('1950S2') as EdtfDate;
   * date.significantDigits; // => 2
   * date.latest; // => '1999-12-31'
   * ```
   */
  get significantDigits(): number | undefined {
    return this[NODE].significant || undefined;
  }
}

/**
 * A day with a time. Its earliest and latest day are the day as written, whatever the offset.
 *
 * @example
 * ```ts
 * parseEdtf('1985-04-12T23:20:30-05:00').latest; // => '1985-04-12'
 * ```
 */
export class EdtfDateTime extends BaseDay {
  /**
   * Tells the kinds of EDTF value apart. Checking it narrows the type.
   *
   * @example
   * ```ts
   * parseEdtf('1985-04-12T23:20:30').kind; // => 'dateTime'
   * ```
   */
  get kind(): 'dateTime' {
    return 'dateTime';
  }

  /**
   * The hour, from 0 to 24.
   *
   * @example
   * ```ts
   * const time = parseEdtf('1985-04-12T23:20:30') as EdtfDateTime;
   * time.hour; // => 23
   * ```
   */
  get hour(): number {
    return Number(timeOf(this[NODE]).slice(0, 2));
  }

  /**
   * The minute, from 0 to 59.
   *
   * @example
   * ```ts
   * const time = parseEdtf('1985-04-12T23:20:30') as EdtfDateTime;
   * time.minute; // => 20
   * ```
   */
  get minute(): number {
    return Number(timeOf(this[NODE]).slice(3, 5));
  }

  /**
   * The second, which is 60 for a leap second.
   *
   * @example
   * ```ts
   * const time = parseEdtf('1985-04-12T23:20:30') as EdtfDateTime;
   * time.second; // => 30
   * ```
   */
  get second(): number {
    return Number(timeOf(this[NODE]).slice(6, 8));
  }

  /**
   * How many minutes the time is ahead of UTC, or `undefined` for a local time.
   *
   * @example
   * ```ts
   * const time = parseEdtf('1985-04-12T23:20:30+04:30') as EdtfDateTime;
   * time.offset; // => 270
   * ```
   */
  get offset(): number | undefined {
    const zone = timeOf(this[NODE]).slice(8);
    if (!zone) return undefined;
    const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
    // Subtracting from zero never gives -0.
    return zone[0] === '-' ? 0 - minutes : minutes;
  }
}

/**
 * A season, a quarter, a third or a half of a year.
 *
 * @example
 * ```ts
 * parseEdtf('2001-21').earliest; // => '2001-03-01'
 * ```
 */
export class EdtfSeason extends BaseDate {
  /**
   * Tells the kinds of EDTF value apart. Checking it narrows the type.
   *
   * @example
   * ```ts
   * parseEdtf('2001-21').kind; // => 'season'
   * ```
   */
  get kind(): 'season' {
    return 'season';
  }

  /**
   * The EDTF code of the season, from 21 to 41. Spring is 21, and the first quarter is 33.
   *
   * @example
   * ```ts
   * const date = parseEdtf('2001-21') as EdtfSeason;
   * date.season; // => 21
   * ```
   */
  get season(): number {
    return Number(this[NODE].month);
  }
}

/** The value of a node that is a date or a season. */
export function dateOrSeason(node: DateNode): EdtfDate | EdtfSeason {
  return node.kind === 'season' ? new EdtfSeason(node) : new EdtfDate(node);
}
