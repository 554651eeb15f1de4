import type { InputFlags } from '../values/flags.js';

/** Some rows of a file, none of them blank. Cells may have space around them, or be missing. */
export interface Batch {
  readonly rows: string[][];
  /** The line on which each row starts. */
  readonly lines: number[];
  /** Rows that could not be cut into cells, which `--skip-invalid` may pass over. */
  readonly faults?: { readonly line: number; readonly cause: string }[];
}

/** A file of any format, as rows of text. */
export interface Source {
  /** The format, for `--explain`. */
  readonly description: string;
  /** The name of the sheet, in a workbook. */
  readonly sheet?: string;
  /** What `lines` count, for messages. */
  readonly unit: 'line' | 'row' | 'item';
  /** The names of the columns, where the format has them. The list may grow as rows are read. */
  readonly headers?: readonly string[];
  /** The first name so far that came too far down to be added to `headers`. */
  readonly lateHeader?: () => string | undefined;
  /** Whether a point is the usual decimal mark of the format. */
  readonly usesPoint: boolean;
  /** Whether the format itself says what the start and the end are, so that no flag does. */
  readonly hasOwnSpans?: boolean;
  /** Why the text of a cell is no value, in a format whose cells can hold errors. */
  readonly faultOf?: (cell: string) => string | undefined;
  /** What else to try if the columns that a command needs are not found. */
  readonly layoutAdvice?: string;
  readonly batches: AsyncIterable<Batch> | Iterable<Batch>;
}

/** What a source may need to know of the run. */
export interface SourceRequest {
  readonly flags: InputFlags;
  /** The file that has the bytes as they are given, for a format that is not read in order. */
  readonly path?: string;
  /** How well the best header among some rows suits the command; 0 if none does. */
  readonly fitOf: (rows: readonly string[][]) => number;
  /** `--from` and `--to` as epoch milliseconds, infinite where left out. */
  readonly window: () => readonly [from: number, to: number];
  /** Tells the user of a doubt about this file. */
  readonly note: (message: string) => void;
}

/** How many rows are looked at to choose the columns. */
export const SAMPLE_ROWS = 1000;

/** The longest row, in characters. */
export const MAX_ROW = 1_000_000;

/** The most bytes that a workbook or a calendar, which are read whole, may take. */
export const MAX_WHOLE = 200_000_000;

/** Whether a row has nothing in it. */
export function isBlank(cells: readonly string[]): boolean {
  // Most rows begin with a letter or a digit, which settles it without a search.
  const first = cells[0] ? cells[0].charCodeAt(0) : 0;
  if (first > 32 && first < 127) return false;
  return !cells.some((cell) => cell.trim());
}
