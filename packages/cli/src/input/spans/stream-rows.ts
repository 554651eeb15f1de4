import type { Frame } from '../../model/axis.js';
import type { PackedRows } from '../../model/packed-rows.js';
import { RowPacker } from '../../model/row-packer.js';
import type { Progress } from '../../run/progress.js';
import { SAMPLE_ROWS } from '../sources/source.js';
import { headroomGuard } from './headroom.js';
import type { RowFacts, SpanSink } from './reading.js';
import type { SpanInput } from './span-input.js';

/** What each held row takes on the heap while its index is built. */
const INDEXING_BYTES = 24;

/** A span, with what is kept of its row. An instant has one value as both ends. */
export interface RowSpan extends Omit<RowFacts, 'tag'> {
  readonly begin: number;
  readonly end: number;
}

/** Gathers rows until they are taken as a batch. */
interface Gatherer<Batch> {
  /** How many are waiting. */
  readonly count: number;
  add(begin: number, end: number, row: RowFacts): void;
  take(): Batch;
}

/** Gathers rows as objects. */
export class RowList implements Gatherer<RowSpan[]> {
  readonly #rows: RowSpan[] = [];

  get count(): number {
    return this.#rows.length;
  }

  add(begin: number, end: number, { group, line, cells }: RowFacts): void {
    this.#rows.push({ group, line, begin, end, cells });
  }

  take(): RowSpan[] {
    return this.#rows.splice(0);
  }
}

/** Takes the rows of a file, a batch at a time. */
interface RowTaker<Batch> {
  take(rows: Batch): Promise<void>;
}

/** Reads all the rows of a file into memory. `advice` is the way out if they do not fit. */
export async function holdRows(
  input: SpanInput,
  place: number,
  advice: string,
): Promise<PackedRows> {
  const rows = new RowPacker();
  const guard = headroomGuard('this file', advice, INDEXING_BYTES);
  const sink: SpanSink = (begin, end, row) => {
    rows.add(begin, end, row);
    guard(rows.cellBytes);
  };
  await input.readFile(place, { sink, isOrdered: true });
  return rows.take();
}

/**
 * Reads the last file of a run, and hands its rows on in order while it does. `start` is called
 * once, when enough has been read to know the columns and what the spans lie on.
 */
export async function streamRows<Batch, Taker extends RowTaker<Batch>>(
  input: SpanInput,
  place: number,
  rows: Gatherer<Batch>,
  progress: Progress,
  start: (frame: Frame) => Taker | Promise<Taker>,
): Promise<Taker> {
  const sink: SpanSink = (begin, end, row) => rows.add(begin, end, row);
  let taker: Taker | undefined;
  async function handOn(): Promise<Taker> {
    taker ??= await start(input.frame());
    await taker.take(rows.take());
    return taker;
  }
  async function drain(): Promise<void> {
    // A later sheet may have more columns.
    if (!input.files[place].hasSheets && (taker || rows.count >= SAMPLE_ROWS)) await handOn();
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
