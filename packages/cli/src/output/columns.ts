import type { Axis } from '../model/axis.js';
import type { Bytes } from '../text/bytes.js';
import { HOUR } from '../text/calendar.js';
import { addTime } from '../text/times.js';
import { rounded } from '../text/wording.js';
import { lengthText } from './lengths.js';
import type { Bar } from './pictures/picture.js';

/** What a cell of a result can hold. A list is an array in JSON, and text elsewhere. */
export type Value = string | number | readonly (string | number)[] | undefined;

/** A column of a result. */
export interface Column<Row> {
  /** The name in JSON and CSV. A column without one is for people, and shows only in the table. */
  readonly key?: string;
  /** The heading in the table, if it is not the key. */
  readonly title?: string;
  readonly isRightAligned?: boolean;
  /** Whether every value is ASCII that the program wrote, which needs no check or escape. */
  readonly isPlain?: boolean;
  readonly value: (row: Row) => Value;
  /** Adds the value to a line of CSV, where that is faster than making its text first. */
  readonly write?: (row: Row, out: Bytes) => void;
  /** What the table shows, if not the value. */
  readonly shown?: (row: Row) => Value;
}

/** A value as text. */
export function valueText(value: Value): string {
  if (typeof value === 'string') return value;
  // A template would put each number's text in V8's cache, and so keep millions alive for a while.
  if (Number.isFinite(value)) return JSON.stringify(value);
  return typeof value === 'object' ? value.join(', ') : `${value ?? ''}`;
}

/** Adds a value that needs no quotes. */
export function addPlain(out: Bytes, value: Value): void {
  if (Number.isFinite(value)) out.addNumber(value as number);
  else out.addText(valueText(value));
}

/** Turns the rows of a result into the lines of one format, as they come. */
export interface Encoder<Row> {
  add(rows: Iterable<Row>): Iterable<string>;
  /** What was held back, and what closes the output. */
  end(): Iterable<string>;
}

/** The column for `--by`, if the flag was used. */
export function groupColumn(by?: readonly string[]): Column<{ readonly group: string }>[] {
  return by === undefined ? [] : [{ key: 'by', title: by.join(' / '), value: (row) => row.group }];
}

/** The columns for the group of a span, if there is `--by`, and for its two ends. */
export function spanColumns(axis: Axis, by?: readonly string[]): Column<Bar>[] {
  const endColumn = (
    key: string,
    placeOf: (bar: Bar) => number,
    value: (bar: Bar) => Value,
  ): Column<Bar> => ({
    key,
    isPlain: true,
    value,
    write(bar, out) {
      const at = placeOf(bar);
      if (axis.kind === 'time') addTime(out, Math.round(at), axis.zone.wallTimeAt(at) - at);
      else addPlain(out, value(bar));
    },
  });
  return [
    ...groupColumn(by),
    endColumn(
      'start',
      (bar) => bar.begin,
      (bar) => axis.show(bar.begin),
    ),
    endColumn(
      'end',
      (bar) => bar.end,
      (bar) => axis.showEnd(bar.end),
    ),
  ];
}

/** The column of lengths, which only the table has. */
export function lengthColumn(axis: Axis): Column<Bar> {
  const value = (bar: Bar): string => lengthText(axis, axis.lengthOf(bar.begin, bar.end));
  return { title: 'length', isRightAligned: true, isPlain: true, value };
}

/** A column of numbers, which the table may show in another way. */
export function numberColumn<Row>(
  key: string,
  value: (row: Row) => number | undefined,
  show?: (number: number) => Value,
): Column<Row> {
  const shown = show && ((row: Row): Value => show(value(row) ?? 0));
  return { key, isRightAligned: true, isPlain: true, value, shown };
}

/** The column `hours`, which the table rounds. */
export function hoursColumn<Row>(millisOf: (row: Row) => number): Column<Row> {
  return numberColumn('hours', (row) => millisOf(row) / HOUR, rounded);
}

/**
 * A column of text for each kept name of a file, with a `prefix` such as `a.`. A name that the result
 * has `reserved` for itself, in any case, becomes such as `row.start`. One that comes twice is numbered.
 */
export function keptColumns<Row>(
  names: readonly string[],
  cellsOf: (row: Row) => readonly string[],
  { prefix = '', reserved = [] }: { prefix?: string; reserved?: readonly string[] },
): Column<Row>[] {
  const keys = new Set<string>();
  return names.map((name, i) => {
    const plain = reserved.includes(name.toLowerCase()) ? `row.${name}` : name;
    let key = plain;
    for (let n = 2; keys.has(key) || (key !== name && names.includes(key)); n++)
      key = `${plain} (${n})`;
    keys.add(key);
    return { key: prefix + key, value: (row) => cellsOf(row)[i] ?? '' };
  });
}
