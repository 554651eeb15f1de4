import { clockText } from '../text/times.js';
import type { Written } from '../text/written.js';

/** A day, a time on a day, or a time of day, from a format that knows it to be one. */
export interface TimeCell extends Written {
  readonly kind: 'day' | 'time' | 'clock';
}

/** A length of time. Months and days count on the calendar, and only Parquet has them. */
export interface LengthCell {
  readonly kind: 'length';
  readonly months: number;
  readonly days: number;
  readonly millis: number;
}

/** A number that is written in a way of its own, such as `1.50` or `00420`. */
export interface NumeralCell {
  readonly kind: 'numeral';
  readonly value: number;
  readonly text: string;
}

/** A spreadsheet's error, such as `#DIV/0!`. */
export interface ErrorCell {
  readonly kind: 'error';
  readonly text: string;
  /** Why there is no value, as a message. */
  readonly cause: string;
}

/**
 * A value of a table. An empty cell is `''`, and text may have space around it. A number is finite.
 * One that a double would round is text with all its digits, and a time with no end is `infinity`.
 */
export type Cell = string | number | TimeCell | LengthCell | NumeralCell | ErrorCell;

/** The cells of a row. It may be short, or have holes, and those cells are empty. */
export type Cells = readonly (Cell | undefined)[];

/** A length that has no months and no days. */
export function lengthCell(millis: number): LengthCell {
  return { kind: 'length', months: 0, days: 0, millis };
}

function lengthText({ months, days, millis }: LengthCell): string {
  if (months || days) return `P${months ? `${months}M` : ''}${days}DT${millis / 1000}S`;
  return (millis < 0 ? '-' : '') + clockText(Math.abs(millis));
}

function timeText({ kind, value, offset, unit }: TimeCell): string {
  if (kind === 'clock') return clockText(value - (offset ?? 0)) + (offset === undefined ? '' : 'Z');
  const [day, clock] = new Date(value - (offset ?? 0)).toISOString().split(/T|(?:\.000)?Z/);
  if (kind === 'time') return `${day}T${clock}${offset === undefined ? '' : 'Z'}`;
  return unit ? day.slice(0, unit === 'month' ? -3 : -6) : day;
}

/** A cell as a CSV file would have it: for a header, a group, a message or a copy in the result. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell !== 'object') return cell === undefined ? '' : String(cell);
  if (cell.kind === 'numeral' || cell.kind === 'error') return cell.text;
  return cell.kind === 'length' ? lengthText(cell) : timeText(cell);
}

/** Whether a row has nothing in it. */
export function isBlank(cells: Cells): boolean {
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (cell !== undefined && (typeof cell !== 'string' || cell.trim())) return false;
  }
  return true;
}
