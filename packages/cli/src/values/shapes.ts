import { readClock } from './clocks.js';
import { DateReader } from './dates.js';
import { isNumber } from './numbers.js';

/** What a cell looks like. A `day` may be written with the time 00:00, and a `clock` has no date. */
export type CellShape = 'month' | 'day' | 'time' | 'clock' | 'number' | 'text';

const DATES = new DateReader('months');
const COMPACT_DATES = new DateReader('compact');

/** What a cell looks like, whatever the conventions of its file turn out to be. */
export function shapeOf(cell: string): CellShape {
  if (!/\d/.test(cell)) return 'text';
  if (isNumber(cell)) return 'number';
  return DATES.shapeOf(cell) ?? (isNaN(readClock(cell)) ? 'text' : 'clock');
}

/** Whether a cell is such as `20240305` or `202403051430`. */
export function isCompactDate(cell: string): boolean {
  // Ten digits are also seconds since 1970, which begin with 19 or 20 only from 2030 to 2036.
  const start = cell.length === 10 ? /^(?:19|20)/ : /^[1-9]/;
  return start.test(cell) && COMPACT_DATES.shapeOf(cell) !== undefined;
}
