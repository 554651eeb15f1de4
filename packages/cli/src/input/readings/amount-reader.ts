import { tryParseDuration } from '@spanwise/duration-parse';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { HOUR } from '../../model/units.js';
import { RowError } from '../../run/errors.js';
import { noteWorkingDays } from '../layout/working-days.js';
import type { Column } from '../table/column.js';
import type { Row } from '../table/rows.js';
import { listed, type Table } from '../table/table.js';
import { durationOptions, readLength, readMarked } from '../values/amounts.js';

/** Reads one column as durations, in hours, or as numbers that all have one sign or none. */
export class AmountReader {
  readonly columns: Column[];
  unit = '';
  readonly #table: Table;
  readonly #isDurations: boolean;

  constructor(table: Table, columns: Column[]) {
    this.#table = table;
    this.columns = columns;
    const isDuration = (value: string): boolean =>
      /^-?\d+:\d\d/.test(value) || (/\p{L}/u.test(value) && !!tryParseDuration(value));
    this.#isDurations =
      columns[0].values.some(isDuration) &&
      columns[0].mostly((value) => isDuration(value) || Number(value) === 0);
    if (this.#isDurations) this.unit = 'hours';
    if (this.#isDurations) noteWorkingDays(table, columns[0]);
    if (this.#isDurations && columns[0].values.every((value) => /^[\d.,\s]+m?$/i.test(value)))
      table.note(
        `the m in ${listed(columns)} is read as minutes; if it is metres or millions, take it out of the cells`,
      );
  }

  get description(): string {
    return `${listed(this.columns)}, ${this.#isDurations ? 'durations, as hours' : 'numbers'}`;
  }

  read(row: Row): number {
    const { conventions, flags } = this.#table;
    const text = row.joined(this.columns);
    if (!text) return NaN;
    if (this.#isDurations) {
      const { days, millis } = readLength(text, durationOptions(flags), conventions);
      return (days * DAY_MS + millis) / HOUR;
    }
    const marked = readMarked(text, conventions);
    if (!marked) throw new RowError(`${quote(text)} is not a number`);
    this.unit ||= marked.mark;
    if (marked.mark && marked.mark !== this.unit)
      throw new RowError(`${quote(text)} is not in ${this.unit}, as earlier rows are`);
    return marked.amount;
  }
}
