import { tryParseDuration } from '@spanwise/duration-parse';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { RowError } from '../errors.js';
import { counted } from '../output/numbers.js';
import { HOUR } from '../units.js';
import { flagTypesFor } from './ends.js';
import { ClockChanges, expectDates, explain, fieldOf } from './fields.js';
import type { InputFlags } from './flags.js';
import { groupColumns, GroupNames, sortedGroups } from './groups.js';
import { Chooser } from './layout/choose.js';
import type { Column } from './layout/column.js';
import { noteUnusedZone } from './layout/stated-zone.js';
import { chooseTimeColumns } from './layout/time-column.js';
import { TIME } from './layout/words.js';
import { NO_ROWS, readRows, type Row } from './rows.js';
import { listed, namedColumns, withTable, type Table } from './table.js';
import { durationOptions, readLength, readMarked } from './values/amounts.js';
import { readWindow, type Pair } from './values/flag-values.js';
import { DATES, type PointType } from './values/types.js';
import type { Written } from './values/written.js';
import type { Zone } from './values/zone.js';

/** What `bucket` asks of its file. */
export interface ReadingNeeds {
  /** The value of `--time`. */
  readonly time: string | undefined;
  readonly needsTimeOfDay: boolean;
  /** The columns of amounts, each with the flag that named it. */
  readonly amounts: readonly { readonly flag: string; readonly name: string }[];
}

/** The rows of one group: when each was, and a list for each column of amounts. Empty is `NaN`. */
export interface Readings {
  readonly times: number[];
  readonly amounts: number[][];
}

/** What was read of a file of readings. */
export interface ReadingsFile {
  readonly groups: [name: string, readings: Readings][];
  readonly window: Pair;
  /** For each column of amounts: `hours`, a sign such as `$`, or nothing. */
  readonly units: string[];
}

/** Reads one column as durations, in hours, or as numbers that all have one sign or none. */
class AmountReader {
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

async function readTable(
  table: Table,
  needs: ReadingNeeds,
  groups: Map<string, Readings>,
): Promise<{ type: PointType; units: string[] }> {
  const { flags } = table;
  const { zone } = table.conventions;
  const readers = needs.amounts.map(
    ({ flag, name }) => new AmountReader(table, namedColumns(table, flag, name)),
  );
  const amountColumns = readers.flatMap(({ columns }) => columns);
  const by = flags.by === undefined ? [] : groupColumns(table, flags.by);
  const typing = { flags, needsDates: true };
  const chooser = new Chooser(table, typing, amountColumns);
  const times = fieldOf(table, typing, chooseTimeColumns(chooser, needs.time, needs));
  expectDates(table, times, 'bucket');
  noteUnusedZone(table, { '--time': times.columns });
  explain(table, [
    `time: ${times.description}`,
    ...readers.map(({ description }) => `amount: ${description}`),
    ...(by.length ? [`by: ${listed(by)}`] : []),
  ]);

  const names = new GroupNames(flags);
  const changes = new ClockChanges(table);
  const amounts = readers.map(() => 0);
  let time: Written | undefined;
  let blanks = 0;
  await readRows(table, {
    columns: [...times.columns, ...amountColumns, ...by],
    read(row) {
      time = times.read(row);
      if (!time) throw new RowError('the value is missing');
      readers.forEach((reader, i) => (amounts[i] = reader.read(row)));
    },
    keep(row) {
      const name = by.length ? names.nameOf(row.joined(by)) : '';
      const group = groups.get(name) ?? { times: [], amounts: readers.map((): number[] => []) };
      groups.set(name, group);
      group.times.push(zone.place(time as Written));
      changes.watch(time as Written, row.line);
      amounts.forEach((amount, i) => {
        group.amounts[i].push(amount);
        if (isNaN(amount)) blanks++;
      });
    },
  });
  changes.note();
  names.noteLookalikes();
  if (blanks) table.note(`left out ${counted(blanks, 'empty cell')}`);
  return { type: times.type, units: readers.map(({ unit }) => unit) };
}

/** Reads a file whose rows each have a time and some amounts. */
export function readReadings(
  path: string | undefined,
  flags: InputFlags,
  zone: Zone,
  needs: ReadingNeeds,
): Promise<ReadingsFile> {
  const by = flags.by === undefined ? [] : [{ name: flags.by }];
  const roles = [{ name: needs.time, words: TIME }, ...needs.amounts, ...by];
  return withTable({ path, flags, zone, roles }, async (table) => {
    const groups = new Map<string, Readings>();
    if (!by.length) groups.set('', { times: [], amounts: needs.amounts.map(() => []) });
    if (!table.columns.length) await readRows(table, NO_ROWS);
    const { type, units } = table.columns.length
      ? await readTable(table, needs, groups)
      : { type: DATES, units: needs.amounts.map(() => '') };
    const { window } = readWindow(flags, flagTypesFor(type), table.conventions);
    return { groups: sortedGroups(groups), window, units };
  });
}
