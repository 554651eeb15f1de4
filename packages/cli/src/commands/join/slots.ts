const SLOTS = 32;
/** A part of the output is mostly a little over half of this. */
const SLOT_BYTES = 131_072;
/** The count needs only four, but shared memory is copied byte by byte unless it is aligned to eight. */
const COUNT_BYTES = 8;

/**
 * Shared memory, whose slots one thread fills in turn and another empties in the same order. Each has
 * its own `Slots` over it. Handing a buffer over instead would slow every typed array of the sender.
 */
export class Slots {
  readonly memory: SharedArrayBuffer;
  /** One number: how many slots are full. */
  readonly #full: Int32Array;
  #next = 0;

  constructor(memory = new SharedArrayBuffer(COUNT_BYTES + SLOTS * SLOT_BYTES)) {
    this.memory = memory;
    this.#full = new Int32Array(memory, 0, 1);
  }

  get isHalfFull(): boolean {
    return Atomics.load(this.#full, 0) >= SLOTS / 2;
  }

  /** Copies bytes to the next slots, and gives the size of each. It blocks while none is free. */
  *fill(bytes: Uint8Array): Generator<number> {
    for (let at = 0; at < bytes.length; at += SLOT_BYTES) {
      const piece = bytes.subarray(at, at + SLOT_BYTES);
      while (Atomics.load(this.#full, 0) === SLOTS) Atomics.wait(this.#full, 0, SLOTS);
      this.#nextSlot(piece.length).set(piece);
      Atomics.add(this.#full, 0, 1);
      yield piece.length;
    }
  }

  /** Lends the oldest full slot, which has so many bytes, and then frees it. */
  async empty(size: number, use: (bytes: Uint8Array) => Promise<void>): Promise<void> {
    await use(this.#nextSlot(size));
    Atomics.sub(this.#full, 0, 1);
    Atomics.notify(this.#full, 0);
  }

  #nextSlot(size: number): Uint8Array {
    return new Uint8Array(this.memory, COUNT_BYTES + (this.#next++ % SLOTS) * SLOT_BYTES, size);
  }
}
