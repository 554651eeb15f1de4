import { formatDay } from '@spanwise/range-core/internal/calendar';
import { settingsOf, type EdtfOptions } from './options.js';
import { readNode } from './read/node-of.js';

/** The first and the last day that EDTF text can mean. Both days are included. */
export interface EdtfBounds {
  /** The earliest day as ISO 8601 text, or `undefined` if the start is open or unknown. */
  earliest: string | undefined;
  /** The latest day as ISO 8601 text, or `undefined` if the end is open or unknown. */
  latest: string | undefined;
}

/** A day number as text; `undefined` for an end that is open or unknown. */
export function dayText(day: number): string | undefined {
  return isFinite(day) ? formatDay(day) : undefined;
}

/**
 * Returns the earliest and the latest day that EDTF text can mean. They are the same as on the
 * value of `parseEdtf`, but this function adds far less to a bundle.
 *
 * @throws `INVALID_TEXT` if the text is not EDTF or names no real date, and `REVERSED_RANGE` if an
 * interval ends before it starts.
 * @example
 * ```ts
 * edtfBounds('198X'); // => { earliest: '1980-01-01', latest: '1989-12-31' }
 * edtfBounds('2004-06/..'); // => { earliest: '2004-06-01', latest: undefined }
 * ```
 */
export function edtfBounds(text: string, options?: EdtfOptions): EdtfBounds {
  const { first, last } = readNode(text, settingsOf(options));
  return { earliest: dayText(first), latest: dayText(last) };
}
