import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { type Expected, refuse } from '@spanwise/range-core/internal/checks';

/** The order of the numbers in a date such as `12/4/1931`. */
export type DateOrder = 'dmy' | 'mdy';

const SPACE = /\s*/y;

/** A cursor over catalogue text, which always stands at a word or at the end. */
export class Cursor {
  at = 0;
  /** The text with every dash as `-` or `–`, and with spaces for its brackets, except in `(?)`. */
  plain: string;

  constructor(
    readonly text: string,
    readonly dateOrder: DateOrder | undefined,
  ) {
    this.plain = text
      .replace(/\(\?\)|[()[\]]/g, (found) => (found === '(?)' ? found : ' '))
      .replace(/[‐‑]/g, '-')
      .replace(/[‒—―−]/g, '–');
    this.take(SPACE);
  }

  /** Whether all the text is consumed. */
  get isAtEnd(): boolean {
    return this.at >= this.plain.length;
  }

  /** Puts spaces in place of words that say nothing of the date, which keeps every position. */
  passOver({ index, 0: words }: RegExpExecArray): void {
    const { plain } = this;
    this.plain =
      plain.slice(0, index) + ' '.repeat(words.length) + plain.slice(index + words.length);
    this.take(SPACE);
  }

  /** Whether the letter or digit at an index was passed over. */
  isPassedOver(index: number): boolean {
    return this.plain[index] === ' ';
  }

  /** Whether a pattern matches the text before here, as it was written, with its brackets. */
  isAfter(pattern: RegExp): boolean {
    return pattern.test(this.text.slice(0, this.at));
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.plain);
  }

  /** Consumes what a sticky pattern matches here, and the space after it. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.plain);
    if (!found) return undefined;
    SPACE.lastIndex = pattern.lastIndex;
    SPACE.test(this.plain);
    this.at = SPACE.lastIndex;
    return found;
  }

  /** Like `take`, but only says whether the pattern matched. */
  skip(pattern: RegExp): boolean {
    return this.take(pattern) !== undefined;
  }

  /** Consumes the first of some patterns that matches here, and gives the meaning beside it. */
  choose<M>(choices: readonly (readonly [RegExp, M])[]): M | undefined {
    return choices.find(([pattern]) => this.skip(pattern))?.[1];
  }

  /** Refuses the text. */
  fail(expected: Expected, at = this.at, code: SpanwiseErrorCode = 'INVALID_TEXT'): never {
    return refuse(code, expected, this.text, at);
  }
}
