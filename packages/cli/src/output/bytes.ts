const CHUNK_BYTES = 65_536;
const ZERO = 48;
const COLON = 58;
const MOST_BYTES_PER_CHARACTER = 3;

/**
 * Output that is put together as UTF-8. Joining the same text from strings takes several times as
 * long, since each piece is an object that must be collected again.
 */
export class Bytes {
  #buffer = Buffer.allocUnsafe(2 * CHUNK_BYTES);
  #length = 0;

  /** Whether there is enough to be worth a write. */
  get isFull(): boolean {
    return this.#length >= CHUNK_BYTES;
  }

  /** Lends what has been added, until more is, and begins anew. */
  take(): Buffer {
    const bytes = this.#buffer.subarray(0, this.#length);
    this.#length = 0;
    return bytes;
  }

  addByte(code: number): void {
    this.#withRoom(1)[this.#length++] = code;
  }

  /** Adds whole seconds since midnight as `HH:MM:SS`. */
  addClock(seconds: number): void {
    const buffer = this.#withRoom(8);
    const start = this.#length;
    let rest = seconds | 0;
    for (let at = start + 6; at >= start; at -= 3) {
      const part = rest % 60;
      buffer[at] = ZERO + ((part / 10) | 0);
      buffer[at + 1] = ZERO + (part % 10);
      rest = (rest / 60) | 0;
    }
    buffer[start + 2] = buffer[start + 5] = COLON;
    this.#length += 8;
  }

  addText(text: string): void {
    const buffer = this.#withRoom(text.length * MOST_BYTES_PER_CHARACTER);
    const start = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) {
        this.#length += buffer.write(text, start);
        return;
      }
      buffer[start + i] = code;
    }
    this.#length += text.length;
  }

  /**
   * Adds text only if all of its characters are in `allowed`, which has a 1 at the code of each
   * such ASCII character. Returns whether it did.
   */
  addIfOnly(text: string, allowed: Uint8Array): boolean {
    const buffer = this.#withRoom(text.length);
    const start = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127 || !allowed[code]) return false;
      buffer[start + i] = code;
    }
    this.#length += text.length;
    return true;
  }

  /** Adds a number as `String` would write it. */
  addNumber(number: number): void {
    if ((number | 0) !== number || number < 0) return this.addText(JSON.stringify(number));
    let digits = 1;
    for (let power = 10; power <= number; power *= 10) digits++;
    this.#addDigits(number, digits);
  }

  /** Adds a whole number below 2^31, which has so many digits. */
  #addDigits(number: number, digits: number): void {
    const buffer = this.#withRoom(digits);
    let rest = number | 0;
    for (let at = this.#length + digits - 1; at >= this.#length; at--) {
      const next = (rest / 10) | 0;
      buffer[at] = ZERO + rest - next * 10;
      rest = next;
    }
    this.#length += digits;
  }

  #withRoom(bytes: number): Buffer {
    if (this.#length + bytes > this.#buffer.length)
      this.#buffer = Buffer.concat([this.#buffer], 2 * (this.#length + bytes));
    return this.#buffer;
  }
}
