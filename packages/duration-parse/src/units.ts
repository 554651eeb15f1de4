import { choiceOf } from '@spanwise/range-core/internal/checks';

/** The fields of a duration, from the largest to the smallest. */
export const FIELDS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
] as const;

/** The names of all the units, with the two that the parsers give as fractions of a millisecond. */
export const FINE_FIELDS = [...FIELDS, 'microseconds', 'nanoseconds'] as const;

/** The name of a field of a duration. */
export type DurationUnit = (typeof FIELDS)[number];

/** A duration as plain fields, ready for Luxon's `plus`. Fields that are zero are left out. */
export type DurationFields = { [Unit in DurationUnit]?: number };

/**
 * Unit words of a language, each with its unit. `'and'` marks a word that joins two parts. A key is
 * a word that follows its number, or else:
 *
 * - `saa #`: words around the number, which stands at `#`;
 * - `yomayim=2`: a word that holds its own number;
 * - `м?months`: a meaning that holds only where the parts beside it agree;
 * - `#,#`, with `'and'`: the decimal mark.
 */
export type UnitTable = Readonly<Record<string, DurationUnit | 'and'>>;

// Inside the package a unit is its index in `FINE_FIELDS`.
/** The index of the years. */
export const YEARS = 0;
/** The index of the months. */
export const MONTHS = 1;
/** The index of the weeks, the largest unit of a fixed length. */
export const WEEKS = 2;
/** The index of the days. */
export const DAYS = 3;
/** The index of the hours. */
export const HOURS = 4;
/** The index of the minutes. */
export const MINUTES = 5;
/** The index of the seconds. */
export const SECONDS = 6;
/** The index of the milliseconds. */
export const MILLISECONDS = 7;
/** The index of the microseconds. */
export const MICROSECONDS = 8;
/** The index of the nanoseconds, the smallest unit. */
export const NANOSECONDS = 9;

/** The units of the time of day. */
export const TIME = [HOURS, MINUTES, SECONDS, MILLISECONDS];

/** Each unit in milliseconds; years and months at their Gregorian average. */
export const MILLIS = [31_556_952_000, 2_629_746_000, 6048e5, 864e5, 36e5, 6e4, 1e3, 1, 1e-3, 1e-6];

const WORDS = [
  'y yr yrs year years',
  'mo mos mon mons mth mths month months',
  'w wk wks week weeks',
  'd day days',
  'h hr hrs hour hours',
  'm min mins minute minutes',
  's sec secs second seconds',
  'ms msec msecs milli millis millisec millisecs millisecond milliseconds',
  'us µs μs usec usecs µsec µsecs μsec μsecs micro micros microsec microsecs microsecond microseconds',
  'ns nsec nsecs nano nanos nanosec nanosecs nanosecond nanoseconds',
];

/** The English unit words in lower case, each with its unit. */
export const ENGLISH: ReadonlyMap<string, number> = new Map(
  WORDS.flatMap((words, unit) => words.split(' ').map((word) => [word, unit] as const)),
);

/** The index of a unit that a caller named. */
export function unitOf(option: string, name: unknown): number {
  return FIELDS.indexOf(choiceOf(option, name, FIELDS));
}
