import type { Pair } from '../../model/axis.js';
import type { Written } from '../../model/written.js';
import type { Zone } from '../../model/zone.js';
import { InputError, RowError } from '../../run/errors.js';
import type { Io } from '../../run/io.js';
import { counted } from '../../text/numbers.js';
import { Chooser } from '../layout/choose.js';
import { ClockChanges, expectDates, explain, fieldOf } from '../layout/fields.js';
import { noteUnusedZone } from '../layout/stated-zone.js';
import { chooseTimeColumns } from '../layout/time-column.js';
import { groupColumns, GroupNames, sortedGroups } from '../table/groups.js';
import { forEachTable } from '../table/open-table.js';
import { NO_ROWS, readRows } from '../table/rows.js';
import { SharedNames } from '../table/shared-names.js';
import { listed, namedColumns, type Table } from '../table/table.js';
import { TIME } from '../table/words.js';
import { flagTypesFor, readWindow } from '../values/flag-values.js';
import type { InputFlags } from '../values/flags.js';
import { DATES, type PointType } from '../values/types.js';
import { AmountReader } from './amount-reader.js';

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

async function readTable(
  table: Table,
  needs: ReadingNeeds,
  groups: Map<string, Readings>,
  names: GroupNames,
  shared: SharedNames,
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

  const filter = shared.filterOf(table);
  const changes = new ClockChanges(table);
  const amounts = readers.map(() => 0);
  let time: Written | undefined;
  let blanks = 0;
  await readRows(table, {
    columns: [...times.columns, ...amountColumns, ...by],
    otherColumns: filter?.columns,
    filter,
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
  filter?.note();
  if (blanks) table.note(`left out ${counted(blanks, 'empty cell')}`);
  return { type: times.type, units: readers.map(({ unit }) => unit) };
}

/** Reads a file whose rows each have a time and some amounts. */
export async function readReadings(
  path: string | undefined,
  flags: InputFlags,
  io: Io,
  zone: Zone,
  needs: ReadingNeeds,
): Promise<ReadingsFile> {
  const by = flags.by === undefined ? [] : [{ name: flags.by }];
  const tested = flags.where?.map(({ column }) => ({ name: column })) ?? [];
  const roles = [{ name: needs.time, words: TIME }, ...needs.amounts, ...by, ...tested];
  const groups = new Map<string, Readings>();
  if (!by.length) groups.set('', { times: [], amounts: needs.amounts.map(() => []) });
  const names = new GroupNames(flags);
  const shared = new SharedNames();
  let units = needs.amounts.map(() => '');
  let window: Pair | undefined;
  await forEachTable({ path, flags, io, zone, roles }, async (table) => {
    if (!table.columns.length) await readRows(table, NO_ROWS);
    const own = table.columns.length
      ? await readTable(table, needs, groups, names, shared)
      : undefined;
    units = units.map((unit, i) => {
      const next = own?.units[i] ?? '';
      if (!unit || !next || unit === next) return unit || next;
      throw new InputError(
        `${needs.amounts[i].name} is in ${next}, and in ${unit} on an earlier sheet`,
      );
    });
    window ??= readWindow(
      flags,
      flagTypesFor(own?.type ?? DATES),
      table.conventions,
      io.now,
    ).window;
  });
  shared.expectAllFound();
  names.noteDoubts(io);
  return { groups: sortedGroups(groups), window: window as Pair, units };
}
