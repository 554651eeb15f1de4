import { getHeapStatistics } from 'node:v8';
import { InputError } from '../../run/errors.js';

/** The part of the heap that holds new objects and the program itself. */
const RESERVED = 64 * 2 ** 20;

/** How many bytes of the heap a library may fill. */
export function heapRoom(): number {
  return Math.max(getHeapStatistics().heap_size_limit - RESERVED, 0);
}

/**
 * Stops before a library takes more memory than Node has, which would end the run with no message.
 * `what` is what needs the bytes, and `advice` is another way out.
 */
export function expectRoom(bytes: number, what: string, advice: string): void {
  if (bytes <= heapRoom()) return;
  const megabytes = (size: number): number => Math.ceil(size / 1e6);
  const enough = 2 ** Math.ceil(Math.log2(megabytes(bytes + RESERVED)));
  throw new InputError(
    `${what} needs about ${megabytes(bytes)} MB of memory, and Node has ${megabytes(heapRoom())} MB; ${advice}, or set NODE_OPTIONS=--max-old-space-size=${enough}`,
  );
}
