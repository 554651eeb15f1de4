import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import { dateAdviceFor } from '../layout/doubts.js';
import { ClockChanges, expectDates, fieldOf, type Field } from '../layout/fields.js';
import { noteUnusedZone } from '../layout/stated-zone.js';
import { chooseTimeColumns } from '../layout/time-column.js';
import { readRows, type Row } from '../table/rows.js';
import { listed } from '../table/table.js';
import { NUMBERS } from '../values/types.js';
import type { TableReading } from './reading.js';
import { chooserOf } from './row-spans.js';

/** Reads the one time of each row of a table. */
export class TimeReader {
  readonly field: Field;
  /** The time of the row that was last read. */
  written: Written = { kind: 'number', value: 0, offset: undefined };
  readonly #reading: TableReading;
  readonly #changes: ClockChanges;

  /** `name` is the column that a flag gave, if one did. */
  constructor(reading: TableReading, name: string | undefined, { needsTimeOfDay = false } = {}) {
    const { table, datesFor } = reading;
    const chooser = chooserOf(table, reading);
    const columns = chooseTimeColumns(chooser, name, { needsTimeOfDay });
    this.field = fieldOf(table, chooser.typing, columns);
    if (datesFor) expectDates(table, this.field, datesFor);
    if (this.field.type.family === 'date') noteUnusedZone(table, { '--time': columns });
    const advice = this.field.type === NUMBERS && dateAdviceFor(columns[0]);
    if (advice) table.note(`the values of ${listed(columns)} are read as plain numbers; ${advice}`);
    this.#reading = reading;
    this.#changes = new ClockChanges(table);
  }

  read(row: Row): void {
    const written = this.field.read(row);
    if (!written) throw new RowError('the value is missing');
    this.written = written;
  }

  /** Takes the time that was last read for good, and returns its place on the axis. */
  keep({ line }: Row): number {
    const { axis } = this.#reading;
    axis.adopt(this.written.kind);
    this.#changes.watch(this.written, line);
    return axis.zone.place(this.written);
  }

  /** Tells what was doubtful, once all rows have been read. */
  note(): void {
    this.#changes.note();
  }
}

/** Reads a table with one time in each row as instants. */
export async function readInstants(reading: TableReading, name: string | undefined): Promise<void> {
  const { table, axis, filter, sink, stream, isOrdered } = reading;
  const times = new TimeReader(reading, name, { needsTimeOfDay: axis.kind === 'time' });
  const { columns, type, description } = times.field;
  const facts = reading.begin({ columns, type, descriptions: [`instant: ${description}`] });
  await readRows(table, {
    columns: [...columns, ...facts.columns],
    otherColumns: facts.otherColumns,
    filter,
    stream,
    isOrdered,
    read(row) {
      times.read(row);
      facts.read(row);
    },
    keep(row) {
      const at = times.keep(row);
      sink(at, at, facts.factsOf(row));
    },
  });
  times.note();
}
