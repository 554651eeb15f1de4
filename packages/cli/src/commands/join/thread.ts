import { on } from 'node:events';
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Frame } from '../../model/axis.js';
import type { PackedRows } from '../../model/packed-rows.js';
import { write } from '../../output/terminal.js';
import type { Io } from '../../run/io.js';
import type { Progress } from '../../run/progress.js';
import type { Opening, Receipt, Reply, Request } from './messages.js';
import type { Join, PairFlags, PairPrinter } from './pairs.js';
import { Slots } from './slots.js';

/** A shorter first file is joined before a thread would have paid for its start. */
const LEAST_FIRST_BYTES = 4_000_000;
/** The rows of the second file are copied to the thread. */
const MOST_SECOND_BYTES = 100_000_000;
/** How many batches the reading may be ahead. It goes on while the thread builds its index. */
const MOST_AHEAD = 128;

/** `NaN` for a pipe, and for a file whose fault its reader will report. */
function sizeOf(path: string): number {
  try {
    const stats = statSync(path);
    return path !== '-' && stats.isFile() ? stats.size : NaN;
  } catch {
    return NaN;
  }
}

/** Whether a second thread would speed up a join. It is used for data that goes to a file or a pipe. */
export function isWorthThread([a, b]: readonly string[], { format }: PairFlags, io: Io): boolean {
  if ((format !== 'csv' && format !== 'json') || io.stdout.isTTY) return false;
  return (
    sizeOf(a) >= LEAST_FIRST_BYTES && sizeOf(b) <= MOST_SECOND_BYTES && availableParallelism() > 1
  );
}

/** Does as `openPairs`, but the pairs are made and encoded in `thread` while this one reads on. */
export function openPairsIn(
  thread: Worker,
  join: Join,
  { axis, window }: Frame,
  io: Io,
  progress: Progress,
): PairPrinter {
  const replies = on(thread, 'message') as AsyncIterator<[Reply], [Reply]>;
  const slots = new Slots();
  const { format, width, by, zone, inclusive } = join.flags;
  const flags = { format, width, by, zone, inclusive };
  thread.postMessage({ join: { ...join, flags }, window, memory: slots.memory } satisfies Opening);
  let ahead = 0;

  function send(rows?: PackedRows): void {
    thread.postMessage({ rows, kind: axis.kind } satisfies Request);
    ahead++;
  }

  /** Writes the output of the oldest request. */
  async function settle(): Promise<Receipt> {
    for (;;) {
      const [reply] = (await replies.next()).value;
      if (typeof reply !== 'number') {
        ahead--;
        progress.addResults(reply.pairs - progress.results);
        return reply;
      }
      await slots.empty(reply, (bytes) => write(io, bytes));
    }
  }

  return {
    async take(rows) {
      send(rows);
      while (ahead > MOST_AHEAD || slots.isHalfFull) await settle();
    },
    async end(note) {
      send();
      while (ahead > 1) await settle();
      const { emptyRows = [] } = await settle();
      progress.clear();
      note(emptyRows);
    },
  };
}
