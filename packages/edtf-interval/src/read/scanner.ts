import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { digitsAt } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { APPROXIMATE, UNCERTAIN } from '../qualifiers.js';

/** A cursor over EDTF text. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  /** Refuses the text. */
  fail(expected: string, at = this.at, code: SpanwiseErrorCode = 'INVALID_TEXT'): never {
    return refuse(code, expected, this.text, at);
  }

  /** The next character; `''` at the end. */
  peek(): string {
    return this.at < this.text.length ? this.text[this.at] : '';
  }

  /** The text consumed since `start`. */
  since(start: number): string {
    return this.text.slice(start, this.at);
  }

  /** Consumes this character, and says whether it was there. */
  take(character: string): boolean {
    const isThere = this.peek() === character;
    if (isThere) this.at++;
    return isThere;
  }

  /** Consumes `..`, and says whether it was there. */
  takeDots(): boolean {
    if (!this.take('.')) return false;
    if (!this.take('.')) this.fail('a second point');
    return true;
  }

  /** Consumes `?`, `~` or `%`, and returns its bits; 0 if there is none. */
  qualifier(): number {
    switch (this.peek()) {
      case '?':
        this.at++;
        return UNCERTAIN;
      case '~':
        this.at++;
        return APPROXIMATE;
      case '%':
        this.at++;
        return UNCERTAIN | APPROXIMATE;
      default:
        return 0;
    }
  }

  /** Consumes exactly `count` digits or `X`s. Their value is `NaN` if there is an `X`. */
  digits(count: number): number {
    const { text, at } = this;
    const value = digitsAt(text, at, at + count);
    if (isNaN(value)) {
      for (let i = at; i < at + count; i++)
        if (text[i] !== 'X' && isNaN(digitsAt(text, i, i + 1))) this.fail('a digit or X', i);
    }
    this.at += count;
    return value;
  }

  /** Consumes a whole number with no zero in front. */
  positiveNumber(): number {
    const start = this.at;
    while (this.peek() >= '0' && this.peek() <= '9') this.at++;
    if (this.at === start || this.text[start] === '0') this.fail('a digit from 1 to 9', start);
    return digitsAt(this.text, start, this.at);
  }
}
