import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { cannotRead, InputError } from '../../run/errors.js';
import type { Io } from '../../run/io.js';
import { MAX_WHOLE } from './source.js';

/** Enough bytes to judge a format or an encoding by. */
export const SNIFF_BYTES = 4096;

const CHUNK_BYTES = 65_536;
// Tables pack 5 to 30 times. What packs far better and is also large was made to fill memory.
const MAX_PACKING = 200;
const ALWAYS_UNPACKED = 50_000_000;

/** Chunks joined so that none but the last is too small to judge by. */
async function* sizable(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = held.length ? Buffer.concat([held, chunk]) : chunk;
    if (held.length < SNIFF_BYTES) continue;
    yield held;
    held = Buffer.alloc(0);
  }
  yield held;
}

/** A plain file never has to be waited for, and a stream would hand each chunk between threads. */
function* chunksOfFile(path: string): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const size = readSync(file, chunk);
      if (!size) return;
      yield chunk.subarray(0, size);
    }
  } finally {
    closeSync(file);
  }
}

/** The bytes of a file, or of standard input for `-` or no path. There is at least one chunk. */
export async function* bytesOf(path: string | undefined, io: Io): AsyncGenerator<Buffer> {
  const isStdin = path === undefined || path === '-';
  if (path === undefined && io.stdin().isTTY) throw new InputError('name a file, or pipe one in');
  try {
    if (isStdin) yield* sizable(io.stdin());
    else yield* sizable(statSync(path).isFile() ? chunksOfFile(path) : createReadStream(path));
  } catch (error) {
    cannotRead(isStdin ? 'standard input' : path, error);
  }
}

/** The bytes inside a gzip stream. */
export async function* gunzipped(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import('node:zlib');
  const { pipeline } = await import('node:stream');
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  // A fault anywhere in the pipeline also ends the loop below, which reports it.
  pipeline(packed, gunzip, () => {});
  let size = 0;
  try {
    for await (const chunk of sizable(gunzip)) {
      size += chunk.length;
      if (size > ALWAYS_UNPACKED && size > gunzip.bytesWritten * MAX_PACKING) {
        throw new InputError(
          `the archive unpacks to over ${MAX_PACKING} times its size; if you trust it, pipe it through gunzip`,
        );
      }
      yield chunk;
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    throw new InputError(`the gzip archive is damaged: ${(error as Error).message}`);
  }
}

/** All the bytes of a format that cannot be streamed. `tooLarge` makes the fault of too many. */
export async function wholeOf(
  chunks: AsyncIterable<Buffer>,
  tooLarge: () => InputError,
): Promise<Buffer> {
  const held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_WHOLE) throw tooLarge();
    held.push(chunk);
  }
  return Buffer.concat(held);
}

/** The first chunks of a stream, until `isEnough`, and the whole stream with them put back. */
export async function peek<Chunk>(
  stream: AsyncGenerator<Chunk>,
  isEnough: (head: readonly Chunk[]) => boolean,
): Promise<[head: Chunk[], whole: AsyncGenerator<Chunk>]> {
  const head: Chunk[] = [];
  while (!isEnough(head)) {
    const next = await stream.next();
    if (next.done) break;
    head.push(next.value);
  }
  async function* whole(): AsyncGenerator<Chunk> {
    yield* head;
    yield* stream;
  }
  return [head, whole()];
}
