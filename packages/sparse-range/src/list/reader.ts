import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { expectText, refuse } from '@spanwise/range-core/internal/checks';
import { MAX_RANGE_TEXT, scanUntil } from '@spanwise/range-extd/internal';
import { readInterval, readItem, type Item } from './item.js';
import { afterSpaces, scanPages } from './pages.js';
import type { ListSyntax } from './syntax.js';

/** The most single values that the steps of one text may make. */
const MAX_PIECES = 1_000_000;

const TYPESET = /[‐‑‒−]|\\&/g;
const LABEL = /^(?:pp?\.[\s~]*|(?:pp?|pages?)[\s~]+)(?=\S)/i;
const STEP = /\/\s*(\d+)$/;
const BRACKETED_PAIR = /^\[\s*\d+\s*,\s*\d+\s*\]$/;
const THOUSANDS = /(?<=([\d.]*\d),)0\d\d(?!\d)/y;
const PADDED = /(?:^|[^\d.])0\d/;

/** A typeset hyphen or minus, or TeX's ampersand, as plain text of the same length. */
function plainly(sign: string): string {
  return sign.length === 1 ? '-' : ' &';
}

/**
 * The grammar of lists: what `writeList` writes, and the spellings that people type. A subclass
 * turns each item into a `Run` of its own making, and collects those.
 */
export abstract class ListReader<Run> {
  readonly #syntax: ListSyntax;
  readonly #text: string;
  /** Where the item at hand begins and stops. */
  #from = 0;
  #to = 0;
  #pieces = 0;
  #hasPadding = false;

  constructor(syntax: ListSyntax, text: string) {
    this.#syntax = syntax;
    // Replacing by a function is slow even where nothing matches.
    const isTypeset = syntax.hasPlainValues && text.search(TYPESET) >= 0;
    this.#text = (isTypeset ? text.replace(TYPESET, plainly) : text).trimEnd();
  }

  /** The values of an item, checked for their order and against `min` and `max`. */
  protected abstract runOf(item: Item, text: string): Run;
  protected abstract add(run: Run): void;
  /** Adds every `step`th value of a run, after passing their count to `countPieces`. */
  protected abstract addSteps(run: Run, step: number): void;

  /** Reads every item, and adds it. */
  protected readAll(): void {
    for (let start = 0; start <= this.#text.length;) start = this.#readFrom(start) + 1;
  }

  /** Throws if steps make too many values. A run with no end makes `Infinity`. */
  protected countPieces(count: number): void {
    this.#pieces += count;
    if (this.#pieces > MAX_PIECES)
      this.refuse('TOO_LARGE', `at most ${MAX_PIECES} values from steps, or { min, max }`);
  }

  /** Throws for the item at hand. */
  protected refuse(code: SpanwiseErrorCode, expected: string): never {
    return refuse(code, expected, this.#text.slice(this.#from, this.#to), this.#from);
  }

  /** Reads one item, and returns the place of the separator after it. */
  #readFrom(start: number): number {
    const text = this.#text;
    const from = afterSpaces(text, start);
    this.#from = from;
    const pages = text[from] === '0' ? undefined : scanPages(this.#syntax, text, from);
    if (pages && (pages.to === text.length || text[pages.to] === ',')) {
      this.#to = pages.to;
      this.add(this.runOf(pages, text));
      return pages.to;
    }
    const isInterval = text[from] === '[' || text[from] === '(';
    const stop = this.#separatorAfter(from, isInterval ? 1 : 0);
    const written = text.slice(from, stop).trimEnd();
    this.#to = from + written.length;
    expectText(written, MAX_RANGE_TEXT);
    if (isInterval) this.#addInterval(written);
    else if (written !== '' || !this.#mayBeBlank(start, stop)) this.#addItem(written);
    return stop;
  }

  #separatorAfter(from: number, ownCommas: number): number {
    const text = this.#text;
    const { hasPlainValues } = this.#syntax;
    let commas = 0;
    return scanUntil(text, from, text.length, (at) => {
      const char = text[at];
      if (char === ',') return ++commas > ownCommas;
      return hasPlainValues && (char === ';' || char === '&');
    });
  }

  /** No item is needed in an empty text, after a last comma, or between the signs of `1, 2, & 3`. */
  #mayBeBlank(start: number, stop: number): boolean {
    const before = this.#text[start - 1];
    return stop === this.#text.length ? before !== '&' : before === ',' && this.#text[stop] === '&';
  }

  #addInterval(written: string): void {
    if (this.#syntax.isOfNumbers && BRACKETED_PAIR.test(written) && PADDED.test(written)) {
      this.refuse('AMBIGUOUS', 'a-b for a range of padded numbers, or a list without brackets');
    }
    const item = readInterval(this.#syntax, this.#text, this.#from, this.#to);
    this.add(this.runOf(item, this.#text));
  }

  #addItem(written: string): void {
    const { isDiscrete, isOfNumbers, hasPlainValues } = this.#syntax;
    if (isOfNumbers) {
      this.#expectNoThousands();
      this.#hasPadding ||= PADDED.test(written);
    }
    const label = isOfNumbers ? LABEL.exec(written) : null;
    const slash = hasPlainValues && isDiscrete ? STEP.exec(written) : null;
    const from = this.#from + (label ? label[0].length : 0);
    const to = this.#from + (slash ? written.slice(0, slash.index).trimEnd() : written).length;
    const item = readItem(this.#syntax, this.#text, from, to);
    const run = this.runOf(item, this.#text);
    const step = slash ? Number(slash[1]) : 1;
    if (slash && (!item.isRange || step === 0 || !Number.isSafeInteger(step))) {
      this.refuse('INVALID_TEXT', 'a range and a step from 1, such as 1-9/2');
    }
    if (step === 1) this.add(run);
    else this.addSteps(run, step);
  }

  /** `1,000` may be a thousand. `001,003` may not, nor `100,003` in a list that is padded. */
  #expectNoThousands(): void {
    THOUSANDS.lastIndex = this.#from;
    const number = THOUSANDS.exec(this.#text)?.[1];
    if (number === undefined) return;
    if (PADDED.test(number) || (this.#hasPadding && number.length >= 3)) return;
    this.refuse('AMBIGUOUS', 'no thousands separator, or every number padded alike');
  }
}
