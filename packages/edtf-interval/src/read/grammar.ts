import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { dayNumber, daysInMonth, digitsAt, MAX_YEAR } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { extremeDay } from './masks.js';
import {
  intervalNode,
  type DateNode,
  type EdtfLevel,
  type EndNode,
  type IntervalNode,
  type Node,
  type SetNode,
} from './nodes.js';
import { unitOf } from './units.js';

const TIME =
  /T(?:(?:[01]\d|2[0-3]):(?:[0-5]\d:[0-5]\d|59:60)|24:00:00)(?:Z|[+-](?:[01]\d|2[0-3])(?::[0-5]\d)?)?/y;
// The only unspecified digits that level 1 has.
const LEVEL_1_MASK = /^-?\d\d(?:[\dX]X|\d\dXX|\d\d(?:\d\d|XX)XX)$/;

/** Reads strict EDTF in one pass. */
export class Scanner {
  #at = 0;
  readonly #text: string;
  readonly #maxLevel: number;

  constructor(text: string, maxLevel: number) {
    this.#text = text;
    this.#maxLevel = maxLevel;
  }

  /** Reads the whole text. */
  read(): Node {
    const opening = this.#peek();
    const node = opening === '[' || opening === '{' ? this.#set(opening) : this.#dateOrInterval();
    if (this.#at < this.#text.length) this.#fail('the end of the date');
    if (node.level > this.#maxLevel)
      this.#fail(`EDTF up to level ${this.#maxLevel}, not ${node.level},`, 0);
    return node;
  }

  #fail(expected: string, at = this.#at, code: SpanwiseErrorCode = 'INVALID_TEXT'): never {
    return refuse(code, expected, this.#text, at);
  }

  #peek(): string {
    return this.#at < this.#text.length ? this.#text[this.#at] : '';
  }

  #take(character: string): boolean {
    const isThere = this.#peek() === character;
    if (isThere) this.#at++;
    return isThere;
  }

