import type { Axis } from '../../model/axis.js';
import { InputError } from '../../run/errors.js';
import { Chooser } from '../layout/choose.js';
import { layoutDoubtOf, timeFlagsIn } from '../layout/doubts.js';
import { expectDates, fieldOf, type Field } from '../layout/fields.js';
import { hasLoneTime, lacksEnds, logAdvice } from '../layout/lone-time.js';
import type { ColumnNames } from '../layout/pairs.js';
import type { Unfolded } from '../layout/range-cells.js';
import { chooseSpans, withDates, type SpanColumns } from '../layout/span-columns.js';
import { noteUnusedZone } from '../layout/stated-zone.js';
import type { Column } from '../table/column.js';
import { readRows, type Row, type RowHandler } from '../table/rows.js';
import { layoutFault, listed, type Table } from '../table/table.js';
import type { SpanFlags } from '../values/flags.js';
import type { PointType } from '../values/types.js';
import { FreeRows, noteBreaks } from './cautions.js';
import { SpanDoubts } from './doubts.js';
import { endsFromField, type EndReader } from './ends.js';
import { IsoSpans } from './iso-spans.js';
import type { FactReader, TableReading } from './reading.js';
import { SpanReader } from './span-reader.js';

/** What decides how the spans of a table are read. */
interface SpanRequest {
  readonly flags: SpanFlags;
  /** The columns that the flags name, for each span of a row. */
  readonly names: readonly ColumnNames[];
  /** If the table was made by cutting ranges, the columns that this gave. */
  readonly unfolded?: Unfolded;
  /** The columns of groups and labels. */
  readonly taken: readonly Column[];
  /** The name of the command, if it has no use for plain numbers or times of day alone. */
  readonly datesFor?: string;
}

/** Reads the spans of each row of one table. Most rows have one, and `In, Out, In, Out` has two. */
class RowSpans {
  /** The spans of the row that was last read, each with its `begin` and `end`. */
  current: readonly SpanReader[];
  /** The columns that the spans are read from. */
  readonly columns: readonly Column[];
  /** The lines of `--explain`. */
  readonly descriptions: readonly string[];
  /** How the starts are written. */
  readonly type: PointType;
  readonly #readers: readonly SpanReader[];
  readonly #doubts: SpanDoubts;
  readonly #free: FreeRows;
  readonly #unfolded: Unfolded | undefined;
  readonly #hasLayoutDoubt: boolean;

  constructor(
    table: Table,
    { flags, taken, unfolded }: SpanRequest,
    pairs: readonly (readonly [Field, EndReader])[],
    { hasLayoutDoubt }: { hasLayoutDoubt: boolean },
  ) {
    this.#readers = pairs.map(([starts, ends]) => new SpanReader(table, flags, starts, ends));
    this.#doubts = new SpanDoubts(table, flags);
    this.#free = new FreeRows(table, taken);
    this.#unfolded = unfolded;
    this.#hasLayoutDoubt = hasLayoutDoubt;
    this.current = this.#readers;
    this.columns = pairs.flatMap(([starts, ends]) => [...starts.columns, ...ends.columns]);
    this.descriptions = pairs.flatMap(([starts, ends]) => [
      `start: ${starts.description}`,
      ends.description,
    ]);
    this.type = pairs[0][0].type;
  }

  read(row: Row): void {
    try {
      this.#read(row);
    } catch (error) {
      throw this.#free.explained(error, row);
    }
  }

  #read(row: Row): void {
    if (this.#readers.length === 1) return this.#readers[0].read(row);
    const filled = this.#readers.filter((reader) => !reader.isBlankIn(row));
    // A row with no pair at all is read as a row with one pair would be.
    this.current = filled.length ? filled : this.#readers.slice(0, 1);
    this.current.forEach((reader, i) => reader.read(row, this.current[i - 1]));
  }

  /** Takes note of the row that was last read, now that it is in use. */
  keep(row: Row, axis: Axis): void {
    for (const span of this.current) {
      axis.adopt(span.first.kind);
      axis.adopt(span.last.kind);
      this.#doubts.watch(span, row);
    }
    this.#free.watch(row);
  }

