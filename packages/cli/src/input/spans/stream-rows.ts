import type { Frame } from '../../model/axis.js';
import { HeldRows } from '../../model/held-rows.js';
import type { Progress } from '../../run/progress.js';
import { SAMPLE_ROWS } from '../sources/source.js';
import { headroomGuard } from './headroom.js';
import type { RowFacts, SpanSink } from './reading.js';
import type { SpanInput } from './span-input.js';

/**
 * A span, with what is kept of its row. An instant has one value as both ends.
 *
 * It is a class, and no literal, for speed. The first rows outlive the building of an index, after
 * which V8 would put all objects of the same literal where only a full collection frees them.
 */
export class RowSpan {
  declare readonly group: string;
  declare readonly line: number;
  declare readonly begin: number;
  declare readonly end: number;
  declare readonly cells: readonly string[];

  constructor(begin: number, end: number, { group, line, cells }: RowFacts) {
    this.group = group;
    this.line = line;
    this.begin = begin;
    this.end = end;
    this.cells = cells;
  }
}

/** Takes the rows of a file, a part at a time. */
export interface RowTaker {
  take(rows: readonly RowSpan[]): Promise<void>;
}

/** Reads all the rows of a file into memory. `advice` is the way out if they do not fit. */
export async function holdRows(input: SpanInput, place: number, advice: string): Promise<HeldRows> {
  const rows = new HeldRows();
  const guard = headroomGuard('this file', advice);
  const sink: SpanSink = (begin, end, { group, line, cells }) => {
    rows.add(begin, end, group, line, cells);
    guard();
  };
  await input.readFile(place, { sink, isOrdered: true });
  rows.close();
  return rows;
}

/**
 * Reads the last file of a run, and hands its rows on in order while it does. `start` is called
 * once, when enough has been read to know the columns and what the spans lie on.
 */
export async function streamRows<Taker extends RowTaker>(
  input: SpanInput,
  place: number,
  progress: Progress,
  start: (frame: Frame) => Taker | Promise<Taker>,
): Promise<Taker> {
  const rows: RowSpan[] = [];
  const sink: SpanSink = (begin, end, row) => void rows.push(new RowSpan(begin, end, row));
  let taker: Taker | undefined;
  async function handOn(): Promise<Taker> {
    taker ??= await start(input.frame());
    await taker.take(rows.splice(0));
    return taker;
  }
  async function drain(): Promise<void> {
    // A later sheet may have more columns.
    if (!input.files[place].hasSheets && (taker || rows.length >= SAMPLE_ROWS)) await handOn();
  }
  try {
    await input.readFile(place, {
      sink,
      isOrdered: true,
      stream: { progress, drain },
    });
    return await handOn();
  } finally {
    progress.clear();
  }
}
