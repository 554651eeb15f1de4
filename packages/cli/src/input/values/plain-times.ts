import { DAY_MS, dayNumber, daysInMonth } from '@spanwise/range-core/internal/calendar';
import type { Written } from '../../model/written.js';

const ZERO = 48;
const SPACE = 32;
const HYPHEN = 45;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;
const LENGTH = '2025-03-03T09:00:00'.length;
/** It holds nothing from one call to the next. */
const SCRATCH = new DataView(new ArrayBuffer(LENGTH + 1));

/** The number that two bytes spell, or else a negative one. `NaN` would make slower floats of all sums. */
const PAIRS = new Int8Array(2 ** 16).fill(-1);
for (let n = 0; n < 100; n++) PAIRS[(ZERO + Math.floor(n / 10)) * 256 + ZERO + (n % 10)] = n;

function hasMarks(bytes: DataView, from: number): boolean {
  const between = bytes.getUint8(from + 10);
  return (
    (between === LETTER_T || between === SPACE) &&
    bytes.getUint8(from + 4) === HYPHEN &&
    bytes.getUint8(from + 7) === HYPHEN &&
    bytes.getUint8(from + 13) === COLON &&
    bytes.getUint8(from + 16) === COLON
  );
}

/**
 * Reads a time such as `2025-03-03T09:00:00Z` or `2025-03-03 09:00:00`, and leaves all else to the
 * general reader. Large files are mostly written so, and their bytes are three times as quick to
 * read as their text.
 */
export function plainTimeAt(bytes: DataView, from: number, to: number): Written | undefined {
  const length = to - from;
  const isUtc = length === LENGTH + 1 && bytes.getUint8(from + LENGTH) === LETTER_Z;
  if ((!isUtc && length !== LENGTH) || !hasMarks(bytes, from)) return undefined;
  const century = PAIRS[bytes.getUint16(from)];
  const yearOfCentury = PAIRS[bytes.getUint16(from + 2)];
  const month = PAIRS[bytes.getUint16(from + 5)];
  const day = PAIRS[bytes.getUint16(from + 8)];
  const hour = PAIRS[bytes.getUint16(from + 11)];
  const minute = PAIRS[bytes.getUint16(from + 14)];
  const second = PAIRS[bytes.getUint16(from + 17)];
  if (century < 0 || yearOfCentury < 0 || hour < 0 || minute < 0 || second < 0) return undefined;
  const year = century * 100 + yearOfCentury;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const value = dayNumber(year, month, day) * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000;
  return { kind: 'time', value, offset: isUtc ? 0 : undefined };
}

/** The same for a cell whose bytes are not at hand. */
export function readPlainTime(cell: string): Written | undefined {
  if (cell.length !== LENGTH && cell.length !== LENGTH + 1) return undefined;
  for (let i = 0; i < cell.length; i++) SCRATCH.setUint8(i, Math.min(cell.charCodeAt(i), 0xff));
  return plainTimeAt(SCRATCH, 0, cell.length);
}
