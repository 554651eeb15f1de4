import { quote } from '@spanwise/range-core/internal/checks';
import { RowError } from '../../run/errors.js';
import { counted } from '../../text/numbers.js';
import type { RowFilter } from '../table/filter.js';
import { readRows, type Row, type RowTest } from '../table/rows.js';
import { listed, type Table } from '../table/table.js';
import { headroomGuard } from './headroom.js';
import { TimeReader } from './instants.js';
import { endAtNext, endAtOff, endOpenRows } from './log-ends.js';
import { sortLog, type Entry } from './log-order.js';
import type { TableReading } from './reading.js';

const ROWS_AT_ONCE = 1000;

/** The conditions of `--on` and `--off`, on one table. */
export interface Punches {
  readonly on: RowFilter;
  readonly off: RowFilter;
}

/** Admits the rows that `--where` keeps and that are punches, and counts those that are none. */
class PunchTest implements RowTest {
  /** Of the row that was last admitted. */
  isOn = false;
  readonly #table: Table;
  readonly #punches: Punches;
  readonly #filter: RowFilter | undefined;
  #others = 0;
  #firstOther = '';

  constructor({ table, filter }: TableReading, punches: Punches) {
    this.#table = table;
    this.#punches = punches;
    this.#filter = filter;
  }

  admits(row: Row): boolean {
    const { on, off } = this.#punches;
    this.isOn = on.admits(row);
    const isOff = off.admits(row);
    if (this.#filter?.admits(row) === false) return false;
    if (this.isOn && isOff) throw new RowError('the row fits both --on and --off');
    if (!this.isOn && !isOff && !this.#others++) {
      const value = `${quote(row.joined(on.columns))} in ${listed(on.columns)}`;
      this.#firstOther = `${this.#table.source.unit} ${row.line}, with ${value}`;
    }
    return this.isOn || isOff;
  }

  note(): void {
    this.#punches.on.note();
    this.#punches.off.note();
    if (!this.#others) return;
    this.#table.note(
      `left out ${counted(this.#others, 'row')} fitting neither --on nor --off; the first was ${this.#firstOther}`,
    );
  }
}

/**
 * Reads a log as spans: of punches if there are such, or else of states. Its rows may come in any
 * order, so all are held until the last has been read.
 */
export async function readLog(
  reading: TableReading,
  name: string | undefined,
  punches: Punches | undefined,
): Promise<void> {
  const { table, flags, axis, filter, sink, stream } = reading;
  const times = new TimeReader(reading, name, { needsTimeOfDay: punches !== undefined });
  const { columns, type, description } = times.field;
  const ending = `end: the time of the next ${punches ? '--off row' : 'row'} of the group`;
  const facts = reading.begin({ columns, type, descriptions: [`start: ${description}`, ending] });
  const punchTest = punches && new PunchTest(reading, punches);
  const groups = new Map<string, Entry[]>();
  const starts: Entry[] = [];
  const guard = headroomGuard('a log', 'split the file');
  let isStart = false;

  await readRows(table, {
    columns: [...columns, ...facts.columns],
    otherColumns: [...facts.otherColumns, ...(punches?.on.columns ?? [])],
    filter: punchTest,
    isOrdered: true,
    read(row) {
      times.read(row);
      // A state that --where leaves out still ends the one before it.
      isStart = punchTest ? punchTest.isOn : (filter?.admits(row) ?? true);
      if (isStart) facts.read(row);
    },
    keep(row) {
      const at = times.keep(row);
      const { written } = times;
      const entry: Entry = {
        line: row.line,
        at,
        latest: flags.repeatedHour ? at : axis.zone.passesOf(written)[1],
        end: NaN,
        isOn: isStart,
        facts: isStart ? facts.factsOf(row) : undefined,
        offset: written.offset,
      };
      const group = entry.facts?.group ?? facts.groupOf(row);
      if (!groups.get(group)?.push(entry)) groups.set(group, [entry]);
      if (isStart) starts.push(entry);
      guard();
    },
  });
  times.note();
  punchTest?.note();

  const sorted = [...groups.values()];
  sortLog(sorted);
  endOpenRows(reading, (punches ? endAtOff : endAtNext)(reading, sorted), type);
  for (const [i, { at, end, facts: own }] of starts.entries()) {
    if (own && !isNaN(end)) sink(at, end, own);
    if ((i + 1) % ROWS_AT_ONCE === 0) await stream?.drain();
  }
}
