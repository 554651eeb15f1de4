import type { Frame } from '../../model/axis.js';
import type { Progress } from '../../run/progress.js';
import { SAMPLE_ROWS } from '../sources/source.js';
import { headroomGuard } from './headroom.js';
import type { SpanSink } from './reading.js';
import type { SpanInput } from './span-input.js';

/** A span, with what is kept of its row. An instant has one value as both ends. */
export interface RowSpan {
  readonly group: string;
  readonly line: number;
  readonly begin: number;
  readonly end: number;
  readonly cells: readonly string[];
}

/** Takes the rows of a file, a part at a time. */
export interface RowTaker {
  take(rows: readonly RowSpan[]): Promise<void>;
}

/** Adds each span to the end of a list. */
function sinkOnto(rows: RowSpan[]): SpanSink {
  return (begin, end, { group, line, cells }) => void rows.push({ group, line, begin, end, cells });
}

/** Reads all the rows of a file into memory. `advice` is the way out if they do not fit. */
export async function holdRows(
  input: SpanInput,
  place: number,
  advice: string,
): Promise<RowSpan[]> {
  const rows: RowSpan[] = [];
  const add = sinkOnto(rows);
  const guard = headroomGuard('this file', advice);
  const sink: SpanSink = (begin, end, row) => {
    add(begin, end, row);
    guard();
  };
  await input.readFile(place, { sink, isOrdered: true });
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
      sink: sinkOnto(rows),
      isOrdered: true,
      stream: { progress, drain },
    });
    return await handOn();
  } finally {
    progress.clear();
  }
}
