import { SetBuilder, type CutList } from '@spanwise/interval-set/internal';
import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { expectText, refuse } from '@spanwise/range-core/internal/checks';
import { strideOf } from '@spanwise/range-core/internal/iteration';
import {
  ABOVE,
  areInOrder,
  BELOW,
  between,
  compareKeys,
  cut,
  encloses,
  isBounded,
  isEmpty,
  isInfinite,
  type Bounds,
  type Key,
} from '@spanwise/range-core/internal/model';
import {
  expectApart,
  MAX_LIST_TEXT,
  MAX_RANGE_TEXT,
  readerOf,
  scanUntil,
} from '@spanwise/range-extd/internal';
import { readItem, type Item } from './list-item.js';
import type { ListRules } from './list-options.js';
import { afterSpaces, scanPages } from './list-pages.js';

/** The most single values that the steps of one text may make. */
const MAX_PIECES = 1_000_000;

const TYPESET = /[‐‑‒−]|\\&/g;
const LABEL = /^(?:pp?\.[\s~]*|(?:pp?|pages?)[\s~]+)(?=\S)/i;
const STEP = /\/\s*(\d+)$/;
const BRACKETED_PAIR = /^\[\s*(\d+)\s*,\s*(\d+)\s*\]$/;
const PADDED = /(?:^|[^\d.])0\d/;

/** The inverse of `writeList`, which also takes the spellings that people type. */
export function readList(rules: ListRules, given: string): CutList {
  expectText(given, MAX_LIST_TEXT);
  const text = rules.hasPlainValues ? given.replace(TYPESET, plainly) : given;
  return new ListReader(rules, text.trimEnd()).read();
}

/** A typeset hyphen or minus, or TeX's ampersand, as plain text of the same length. */
function plainly(sign: string): string {
  return sign.length === 1 ? '-' : ' &';
}

class ListReader {
  readonly #rules: ListRules;
  readonly #text: string;
  readonly #set: SetBuilder;
  /** The range from `min` to `max`, if either is given. */
  readonly #allowed: Bounds | undefined;
  #readInterval: ReturnType<typeof readerOf> | undefined;
  /** Where the item at hand begins and stops. */
  #from = 0;
  #to = 0;
  #previous: Item | undefined;
  #pieces = 0;
  #hasPadding = false;

  constructor(rules: ListRules, text: string) {
    const { domain, min, max } = rules;
    this.#rules = rules;
    this.#text = text;
    this.#set = new SetBuilder(domain);
    this.#allowed = isInfinite(min) && isInfinite(max) ? undefined : this.#closed(min, max);
  }

