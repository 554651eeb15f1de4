import { on } from 'node:events';
import { Writable } from 'node:stream';
import type { MessagePort } from 'node:worker_threads';
import { Axis } from '../../model/axis.js';
import { zoneOf } from '../../model/zone.js';
import type { Io } from '../../run/io.js';
import { Progress } from '../../run/progress.js';
import type { Opening, Receipt, Request } from './messages.js';
import { openPairs } from './pairs.js';
import { Slots } from './slots.js';

/** A stream that hands what it is given to the main thread, no faster than that writes it. */
function streamTo(port: MessagePort, slots: Slots): Writable {
  return new Writable({
    write(part: Buffer, _, done): void {
      for (const size of slots.fill(part)) port.postMessage(size);
      done();
    },
  });
}

/** The work of the thread that `openPairsIn` talks to. It runs until the main thread ends it. */
export async function serve(port: MessagePort, io: Io): Promise<void> {
  const messages = on(port, 'message');
  const [{ join, window, memory }] = (await messages.next()).value as [Opening];
  const axis = new Axis(await zoneOf(join.flags), join.flags);
  const progress = new Progress(io);
  const stdout = streamTo(port, new Slots(memory));
  const pairs = await openPairs(join, { axis, window }, { ...io, stdout }, progress);
  for await (const [{ rows, kind }] of messages as AsyncIterable<[Request]>) {
    axis.kind = kind;
    let emptyRows: readonly number[] | undefined;
    if (rows) await pairs.take(rows);
    else await pairs.end((counts) => (emptyRows = counts));
    port.postMessage({ pairs: progress.results, emptyRows } satisfies Receipt);
  }
}
