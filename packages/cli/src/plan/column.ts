import { shapeOf, type CellShape } from '../values/shapes.js';
import { keywordsOf } from './words.js';

/** A column of a file, as far as its header and its first rows show it. */
export interface Column {
  readonly index: number;
  /** Its header; where it has none, its number from 1. */
  readonly name: string;
  /** The words of its header, which vocabularies are tried on. */
  readonly keywords: string;
  /** The cells of the sample that are not empty. */
  readonly values: readonly string[];
  /** The commonest shape of its values; `text` only if none is anything else. */
  readonly shape: CellShape;
  /** Whether over half of the values have that shape. */
  readonly isMostly: boolean;
}

const PROFILED_VALUES = 100;
const DOTTED_MONTH = /^(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d$/;

/** The first values, and some from all over the sample. */
function spread(values: readonly string[]): string[] {
  const step = Math.ceil(values.length / PROFILED_VALUES);
  return values.filter((_, i) => i < PROFILED_VALUES / 4 || i % step === 0);
}

/** Whether the numbers among some values are months such as `03.2019`, or years among months. */
function areNumbersMonths(values: readonly string[], shapes: readonly CellShape[]): boolean {
  const numbers = values.filter((_, i) => shapes[i] === 'number');
  // `1.2000` is as likely a number with four decimals.
  const isMonth = (value: string): boolean =>
    DOTTED_MONTH.test(value) && !/^[1-9]\d?\.\d\d00$/.test(value);
  return (
    (shapes.includes('month') || numbers.some(isMonth)) &&
    numbers.every((value) => DOTTED_MONTH.test(value) || /^[12]\d{3}$/.test(value))
  );
}

/** The column at a place in some rows of trimmed cells. */
export function columnOf(
  index: number,
  header: string | undefined,
  rows: readonly (readonly string[])[],
): Column {
  const values = rows.map((cells) => cells[index]).filter(Boolean);
  const some = spread(values);
  const shapes = some.map(shapeOf);
  const dateShapes = areNumbersMonths(some, shapes) ? /day|month|number/ : /day|month/;
  // One time among days makes them all times, and one day among months makes them all days.
  const dates = (['time', 'day'] as const).find((shape) => shapes.includes(shape)) ?? 'month';
  const counts = new Map<CellShape, number>();
  for (const each of shapes) {
    const shape = dateShapes.test(each) ? dates : each;
    if (shape !== 'text') counts.set(shape, (counts.get(shape) ?? 0) + 1);
  }
  const [shape, count] = [...counts].sort((a, b) => b[1] - a[1]).at(0) ?? ['text', 0];
  const name = header || String(index + 1);
  const isMostly = count * 2 > some.length;
  return { index, name, keywords: keywordsOf(header ?? ''), values, shape, isMostly };
}

/** Whether most values of a column have one of these shapes. */
export function holds(column: Column, ...shapes: CellShape[]): boolean {
  return column.isMostly && shapes.includes(column.shape);
}

/** Whether over half of the values of a column pass a test. */
export function mostly({ values }: Column, test: RegExp | ((value: string) => unknown)): boolean {
  const some = spread(values);
  const passed = some.filter((value) => (test instanceof RegExp ? test.test(value) : test(value)));
  return passed.length * 2 > some.length;
}

/** The last of some joined columns, which is the time of day if they have one. */
export function lastOf(columns: readonly Column[]): Column {
  return columns[columns.length - 1];
}