  #takeDots(): boolean {
    return this.#take('.') && (this.#take('.') || this.#fail('a second point'));
  }

  #qualifier(): number {
    const next = this.#peek();
    const bits = next === '?' ? 1 : next === '~' ? 2 : next === '%' ? 3 : 0;
    if (bits) this.#at++;
    return bits;
  }

  /**
   * Consumes exactly `count` digits or `X`s. Gives their value, which is `NaN` if there is an `X`.
   */
  #digits(count: number): number {
    const start = this.#at;
    const value = digitsAt(this.#text, start, start + count);
    for (let i = start; isNaN(value) && i < start + count; i++) {
      if (this.#text[i] !== 'X' && isNaN(digitsAt(this.#text, i, i + 1)))
        this.#fail('a digit or X', i);
    }
    this.#at += count;
    return value;
  }

  #positiveNumber(): number {
    const start = this.#at;
    while (this.#peek() >= '0' && this.#peek() <= '9') this.#at++;
    if (this.#at === start || this.#text[start] === '0') this.#fail('a digit from 1 to 9', start);
    return digitsAt(this.#text, start, this.#at);
  }

  #dateOrInterval(): Node {
    const from = this.#end(this.#peek() === '/');
    if (typeof from !== 'string' && this.#peek() === 'T') return this.#time(from);
    if (!this.#take('/')) return typeof from === 'string' ? this.#fail('/') : from;
    const slash = this.#at;
    const to = this.#end(slash === this.#text.length);
    if (typeof from === 'string' && typeof to === 'string')
      this.#fail('a date at one end at least', slash);
    return this.#interval(0, Math.max(levelAsEnd(from), levelAsEnd(to)), from, to, slash);
  }

  #end(isMissing: boolean): EndNode {
    return isMissing ? 'unknown' : this.#takeDots() ? 'open' : this.#date();
  }

  #interval(start: number, level: number, from: EndNode, to: EndNode, toAt: number): IntervalNode {
    const node = intervalNode(this.#text.slice(start, this.#at), level, from, to);
    return node.first <= node.last
      ? node
      : this.#fail('an end no earlier than the start', toAt, 'REVERSED_RANGE');
  }

  #time(date: DateNode): DateNode {
    if (!date.day || date.qualifiers || date.text.includes('X'))
      this.#fail('a complete, plain date before a time');
    TIME.lastIndex = this.#at;
    if (!TIME.test(this.#text)) this.#fail('a time as hh:mm:ss', this.#at + 1);
    this.#at = TIME.lastIndex;
    const { level, first, last, year, month, day } = date;
    return {
      kind: 'dateTime',
      text: this.#text,
      level,
      first,
      last,
      year,
      month,
      day,
      qualifiers: 0,
      significant: 0,
    };
  }

  #set(opening: string): SetNode {
    const members: (DateNode | IntervalNode)[] = [];
    let first = Infinity;
    let last = -Infinity;
    this.#at++;
    do {
      const member = this.#member(members.length === 0);
      members.push(member);
      first = Math.min(first, member.first);
      last = Math.max(last, member.last);
    } while (last < Infinity && this.#take(','));
    const closing = opening === '[' ? ']' : '}';
    if (!this.#take(closing)) this.#fail(closing);
    return {
      kind: opening === '[' ? 'set' : 'list',
      text: this.#text,
      level: 2,
      first,
      last,
      members,
    };
  }

  #member(isFirst: boolean): DateNode | IntervalNode {
    const start = this.#at;
    if (isFirst && this.#takeDots()) return this.#interval(start, 2, 'open', this.#date(), start);
    const from = this.#date();
    if (!this.#takeDots()) return from;
    const toAt = this.#at;
    const to = ']},'.includes(this.#peek()) ? 'open' : this.#date();
    if (to !== 'open' && unitOf(to) !== unitOf(from)) this.#fail('ends of one precision', toAt);
    return this.#interval(start, 2, from, to, toAt);
  }

  #date(): DateNode {
    const text = this.#text;
    const start = this.#at;
    // A qualifier before a part covers that part; one after it covers all to its left too.
    let qualifiers = this.#qualifier();
    let isPartlyQualified = qualifiers > 0;
    if (this.#take('Y')) return this.#longYear(start, qualifiers);
    const yearAt = this.#at;
    const sign = this.#take('-') ? -1 : 1;
    const y = sign * this.#digits(4);
    if (Object.is(y, -0)) this.#fail('the year 0 without a sign', yearAt);
    if (this.#peek() === 'S' && !isNaN(y))
      return this.#yearSpan(start, qualifiers, text.slice(yearAt, this.#at), 2);
    const year = text.slice(yearAt, this.#at);

    let month = '';
    let day = '';
    let m = 0;
    let d = 0;
    let monthAt = 0;
    let lastPartAt = 0;
    let after = this.#qualifier();
    qualifiers |= after;
    for (let shift = 2; shift <= 4 && this.#take('-'); shift += 2) {
      const before = this.#qualifier();
      lastPartAt = this.#at;
      if (shift === 2) {
        monthAt = lastPartAt;
        m = this.#digits(2);
        month = text.slice(lastPartAt, this.#at);
      } else {
        d = this.#digits(2);
        day = text.slice(lastPartAt, this.#at);
      }
      isPartlyQualified ||= before > 0 || after > 0;
      after = this.#qualifier();
      qualifiers |= (before << shift) | (after * (shift === 2 ? 0b101 : 0b10101));
    }

    const isSeason = m >= 21 && m <= 41 && !day;
    if (month && !isSeason && (m < 1 || m > 12))
      this.#fail(day ? 'a month' : 'a month, or a season from 21 to 41', monthAt);
    const isMasked = isNaN(y + m + d);
    let first = NaN;
    let last = NaN;
    if (isMasked || isSeason) {
      first = extremeDay({ year, month, day }, false);
      last = extremeDay({ year, month, day }, true);
    } else if (!day || (d >= 1 && d <= daysInMonth(y, m))) {
      first = dayNumber(y, m || 1, d || 1);
      last = day ? first : month ? first + daysInMonth(y, m) - 1 : dayNumber(y, 12, 31);
    }
    if (isNaN(first)) this.#fail('a date that exists', lastPartAt);

    const isLevel2 =
      isPartlyQualified || m > 24 || (isMasked && !LEVEL_1_MASK.test(year + month + day));
    const level = isLevel2 ? 2 : qualifiers || sign < 0 || isMasked || isSeason ? 1 : 0;
    return {
      kind: isSeason ? 'season' : 'date',
      text: text.slice(start, this.#at),
      level,
      first,
      last,
      year,
      month,
      day,
      qualifiers,
      significant: 0,
    };
  }

  #longYear(start: number, qualifiers: number): DateNode {
    const sign = this.#take('-') ? '-' : '';
    const at = this.#at;
    const digits = this.#positiveNumber();
    const hasExponent = this.#take('E');
    const year = hasExponent ? digits * 10 ** this.#positiveNumber() : digits;
    if (!hasExponent && year < 10_000) this.#fail('more than four digits after Y', at);
    if (year > MAX_YEAR) this.#fail('a year of at most 13 digits', at, 'OUT_OF_RANGE');
    return this.#yearSpan(start, qualifiers, sign + year, hasExponent || qualifiers ? 2 : 1);
  }

  /** Reads what may follow a year that can have no month: significant digits and a qualifier. */
  #yearSpan(start: number, before: number, year: string, level: EdtfLevel): DateNode {
    const isNegative = year[0] === '-';
    const length = year.length - +isNegative;
    const at = this.#at + 1;
    const significant = this.#take('S') ? this.#positiveNumber() : 0;
    if (significant > length) this.#fail(`at most ${length} significant digits`, at);
    const width = significant ? 10 ** (length - significant) : 1;
    const nearest = +year - (+year % width);
    const least = isNegative ? nearest - width + 1 : nearest;
    const qualifiers = before | this.#qualifier();
    return {
      kind: 'date',
      text: this.#text.slice(start, this.#at),
      level: significant ? 2 : level,
      first: dayNumber(least, 1, 1),
      last: dayNumber(least + width - 1, 12, 31),
      year,
      month: '',
      day: '',
      qualifiers,
      significant,
    };
  }
}

function levelAsEnd(end: EndNode): number {
  return typeof end === 'string' ? 1 : end.level && end.text.includes('X') ? 2 : end.level;
}
