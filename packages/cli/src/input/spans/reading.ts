import type { Axis } from '../../model/axis.js';
import type { Column } from '../table/column.js';
import type { RowFilter } from '../table/filter.js';
import type { Row, RowStream } from '../table/rows.js';
import type { Table } from '../table/table.js';
import type { SpanFlags } from '../values/flags.js';
import type { PointType } from '../values/types.js';

/** What a command needs of a row, beside its span. */
export interface RowFacts {
  /** Its value of `--by`, or `''`. */
  readonly group: string;
  readonly line: number;
  /** The number of its label if the command asked for one, or else its line. */
  readonly tag: number;
  /** The cells of the columns that are kept. */
  readonly cells: readonly string[];
}

/** The cells of a row of which no column is kept. */
export const NO_CELLS: readonly string[] = [];

/** Takes the spans of one file. An instant has one value as both ends. */
export type SpanSink = (begin: number, end: number, row: RowFacts) => void;

/** Reads the facts of each row of one table. */
export interface FactReader {
  /** The columns of groups and labels. */
  readonly columns: readonly Column[];
  /** The columns that are kept, and those of `--where`. */
  readonly otherColumns: readonly Column[];
  /** Whether `read` can find a row at fault. */
  readonly mayRefuse: boolean;
  /** The part of reading that may find a row at fault. */
  read(row: Row): void;
  /** The facts of the row that was just read. */
  factsOf(row: Row): RowFacts;
  /** The group of a row alone. */
  groupOf(row: Row): string;
}

/** What each way of reading a table is given: as spans, as instants or as a log. */
export interface TableReading {
  readonly table: Table;
  readonly flags: SpanFlags;
  readonly axis: Axis;
  /** The name of the command, if it has no use for plain numbers or times of day alone. */
  readonly datesFor: string | undefined;
  /** The columns of groups, labels and conditions. */
  readonly taken: readonly Column[];
  readonly filter: RowFilter | undefined;
  readonly sink: SpanSink;
  readonly stream?: RowStream;
  readonly isOrdered?: boolean;
  /** Says where the times are, before any row is read. `descriptions` are lines of `--explain`. */
  readonly begin: (times: {
    readonly columns: readonly Column[];
    readonly type: PointType;
    readonly descriptions: readonly string[];
  }) => FactReader;
}
