import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { UTC } from '../../model/zone.js';
import { InputError } from '../../run/errors.js';
import { readClock } from '../values/clocks.js';
import { newConventions } from '../values/conventions.js';
import { readDate, readMonth } from '../values/dates.js';
import { readNumber } from '../values/numbers.js';
import { keywordsOf } from './words.js';

/** What a cell looks like. A `day` may be written with the time 00:00. */
export type Shape = 'month' | 'day' | 'time' | 'clock' | 'number' | 'text';

/** What the first values of a column look like. */
interface Profile {
  /** The commonest shape other than text, or the first of those that tie. */
  readonly shape: Shape;
  /** Whether over half of the values have it. */
  readonly isMostly: boolean;
}

const PROFILED_VALUES = 100;
const DOTTED_MONTH = /^(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d$/;

/** What a cell looks like, whatever the conventions of its file turn out to be. */
export function shapeOf(cell: string): Shape {
  if (!/\d/.test(cell)) return 'text';
  const conventions = newConventions({}, UTC);
  try {
    if (readNumber(cell, conventions) !== undefined) return 'number';
  } catch (error) {
    // Only a number can be too large.
    if (error instanceof InputError) return 'number';
    throw error;
  }
  try {
    const date = readDate(cell, conventions);
    if (date) return date.value % DAY_MS === 0 ? 'day' : 'time';
    if (readMonth(cell, conventions)) return 'month';
  } catch (error) {
    // Only a date can lack the digits of its year, or have an unknown zone.
    if (error instanceof InputError) return /\d:\d\d/.test(cell) ? 'time' : 'day';
    throw error;
  }
  return readClock(cell) ? 'clock' : 'text';
}

/** Whether the numbers among some values are months such as `03.2019`, or years among months. */
function areNumbersMonths(numbers: readonly string[], shapes: readonly Shape[]): boolean {
  const dotted = numbers.filter((value) => DOTTED_MONTH.test(value));
  // `1.2000` is as likely a number with four decimals.
  const hasMonths =
    shapes.includes('month') || dotted.some((value) => !/^[1-9]\d?\.\d\d00$/.test(value));
  return (
    hasMonths && numbers.every((value) => DOTTED_MONTH.test(value) || /^[12]\d{3}$/.test(value))
  );
}

function profileOf(values: readonly string[]): Profile {
  let shapes = values.map(shapeOf);
  const numbers = values.filter((_, i) => shapes[i] === 'number');
  if (areNumbersMonths(numbers, shapes))
    shapes = shapes.map((shape) => (shape === 'number' ? 'month' : shape));
  // One time among days makes them all times, and one day among months makes them all days.
  const dates = (['time', 'day'] as const).find((shape) => shapes.includes(shape)) ?? 'month';
  const counts = new Map<Shape, number>();
  for (const each of shapes) {
    const shape = each === 'day' || each === 'month' ? dates : each;
    if (shape !== 'text') counts.set(shape, (counts.get(shape) ?? 0) + 1);
  }
  const [shape, count] = [...counts].sort((a, b) => b[1] - a[1]).at(0) ?? ['text', 0];
  return { shape, isMostly: count * 2 > values.length };
}

/** A column of a file, as far as its header and its first rows show it. */
export class Column {
  readonly index: number;
  /** Its header; where it has none, its number from 1. */
  readonly name: string;
  readonly keywords: string;
  readonly #sample: readonly string[][];
  #values: string[] | undefined;
  #profile: Profile | undefined;

  constructor(index: number, header: string | undefined, sample: readonly string[][]) {
    this.index = index;
    this.name = header || String(index + 1);
    this.keywords = keywordsOf(header ?? '');
    this.#sample = sample;
  }

  /** The cells of the sample that are not empty. */
  get values(): readonly string[] {
    this.#values ??= this.#sample.map((cells) => cells[this.index]?.trim() ?? '').filter(Boolean);
    return this.#values;
  }

  /** What the values are; `text` only if none is anything else. */
  get shape(): Shape {
    return this.#profiled().shape;
  }

  /** Whether most values have one of these shapes. */
  holds(...shapes: Shape[]): boolean {
    return this.#profiled().isMostly && shapes.includes(this.shape);
  }

  /** Whether over half of the values pass a test. */
  mostly(test: (value: string) => unknown): boolean {
    const some = this.#spread();
    return some.filter((value) => test(value)).length * 2 > some.length;
  }

  #profiled(): Profile {
    this.#profile ??= profileOf(this.#spread());
    return this.#profile;
  }

  /** The first values, and some from all over the sample. */
  #spread(): string[] {
    const step = Math.ceil(this.values.length / PROFILED_VALUES);
    return this.values.filter((_, i) => i < PROFILED_VALUES / 4 || i % step === 0);
  }
}
