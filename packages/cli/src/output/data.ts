import type { Io } from '../run/io.js';
import { CONTROLS, escaped, printable } from '../text/characters.js';
import { withGuard } from '../text/formulas.js';
import { rememberingLast, textOf, type Column, type Value } from './columns.js';

function csvCell(value: Value, { stdout }: Io): string {
  if (typeof value === 'number') return String(value);
  const guarded = withGuard(textOf(value));
  const text = stdout.isTTY ? printable(guarded) : guarded;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function jsonValue(value: Value): string {
  return JSON.stringify(value ?? null).replace(CONTROLS, escaped);
}

function plainJson(value: Value): string {
  return typeof value === 'string' ? `"${value}"` : JSON.stringify(value ?? null);
}

/** A result as CSV. */
export function* csvLines<Row>(
  columns: readonly Column<Row>[],
  rows: Iterable<Row>,
  io: Io,
): Generator<string> {
  const cellOf = (value: Value): string => csvCell(value, io);
  const writers = columns.map(({ isPlain }) => (isPlain ? textOf : rememberingLast(cellOf)));
  yield columns.map(({ key }) => cellOf(key)).join(',');
  for (const row of rows) {
    let line = writers[0](columns[0].value(row));
    for (let i = 1; i < columns.length; i++) line += `,${writers[i](columns[i].value(row))}`;
    yield line;
  }
}

/** A result as a JSON array, with an object on each line. */
export function* jsonLines<Row>(
  columns: readonly Column<Row>[],
  rows: Iterable<Row>,
): Generator<string> {
  const writers = columns.map(({ isPlain }) => (isPlain ? plainJson : rememberingLast(jsonValue)));
  const names = columns.map(({ key }, i) => `${i ? ',' : '  {'} ${jsonValue(key)}: `);
  yield '[';
  // A line is held back until it is known whether a comma follows it.
  let held = '';
  for (const row of rows) {
    if (held) yield `${held} },`;
    held = '';
    for (let i = 0; i < columns.length; i++) held += names[i] + writers[i](columns[i].value(row));
  }
  if (held) yield `${held} }`;
  yield ']';
}
