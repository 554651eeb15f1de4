import type { Io } from '../run/io.js';
import { Bytes } from '../text/bytes.js';
import { CONTROLS, escaped, printable } from '../text/characters.js';
import { withGuard } from '../text/formulas.js';
import { addPlain, valueText, type Column, type Encoder, type Value } from './columns.js';
import { BATCH } from './terminal.js';

const [LINE_FEED, COMMA] = Buffer.from('\n,');
/** Text that CSV can hold as it is, with no quotes and no guard. */
const BARE = /^\w[\w .:/+-]*$/;

function csvCell(value: Value, { stdout }: Io): string {
  const plain = valueText(value);
  if (typeof value === 'number' || BARE.test(plain)) return plain;
  const text = stdout.isTTY ? printable(withGuard(plain)) : withGuard(plain);
  if (!/[",;\t\r\n]/.test(text)) return text;
  return `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`;
}

function jsonValue(value: Value): string {
  return JSON.stringify(value ?? null).replace(CONTROLS, escaped);
}

function plainJson(value: Value): string {
  return typeof value === 'string' ? `"${value}"` : JSON.stringify(value ?? null);
}

/** A function of a value that is mostly the same as last time, as a group's name is. */
function rememberingLast(convert: (value: Value) => string): (value: Value) => string {
  let last: Value;
  let text = convert(last);
  return (value) => {
    if (value !== last) text = convert(value);
    last = value;
    return text;
  };
}

/** Writes a result as CSV. */
export function csvEncoder<Row>(columns: readonly Column<Row>[], io: Io): Encoder<Row> {
  const cellOf = (value: Value): string => csvCell(value, io);
  const writers = columns.map(({ write, isPlain, value }): NonNullable<typeof write> => {
    const remembered = rememberingLast(cellOf);
    return write ?? ((row, out) => addPlain(out, isPlain ? value(row) : remembered(value(row))));
  });
  const out = new Bytes();
  out.addText(columns.map(({ key }) => cellOf(key)).join(','));
  return {
    *add(rows) {
      for (const row of rows) {
        // Many lines are handed on as one, which lacks its last line feed as any other line does.
        if (out.length >= BATCH) yield out.take();
        else out.addByte(LINE_FEED);
        for (let i = 0; i < writers.length; i++) {
          if (i) out.addByte(COMMA);
          writers[i](row, out);
        }
      }
    },
    end: () => [out.take()],
  };
}

/** Writes a result as a JSON array, with an object on each line. */
export function jsonEncoder<Row>(columns: readonly Column<Row>[]): Encoder<Row> {
  const writers = columns.map(({ isPlain }) => (isPlain ? plainJson : rememberingLast(jsonValue)));
  const names = columns.map(({ key }, i) => `${i ? ',' : '  {'} ${jsonValue(key)}: `);
  // A line is held back until it is known whether a comma follows it.
  let held = '';
  return {
    *add(rows) {
      for (const row of rows) {
        yield held ? `${held} },` : '[';
        held = '';
        for (let i = 0; i < columns.length; i++)
          held += names[i] + writers[i](columns[i].value(row));
      }
    },
    end: () => [held ? `${held} }` : '[', ']'],
  };
}