  read(): CutList {
    for (let start = 0; start <= this.#text.length;) start = this.#readFrom(start) + 1;
    return this.#set.build();
  }

  /** Reads one item, and gives the place of the separator after it. */
  #readFrom(start: number): number {
    const text = this.#text;
    const from = afterSpaces(text, start);
    this.#from = from;
    const pages = text[from] === '0' ? undefined : scanPages(this.#rules, text, from);
    if (pages && (pages.to === text.length || text[pages.to] === ',')) {
      this.#to = pages.to;
      this.#set.addBounds(this.#boundsOf(pages));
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
    const { hasPlainValues } = this.#rules;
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
    const { domain, isOfNumbers, round } = this.#rules;
    const pair = isOfNumbers ? BRACKETED_PAIR.exec(written) : null;
    if (pair && (PADDED.test(pair[1]) || PADDED.test(pair[2]))) {
      this.#refuse('AMBIGUOUS', 'a-b for a range of padded numbers, or a list without brackets');
    }
    this.#readInterval ??= readerOf(domain, 'interval', round);
    const bounds = this.#readInterval(this.#text, this.#from, this.#to);
    this.#set.addBounds(this.#limited(bounds));
  }

  #addItem(written: string): void {
    const { domain, isOfNumbers, hasPlainValues } = this.#rules;
    if (isOfNumbers && written[0] === '0') this.#expectNoThousands();
    if (isOfNumbers) this.#hasPadding ||= PADDED.test(written);
    const label = isOfNumbers ? LABEL.exec(written) : null;
    const step = hasPlainValues && domain.isDiscrete ? STEP.exec(written) : null;
    const from = this.#from + (label ? label[0].length : 0);
    const to = this.#from + (step ? written.slice(0, step.index).trimEnd() : written).length;
    const item = readItem(this.#rules, this.#text, from, to);
    const bounds = this.#boundsOf(item);
    if (domain.isReal) this.#expectEndsApart(item);
    if (step) this.#addSteps(item, bounds, Number(step[1]));
    else this.#set.addBounds(bounds);
  }

  #boundsOf({ begin, end }: Item): Bounds {
    if (!areInOrder(this.#rules.domain, begin, end))
      this.#refuse('REVERSED_RANGE', 'ends in ascending order');
    return this.#limited(this.#closed(begin, end));
  }

  /** `1,000` may be a thousand. `001,003` may not, nor `100,003` in a list that is padded. */
  #expectNoThousands(): void {
    const text = this.#text;
    const comma = this.#from - 1;
    if (comma < 1 || !/^\d,0\d\d(?!\d)/.test(text.slice(comma - 1, comma + 5))) return;
    let first = comma - 1;
    while (first > 0 && /[\d.]/.test(text[first - 1])) first--;
    const number = text.slice(first, comma);
    if (PADDED.test(number) || (this.#hasPadding && number.length >= 3)) return;
    this.#refuse('AMBIGUOUS', 'no thousands separator, or every number padded alike');
  }

  /** Rounding must close neither a range nor the gap after the item before. */
  #expectEndsApart(item: Item): void {
    const { domain } = this.#rules;
    const previous = this.#previous;
    this.#previous = item;
    if (!item.places) return;
    const [beginPlace, endPlace] = item.places;
    if (item.begin === item.end) expectApart(domain, this.#text, beginPlace, endPlace);
    if (previous?.places && previous.end === item.begin) {
      expectApart(domain, this.#text, previous.places[1], beginPlace);
    }
  }

  #addSteps(item: Item, bounds: Bounds, step: number): void {
    if (!item.isRange || step === 0 || !Number.isSafeInteger(step)) {
      this.#refuse('INVALID_TEXT', 'a range and a step from 1, such as 1-9/2');
    }
    if (step === 1) return this.#set.addBounds(bounds);
    const stride = isBounded(bounds) ? strideOf(bounds, step) : undefined;
    if (!stride) this.#refuse('TOO_LARGE', 'both ends for a step, or { min, max }');
    this.#pieces += stride.count;
    if (this.#pieces > MAX_PIECES)
      this.#refuse('TOO_LARGE', `at most ${MAX_PIECES} pieces from steps`);
    for (let i = 0; i < stride.count; i++) {
      const key = stride.at(i) as Key;
      this.#set.addBounds(this.#closed(key, key));
    }
  }

  /** A range whose open ends stop at `min` and `max`. Refused if it has anything beyond them. */
  #limited(bounds: Bounds): Bounds {
    const allowed = this.#allowed;
    if (!allowed || isEmpty(bounds)) return bounds;
    const { domain, min, max } = this.#rules;
    const begin = isInfinite(bounds.begin.key) ? allowed.begin : bounds.begin;
    const end = isInfinite(bounds.end.key) ? allowed.end : bounds.end;
    const limited = between(domain, begin, end);
    if (!isEmpty(limited) && encloses(allowed, limited)) return limited;
    const isLow = compareKeys(domain, begin.key, min) < 0 || compareKeys(domain, end.key, min) <= 0;
    const limit =
      isLow && !isInfinite(min) ? `from ${domain.write(min)}` : `up to ${domain.write(max)}`;
    return this.#refuse('OUT_OF_RANGE', `values ${limit}`);
  }

  #closed(first: Key, last: Key): Bounds {
    return between(this.#rules.domain, cut(first, BELOW), cut(last, ABOVE));
  }

  #refuse(code: SpanwiseErrorCode, expected: string): never {
    return refuse(code, expected, this.#text.slice(this.#from, this.#to), this.#from);
  }
}
