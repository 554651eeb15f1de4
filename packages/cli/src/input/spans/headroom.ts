import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { InputError } from '../../run/errors.js';

/** The rest is for the work that is done on the rows. */
const MOST_OF_HEAP = 0.7;
/** The part of the heap's limit that is for new objects, and that held rows cannot use. */
const YOUNG_BYTES = 48 * 2 ** 20;
const ROWS_BETWEEN_CHECKS = 1000;

/**
 * Returns the function to call for each row that is held. It stops the run before Node runs out of
 * memory, which would end it with no message. `what` is what is held, and `advice` is a way out.
 * `laterBytes` is how much more of the heap each row will need once all have been read.
 * Cells that are held outside the heap count too, so that Node's limit still bounds the memory.
 */
export function headroomGuard(
  what: string,
  advice: string,
  laterBytes = 0,
): (outsideBytes?: number) => void {
  let rows = 0;
  return (outsideBytes = 0) => {
    if (++rows % ROWS_BETWEEN_CHECKS) return;
    const limit = getHeapStatistics().heap_size_limit;
    const old = getHeapSpaceStatistics().filter(({ space_name }) => space_name !== 'new_space');
    const used = old.reduce((sum, { space_used_size }) => sum + space_used_size, 0);
    if (used + outsideBytes + rows * laterBytes < (limit - YOUNG_BYTES) * MOST_OF_HEAP) return;
    const enough = 2 ** Math.ceil(Math.log2((limit / 1e6) * 1.5));
    throw new InputError(
      `${what} must be held in memory, and Node has too little; ${advice}, or set NODE_OPTIONS=--max-old-space-size=${enough}`,
    );
  };
}
