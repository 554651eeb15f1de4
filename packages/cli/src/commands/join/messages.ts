import type { Pair } from '../../model/axis.js';
import type { PackedRows } from '../../model/packed-rows.js';
import type { Kind } from '../../model/written.js';
import type { Join } from './pairs.js';

/** The first message to the thread that pairs and prints. */
export interface Opening {
  readonly join: Join;
  readonly window: Pair;
  /** That of the `Slots` through which the output comes back. */
  readonly memory: SharedArrayBuffer;
}

/** Each later message: some rows of the first file, or none for its end. */
export interface Request {
  readonly rows?: PackedRows;
  /** What the axis holds by now. Days turn into times once a time of day has been read. */
  readonly kind: Kind | undefined;
}

/** The last reply to a request. */
export interface Receipt {
  /** How many pairs have been made in all. */
  readonly pairs: number;
  /** For the end of the file, each file's count of rows of no length. */
  readonly emptyRows?: readonly number[];
}

/** The size of a slot that has been filled with output, or a receipt. */
export type Reply = number | Receipt;
