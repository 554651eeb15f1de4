// A date keeps its qualifiers in one number: two bits each for year, month and day, from the lowest.

/** The bit of `?`. */
export const UNCERTAIN = 1;
/** The bit of `~`. */
export const APPROXIMATE = 2;
/** The mark for each combination of the two bits. */
export const MARKS = ['', '?', '~', '%'];

/** The place of the year among the parts of a date. */
export const YEAR = 0;
/** The place of the month or season. */
export const MONTH = 1;
/** The place of the day. */
export const DAY = 2;

/** The qualifiers that put `bits` on one part. */
export function onPart(bits: number, part: number): number {
  return bits << (2 * part);
}

/** The qualifiers that put `bits` on a part and on all to its left. */
export function upToPart(bits: number, part: number): number {
  let qualifiers = 0;
  for (let each = YEAR; each <= part; each++) qualifiers |= onPart(bits, each);
  return qualifiers;
}

/** The bits that qualifiers put on one part. */
export function bitsOf(qualifiers: number, part: number): number {
  return (qualifiers >> (2 * part)) & (UNCERTAIN | APPROXIMATE);
}
