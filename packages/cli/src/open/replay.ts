import { SAMPLE_ROWS, type Batch, type OpenTable } from './types.js';

/** A sample also ends after this many batches, so that long rows do not fill memory. */
const SAMPLE_BATCHES = 32;

/** A stream whose beginning can be looked at before it is read, even if it comes from a pipe. */
export class Replay<Chunk> {
  readonly #open: () => AsyncIterable<Chunk, void>;
  readonly #head: Chunk[] = [];
  /** What follows the head, until a read takes it over. */
  #rest: AsyncIterator<Chunk> | undefined;
  /** The latest step of `#rest`. It is kept so that a fault is met by every reader. */
  #step: Promise<IteratorResult<Chunk>> | undefined;

  constructor(open: () => AsyncIterable<Chunk>) {
    this.#open = open;
    this.#rest = open()[Symbol.asyncIterator]();
  }

  /** The chunks from the first. Those that are taken stay in memory. */
  async *look(): AsyncGenerator<Chunk, void> {
    if (!this.#rest) return yield* this.#open();
    yield* this.#head;
    while (!(await this.#hasEnded())) {
      const step = await (this.#step = this.#rest.next());
      if (step.done) return;
      this.#head.push(step.value);
      yield step.value;
    }
  }

  /** The chunks from the first, without keeping any more. A second read opens the stream again. */
  async *read(): AsyncGenerator<Chunk, void> {
    if (await this.#hasEnded()) return yield* this.#head;
    const rest = this.#rest;
    if (!rest) return yield* this.#open();
    this.#rest = undefined;
    yield* this.#head.splice(0);
    yield* { [Symbol.asyncIterator]: () => rest };
  }

  async #hasEnded(): Promise<boolean> {
    return (await this.#step)?.done === true;
  }
}

/** Some chunks as a stream. `refuse` reports whatever goes wrong in making them. */
export async function* streamOf<Chunk>(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  refuse: (error: unknown) => never,
): AsyncGenerator<Chunk> {
  try {
    yield* chunks;
  } catch (error) {
    refuse(error);
  }
}

/** The first rows of some batches. */
export async function firstRowsOf(batches: AsyncIterable<Batch>): Promise<Batch> {
  const head: Batch[] = [];
  let count = 0;
  for await (const batch of batches) {
    if (batch.rows.length || batch.faults?.length) head.push(batch);
    count += batch.rows.length;
    if (count >= SAMPLE_ROWS || head.length >= SAMPLE_BATCHES) break;
  }
  return firstRows(head);
}

/** The first rows of some batches that are at hand. */
export function firstRows(batches: readonly Batch[]): Batch {
  return {
    rows: batches.flatMap(({ rows }) => rows.slice(0, SAMPLE_ROWS)).slice(0, SAMPLE_ROWS),
    lines: batches.flatMap(({ lines }) => lines.slice(0, SAMPLE_ROWS)).slice(0, SAMPLE_ROWS),
    faults: batches.flatMap(({ faults }) => faults ?? []),
  };
}

/** The sample and the batches of a table whose rows are all in memory, once `rowsOf` has made them. */
export function heldRows(rowsOf: () => Batch): Pick<OpenTable, 'sample' | 'batches'> {
  let all: Promise<Batch> | undefined;
  const whole = (): Promise<Batch> => (all ??= Promise.resolve().then(rowsOf));
  return {
    sample: async () => firstRows([await whole()]),
    async *batches() {
      const { rows, lines } = await whole();
      for (let at = 0; at < rows.length; at += SAMPLE_ROWS)
        yield { rows: rows.slice(at, at + SAMPLE_ROWS), lines: lines.slice(at, at + SAMPLE_ROWS) };
    },
  };
}
