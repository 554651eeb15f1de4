import type { SchemaElement } from 'hyparquet';
import { DAY_MS } from '../../text/calendar.js';
import { lengthCell, type Cell } from '../cells.js';
import type { Hint } from './hints.js';

/** Makes a cell of a value that is not null. */
export type CellMaker = (value: never) => Cell;

const PER_MILLI = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
/** The times whose year has four digits. Databases write one far outside them for no end. */
const [FIRST_TIME, LAST_TIME] = [Date.parse('0000-01-01'), Date.UTC(10_000, 0, 1)];
const LARGEST_INT64 = 2 ** 63;
const PERIOD_MILLIS: Record<string, number> = { h: 3_600_000, min: 60_000, t: 60_000, s: 1000 };

function datedCell(kind: 'day' | 'time', value: number, offset?: number): Cell {
  if (value >= FIRST_TIME && value < LAST_TIME) return { kind, value, offset };
  return value < 0 ? '-infinity' : 'infinity';
}

/** A count of some unit in whole milliseconds. A double holds microseconds exactly until 2255. */
function millisOfCount(count: bigint | number, perMilli: number): number {
  const near = Number(count);
  if (Number.isSafeInteger(near)) return Math.floor(near / perMilli);
  if (Math.abs(near) === LARGEST_INT64) return near * Infinity;
  return perMilli < 1 ? near / perMilli : Number(BigInt(count) / BigInt(perMilli));
}

const hexOf = (bytes: Uint8Array): string => `0x${Buffer.from(bytes).toString('hex')}`;

const UTF8 = new TextDecoder();
const stringCell = (bytes: Uint8Array): string => UTF8.decode(bytes);

/** Bytes with no type are text in older files, and ids in newer ones. */
function cellOfBytes(bytes: Uint8Array): Cell {
  const text = stringCell(bytes);
  return /(?![\t\n\r])[\p{Cc}\ufffd]|^[\t\n\r]|[\t\n\r]$/u.test(text) ? hexOf(bytes) : text;
}

function plainCell(value: unknown): Cell {
  if (typeof value === 'string') return value;
  if (typeof value === 'number')
    return Number.isFinite(value) ? value : Number.isNaN(value) ? '' : String(value);
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Uint8Array) return cellOfBytes(value);
  return typeof value === 'boolean' ? String(value) : '';
}

function decimalCell(stored: Uint8Array | bigint | number, scale: number): Cell {
  const units =
    stored instanceof Uint8Array ? BigInt.asIntN(stored.length * 8, BigInt(hexOf(stored))) : stored;
  if (Math.abs(Number(units)) < 1e15) return Number(units) / 10 ** scale;
  const digits = String(units)
    .replace('-', '')
    .padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, '');
  const text = (units < 0 ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
  const value = Number(text);
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return text;
  return String(value) === text ? value : { kind: 'numeral', value, text };
}

function intervalCell({ buffer, byteOffset }: Uint8Array): Cell {
  const view = new DataView(buffer, byteOffset, 12);
  const [months, days, millis] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return { kind: 'length', months, days, millis };
}

/** A float has about seven digits, and the rest of its double is noise. */
function floatCell(value: number): Cell {
  const short = Number(value.toPrecision(7));
  return plainCell(Math.fround(short) === value ? short : value);
}

function periodCell(count: number, frequency: string): Cell {
  // pandas counts this for a missing period.
  if (count === -LARGEST_INT64) return '';
  const unit = frequency === 'M' ? 'month' : /^[AY](?:-DEC)?$/.test(frequency) ? 'year' : undefined;
  if (unit) {
    const value = Date.UTC(1970, unit === 'month' ? count : count * 12);
    return { kind: 'day', value, offset: undefined, unit };
  }
  if (frequency === 'D') return datedCell('day', count * DAY_MS);
  const millis = PERIOD_MILLIS[frequency.toLowerCase()];
  if (millis) return datedCell('time', count * millis);
  const cause = `a pandas period of the frequency ${frequency} is not read; write its start_time instead`;
  return { kind: 'error', text: `${frequency} ${count}`, cause };
}

/** How the values of a column become cells. INT96 values come as epoch nanoseconds. */
export function cellMakerOf(
  { type, converted_type: oldType, logical_type: logical, scale }: SchemaElement,
  { unitsPerMilli, frequency, isWallTime }: Hint,
  hasZonedClocks: boolean,
): CellMaker {
  const [oldKind, oldUnit = 'NANOS'] = (oldType ?? '').split('_');
  const kind = type === 'INT96' ? 'TIMESTAMP' : oldKind || logical?.type;
  const stated = logical?.type === 'TIME' || logical?.type === 'TIMESTAMP' ? logical : undefined;
  const perMilli = PER_MILLI[stated?.unit ?? (oldUnit as 'NANOS')];
  if (frequency) return (count: bigint) => periodCell(Number(count), frequency);
  if (unitsPerMilli)
    return (count: bigint) =>
      lengthCell(millisOfCount(count, kind === 'TIME' ? perMilli : unitsPerMilli));
  if (kind === 'TIMESTAMP') {
    const offset = (stated?.isAdjustedToUTC ?? !isWallTime) ? 0 : undefined;
    return (count: bigint) => datedCell('time', millisOfCount(count, perMilli), offset);
  }
  if (kind === 'TIME') {
    const offset = stated?.isAdjustedToUTC && hasZonedClocks ? 0 : undefined;
    return (count: bigint) => ({ kind: 'clock', value: millisOfCount(count, perMilli), offset });
  }
  if (kind === 'DATE') return (days: number) => datedCell('day', days * DAY_MS);
  if (kind === 'DECIMAL') {
    const places = logical?.type === 'DECIMAL' ? logical.scale : (scale ?? 0);
    return (stored: bigint) => decimalCell(stored, places);
  }
  if (/^(?:UTF8|STRING|ENUM|JSON)$/.test(kind ?? '')) return stringCell;
  if (kind === 'INTERVAL') return intervalCell;
  return type === 'FLOAT' ? floatCell : plainCell;
}
