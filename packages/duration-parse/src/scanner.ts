import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { refuse } from '@spanwise/range-core/internal/checks';
import type { Settings } from './options.js';
import { ENGLISH } from './units.js';

/** The longest text that is read. */
export const MAX_TEXT = 1000;

/** A cursor over one duration. Its patterns are sticky, and none backtracks. */
export class Scanner {
  constructor(
    /** The text, cut off where this duration must end. */
    readonly text: string,
    public at: number,
    readonly settings: Settings,
  ) {}

  /** Consumes and returns what a sticky pattern matches here; `''` if it does not. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Consumes white space, and says whether there was any. */
  space(): boolean {
    return !!this.take(/\s+/y);
  }

  /** Consumes a sign: -1 or 1, or 0 if there is none. */
  sign(): number {
    return this.take(/[-−]/y) ? -1 : this.take(/\+/y).length;
  }

  /** Consumes the next word, after any space or hyphen, if `valueOf` gives it a value from 0. */
  word(valueOf: (word: string) => number | undefined): number {
    const start = this.at;
    this.take(/\s+|-/y);
    const value = valueOf(this.take(/\p{L}+/uy).toLowerCase()) ?? -1;
    if (value < 0) this.at = start;
    return value;
  }

  /** Consumes one of these words, and returns its index or -1. */
  oneOf(...words: string[]): number {
    return this.word((word) => words.indexOf(word));
  }

  /** Consumes a unit word and any point after it, and returns its unit or -1. */
  unit(): number {
    const unit = this.settings.words
      ? this.#tableWord(true)
      : this.word((word) => ENGLISH.get(word));
    if (unit >= 0) this.take(/\.(?!\d)/y);
    return unit;
  }

  /** Consumes a word that joins two parts, and says whether there was one. */
  and(): boolean {
    const start = this.at;
    if (!this.take(/\s*(?:and\b|&)/iy)) this.#tableWord(false);
    return this.at > start;
  }

  /** Refuses the text. */
  fail(expected: string, at = this.at, code: SpanwiseErrorCode = 'INVALID_TEXT'): never {
    return refuse(code, expected, this.text, at);
  }

  #tableWord(isUnit: boolean): number {
    const start = this.at;
    for (const [word, unit] of this.settings.words ?? []) {
      this.at = start;
      this.space();
      const found = this.text.slice(this.at, (this.at += word.length)).toLowerCase();
      if (found === word && unit >= 0 === isUnit && !this.sees(/\p{L}/uy)) return unit;
    }
    this.at = start;
    return -1;
  }
}
