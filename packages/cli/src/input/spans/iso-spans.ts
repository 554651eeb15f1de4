import type { Written } from '../../model/written.js';
import type { PlainLines } from '../sources/plain-lines.js';
import type { Column } from '../table/column.js';
import { realColumns } from '../table/kept.js';
import { Row } from '../table/rows.js';
import { plainTimeAt } from '../values/plain-times.js';
import type { FreeRows } from './cautions.js';
import { isFarOff } from './doubts.js';
import type { FactReader, TableReading } from './reading.js';

function timeIn(
  lines: PlainLines,
  bytes: DataView,
  index: number,
  column: number,
): Written | undefined {
  return plainTimeAt(bytes, lines.startOf(index, column), lines.endOf(index, column));
}

/**
 * The short way through a large file of ISO times. It takes only lines that `SpanReader` would read
 * with no fault and `SpanDoubts` would pass with no note, and leaves all others to those.
 */
export class IsoSpans {
  readonly #reading: TableReading;
  readonly #start: number;
  readonly #end: number;
  readonly #facts: FactReader;
  readonly #free: FreeRows;
  /** The columns that are needed as text. A row must have them all, and no cell past the last column. */
  readonly #wanted: readonly number[];
  readonly #leastWidth: number;
  readonly #mostWidth: number;

  constructor(
    reading: TableReading,
    [start, end]: readonly Column[],
    facts: FactReader,
    free: FreeRows,
  ) {
    const wanted = [...facts.columns, ...facts.otherColumns, ...free.columns];
    this.#reading = reading;
    this.#start = start.index;
    this.#end = end.index;
    this.#facts = facts;
    this.#free = free;
    this.#wanted = [...new Set(wanted.map(({ index }) => index))];
    this.#leastWidth = Math.max(start.index, end.index, ...this.#wanted) + 1;
    this.#mostWidth = realColumns(reading.table).length;
  }

  /** Keeps all the lines, or none if one is out of the ordinary. Returns whether it kept them. */
  keepAll(lines: PlainLines, width: number): boolean {
    // The first time of a run changes the axis, or may not fit it.
    if (this.#reading.axis.kind !== 'time') return false;
    const ends = this.#endsIn(lines, Math.min(width, this.#mostWidth));
    if (ends) this.#keep(lines, ends);
    return ends !== undefined;
  }

  /** The begin and the end of each line, if all are ordinary. */
  #endsIn(lines: PlainLines, mostWidth: number): Float64Array | undefined {
    const { zone } = this.#reading.table.conventions;
    const bytes = lines.toBytes();
    const ends = new Float64Array(2 * lines.count);
    for (let i = 0; i < lines.count; i++) {
      const width = lines.widthOf(i);
      if (width < this.#leastWidth || width > mostWidth) return undefined;
      const first = timeIn(lines, bytes, i, this.#start);
      const last = timeIn(lines, bytes, i, this.#end);
      if (!first || !last || isFarOff(first, last)) return undefined;
      if (zone.doubtOf(first) ?? zone.doubtOf(last)) return undefined;
      ends[2 * i] = zone.place(first);
      ends[2 * i + 1] = zone.place(last);
      if (ends[2 * i + 1] < ends[2 * i]) return undefined;
    }
    return ends;
  }

  #keep(lines: PlainLines, ends: Float64Array): void {
    const { sink } = this.#reading;
    const wanted = this.#wanted;
    const cells = new Array<string>(this.#leastWidth).fill('');
    const row = new Row();
    row.cells = cells;
    for (let i = 0; i < lines.count; i++) {
      for (let j = 0; j < wanted.length; j++) cells[wanted[j]] = lines.cellAt(i, wanted[j]);
      row.line = lines.firstLine + i;
      this.#facts.read(row);
      this.#free.watch(row);
      sink(ends[2 * i], ends[2 * i + 1], this.#facts.factsOf(row));
    }
  }
}
