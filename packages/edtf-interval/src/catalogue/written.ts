// What the reader makes of catalogue text, before any of it is placed on the calendar.

/** A stretch of a period, as fractions of its length. */
export interface Share {
  readonly from: number;
  readonly to: number;
  /** Which half, third or quarter it is, if it was written as one. */
  readonly index?: number;
}

/** What the number of a date counts. An `ordinal` waits for a later date to say. */
export type Scale = 'year' | 'decade' | 'hundreds' | 'century' | 'millennium' | 'ordinal';

/** What joins a date to the one before it. */
export type Link = 'dash' | 'slash' | 'or' | 'and' | 'comma' | 'semicolon';

/** One date as it was written. It may leave out what its neighbours say: `9–10 May 1909`. */
export interface WrittenDate {
  readonly at: number;
  /** The bits of `qualifiers.ts`. */
  qualifiers: number;
  readonly link?: Link;
  share?: Share;
  /** The digits of the year, of the first year of a decade, or of the ordinal of a century. */
  digits?: string;
  /** Whether the first digits were left to the date before, as in `1830–41`. */
  isCutShort?: boolean;
  scale?: Scale;
  era?: 'BC' | 'AD';
  /** Whether the era stood before the number, and so covers the dates that follow. */
  isEraFirst?: boolean;
  /** The month, or the EDTF code of a season. */
  month?: number;
  day?: number;
  /** Whether the month was written as a number. */
  isInDigits?: boolean;
  /** Whether the year stood before the month, and so covers the dates that follow. */
  isYearFirst?: boolean;
}

/** How a word such as `before` turns a date into a limit. */
export type Limit = 'before' | 'notAfter' | 'after' | 'notBefore' | 'ongoing' | 'between';

/** A date, or a range from the first of some dates to the last. */
export interface Item {
  readonly dates: WrittenDate[];
  readonly limit?: Limit;
}

/** The dates of one event. */
export interface Dates {
  readonly items: readonly Item[];
  /** Whether just one of the items is meant, or all. */
  readonly isChoice: boolean;
}
