import { getHeapStatistics } from 'node:v8';
import { InputError } from '../../run/errors.js';

/**
 * Stops before a library takes more memory than Node has, which would end the run with no message.
 * `what` is what needs the bytes, and `advice` is another way out.
 */
export function expectRoom(bytes: number, what: string, advice: string): void {
  const free = getHeapStatistics().total_available_size;
  if (bytes <= free) return;
  const megabytes = (size: number): number => Math.ceil(size / 1e6);
  const enough = 2 ** Math.ceil(Math.log2(megabytes(bytes * 1.25)));
  throw new InputError(
    `${what} needs about ${megabytes(bytes)} MB of memory, and Node has ${megabytes(free)} MB left; ${advice}, or set NODE_OPTIONS=--max-old-space-size=${enough}`,
  );
}
