import { type OptionHint, refuse } from '@spanwise/range-core/internal/checks';
import { isInfinite, type Key } from '@spanwise/range-core/internal/model';
import { readEnd, readValue, scanUntil } from '@spanwise/range-extd/internal';
import type { ListRules } from './list-options.js';
import { scanPages } from './list-pages.js';

/** A part of a text. */
export type Place = readonly [from: number, to: number];

/** One value, or a range with both ends included, as a list has it. */
export interface Item {
  readonly begin: Key;
  readonly end: Key;
  /** Whether it is written as two ends, although they may be equal or left out. */
  readonly isRange: boolean;
  /** Where the ends are written, unless they are bare digits. */
  readonly places?: readonly [begin: Place, end: Place];
}

// More hyphens than two signed times with offsets have cannot be one range.
const MOST_HYPHENS = 10;

/** The item between two places of a text. */
export function readItem(rules: ListRules, text: string, from: number, to: number): Item {
  const pages = scanPages(rules, text, from);
  if (pages?.to === to) return pages;
  return (
    readOpenStart(rules, text, from, to) ??
    readAroundMark(rules, text, from, to) ??
    readAroundHyphen(rules, text, from, to)
  );
}

/** `-3` as all up to 3, where `min` rules out that it is a negative value. */
function readOpenStart(rules: ListRules, text: string, from: number, to: number): Item | undefined {
  const { domain, min, max } = rules;
  const dash = /^(-{1,3}|–|—)/.exec(text.slice(from, to))?.[0];
  if (!dash || !rules.hasPlainValues) return undefined;
  if (isInfinite(min)) {
    if (isInfinite(max) || !/^-\d+$/.test(text.slice(from, to))) return undefined;
    const expected: OptionHint = {
      option: 'min',
      words: (set) => `${set()} beside { max }, to tell an open start from a negative`,
    };
    return refuse('AMBIGUOUS', expected, text.slice(from, to), from);
  }
  if (domain.write(min).startsWith('-')) return undefined;
  return readEnds(rules, text, [from, from], [from + dash.length, to]);
}

/** A range around a mark that cannot be a sign or a part of a value. */
function readAroundMark(
  rules: ListRules,
  text: string,
  from: number,
  to: number,
): Item | undefined {
  const item = text.slice(from, to);
  // After a negative begin, a second hyphen is the sign of the end.
  const takesTwoHyphens = rules.hasPlainValues && /^[\dA-Z]/.test(item);
  const isMark = (at: number): boolean =>
    text.startsWith('..', at) ||
    '–—'.includes(text[at]) ||
    (takesTwoHyphens && text.startsWith('--', at));
  const at = scanUntil(text, from, to, isMark);
  if (at === to) return undefined;
  const [mark] = /^(\.{2,3}|-{2,3}|.)/.exec(text.slice(at, to)) as RegExpExecArray;
  if (mark === '...') refuse('AMBIGUOUS', 'two dots, which include the end', item, at);
  if (mark !== '..' && at === from) {
    refuse('AMBIGUOUS', '-5 for a negative or ..5 for no begin', item, at);
  }
  return readEnds(rules, text, [from, at], [at + mark.length, to]);
}

function readEnds({ domain, round }: ListRules, text: string, begin: Place, end: Place): Item {
  return {
    begin: readEnd(domain, text, begin, -Infinity, round),
    end: readEnd(domain, text, end, Infinity, round),
    isRange: true,
    places: [begin, end],
  };
}

/** One value, or two around a hyphen. Values may have hyphens too, so every reading is tried. */
function readAroundHyphen(rules: ListRules, text: string, from: number, to: number): Item {
  const { domain, round } = rules;
  const item = text.slice(from, to);
  const readings: Item[] = [];
  const tryReading = (places: [Place, Place]): void => {
    const isRange = places[0] !== places[1];
    const [first, last] = places.map((place) => text.slice(...place).trim());
    const begin = readValue(domain, first, round);
    const end = last === '' ? Infinity : readValue(domain, last, round);
    if (begin !== undefined && end !== undefined) readings.push({ begin, end, isRange, places });
  };
  const whole: Place = [from, to];
  if (item !== '') tryReading([whole, whole]);
  let tries = 0;
  scanUntil(text, from, to, (at) => {
    if (text[at] !== '-' || at === from) return false;
    tryReading([
      [from, at],
      [at + 1, to],
    ]);
    return ++tries === MOST_HYPHENS;
  });
  if (readings.length > 1)
    refuse('AMBIGUOUS', 'a..b for a range, or quotes round a value', item, from);
  const expected = `${domain.expectedText ?? domain.expected}, or two with a dash between`;
  return readings[0] ?? refuse('INVALID_TEXT', expected, item, from);
}
