import type { Pair } from '../../model/axis.js';
import type { PackedRows } from '../../model/held-rows.js';
import type { Kind } from '../../model/written.js';
import type { Join } from './pairs.js';

/** The first message to the thread that pairs and prints. */
export interface Opening {
  readonly join: Join;
  readonly window: Pair;
  /** One shared number: how many parts of the output have been sent back and not yet written. */
  readonly unwritten: Int32Array;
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

/** A part of the output, or a receipt. */
export type Reply = Uint8Array | Receipt;