  /** The shortcut for whole batches, if each row has one span, with ISO times in two columns. */
  shortcutFor(reading: TableReading, facts: FactReader): RowHandler['keepAll'] {
    const [{ starts, ends }, ...more] = this.#readers;
    if (!starts.isoColumn || !ends.isoColumn || more.length || facts.mayRefuse) return undefined;
    const spans = new IsoSpans(reading, [starts.isoColumn, ends.isoColumn], facts, this.#free);
    return (lines, width) => spans.keepAll(lines, width);
  }

  /** Tells what was doubtful, once all rows have been read. */
  note(): void {
    this.#unfolded?.noteLeftOut();
    this.#doubts.note();
    // With the wrong columns, --inclusive would be the wrong advice.
    if (!this.#hasLayoutDoubt) this.#doubts.noteEmptyRows();
    this.#free.note();
  }
}

async function fieldsOf(
  { table, typing }: Chooser,
  flags: SpanFlags,
  { start, end, length }: SpanColumns,
): Promise<[Field, EndReader]> {
  if (!length) {
    const starts = fieldOf(table, typing, start, end);
    return [starts, endsFromField(table, flags, starts, fieldOf(table, typing, end, start))];
  }
  const { endsFromLength, startsFromLength } = await import('./lengths.js');
  if (start) {
    const starts = fieldOf(table, typing, start);
    return [starts, endsFromLength(table, flags, starts, length)];
  }
  const ends = fieldOf(table, typing, end);
  const starts = startsFromLength(table, flags, ends, length);
  return [starts, endsFromField(table, flags, starts, ends)];
}

/** What looks for the columns of times in a table. */
export function chooserOf(
  table: Table,
  { flags, datesFor, taken }: Pick<SpanRequest, 'flags' | 'datesFor' | 'taken'>,
): Chooser {
  // A file may be grouped by its date, so only columns of text are ruled out as spans.
  const ruledOut = taken.filter(({ shape }) => shape === 'text' || !table.hasNames);
  return new Chooser(table, { flags, needsDates: datesFor !== undefined }, ruledOut);
}

/** The columns of each span of a row. If there are none and the file may be a log, the fault says so. */
function spanColumnsOf(chooser: Chooser, names: readonly ColumnNames[]): SpanColumns[] {
  const { table } = chooser;
  try {
    const spans = chooseSpans(chooser, names);
    if (!lacksEnds(chooser, spans[0]) || !hasLoneTime(chooser, names)) return spans;
    throw layoutFault(table, `there are no times in ${listed(spans[0].end ?? [])}`);
  } catch (error) {
    if (!(error instanceof InputError) || !hasLoneTime(chooser, names)) throw error;
    throw new InputError(`${error.message}; ${logAdvice(chooser)}`);
  }
}

/** Chooses the columns of a table's spans, and notes what is doubtful about the choice. */
async function rowSpansOf(table: Table, request: SpanRequest): Promise<RowSpans> {
  const { flags, names, unfolded, datesFor } = request;
  const chooser = chooserOf(table, request);
  const { typing } = chooser;
  const spans = unfolded
    ? [withDates(chooser, unfolded.start, unfolded.end)]
    : spanColumnsOf(chooser, names);
  const doubt = layoutDoubtOf(chooser, spans, flags);
  if (doubt) table.note(doubt);

  const pairs: [Field, EndReader][] = [];
  for (const columns of spans) {
    const known = fieldOf(table, typing, columns.start ?? columns.end, columns.end);
    if (datesFor) expectDates(table, known, datesFor, timeFlagsIn(chooser));
    pairs.push(await fieldsOf(chooser, flags, columns));
  }
  const rowSpans = new RowSpans(table, request, pairs, { hasLayoutDoubt: doubt !== undefined });
  const [{ start, end }] = spans;
  if (rowSpans.type.family === 'date')
    noteUnusedZone(table, { ...(start && { '--start': start }), ...(end && { '--end': end }) });
  if (rowSpans.type.family !== 'number') noteBreaks(table, rowSpans.columns);
  return rowSpans;
}

/** Reads a table whose rows have both ends of their spans. */
export async function readSpanRows(
  reading: TableReading,
  names: readonly ColumnNames[],
  unfolded?: Unfolded,
): Promise<void> {
  const { table, axis, filter, sink, stream, isOrdered } = reading;
  const spans = await rowSpansOf(table, { ...reading, names, unfolded });
  const facts = reading.begin(spans);
  await readRows(table, {
    columns: [...spans.columns, ...facts.columns],
    otherColumns: facts.otherColumns,
    filter,
    stream,
    isOrdered,
    keepAll: spans.shortcutFor(reading, facts),
    read(row) {
      spans.read(row);
      facts.read(row);
    },
    keep(row) {
      spans.keep(row, axis);
      const own = facts.factsOf(row);
      for (const { begin, end } of spans.current) sink(begin, end, own);
    },
  });
  spans.note();
}
