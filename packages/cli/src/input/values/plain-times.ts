import { DAY_MS, dayNumber, daysInMonth } from '@spanwise/range-core/internal/calendar';
import type { Written } from '../../model/written.js';

const ZERO = 48;
const SPACE = 32;
const HYPHEN = 45;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;
const LENGTH = '2025-03-03T09:00:00'.length;

/** Two digits as a number, or else a negative one. `NaN` would turn all sums into slower floats. */
function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : -1;
}

function hasMarks(cell: string): boolean {
  const between = cell.charCodeAt(10);
  return (
    (between === LETTER_T || between === SPACE) &&
    cell.charCodeAt(4) === HYPHEN &&
    cell.charCodeAt(7) === HYPHEN &&
    cell.charCodeAt(13) === COLON &&
    cell.charCodeAt(16) === COLON
  );
}

/**
 * Reads a time such as `2025-03-03T09:00:00Z` or `2025-03-03 09:00:00`, and leaves all else to the
 * general reader. Large files are mostly written so, and this takes half the time.
 */
export function readPlainTime(cell: string): Written | undefined {
  const isUtc = cell.length === LENGTH + 1 && cell.charCodeAt(LENGTH) === LETTER_Z;
  if ((!isUtc && cell.length !== LENGTH) || !hasMarks(cell)) return undefined;
  const century = pairAt(cell, 0);
  const yearOfCentury = pairAt(cell, 2);
  const month = pairAt(cell, 5);
  const day = pairAt(cell, 8);
  const hour = pairAt(cell, 11);
  const minute = pairAt(cell, 14);
  const second = pairAt(cell, 17);
  if (century < 0 || yearOfCentury < 0 || hour < 0 || minute < 0 || second < 0) return undefined;
  const year = century * 100 + yearOfCentury;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const value = dayNumber(year, month, day) * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000;
  return { kind: 'time', value, offset: isUtc ? 0 : undefined };
}
