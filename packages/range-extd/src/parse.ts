import { reals, type Domain } from '@spanwise/range-core';
import { expectText, refuse } from '@spanwise/range-core/internal/checks';
import { chosenDomain } from '@spanwise/range-core/internal/domains';
import { readKey } from '@spanwise/range-core/internal/formats';
import {
  areInOrder,
  between,
  cut,
  isUnset,
  nothing,
  type Bounds,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { middlesOf, templateOf, TEMPLATES, type Notation, type Template } from './notation.js';
import { plainNumber, withIsoYear } from './postgres.js';

/** The longest text of one range. */
export const MAX_RANGE_TEXT = 65_536;

/** The longest text of a list of ranges. */
export const MAX_LIST_TEXT = 50_000_000;

/** Where the two ends of a range stand in its text, and their sides. */
interface Layout {
  readonly begin: readonly [from: number, to: number];
  readonly end: readonly [from: number, to: number];
  readonly sides: number;
}

/** The first place from `from` up to `to`, outside quotes, at which `isStop` holds; else `to`. */
export function scanUntil(
  text: string,
  from: number,
  to: number,
  isStop: (at: number) => boolean,
): number {
  for (let at = from, isQuoted = false; at < to; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') isQuoted = !isQuoted;
    else if (!isQuoted && isStop(at)) return at;
  }
  return to;
}

/** The part from `from` up to `to`, without the white space around it. */
export function trimmed(text: string, from: number, to: number): [from: number, to: number] {
  while (from < to && !text[from].trim()) from++;
  while (to > from && !text[to - 1].trim()) to--;
  return [from, to];
}

function bracketLayout(text: string, from: number, to: number): Layout | undefined {
  if (from === to || !'[('.includes(text[from])) return undefined;
  const isPunctuation = (at: number): boolean => ',)]'.includes(text[at]);
  const comma = scanUntil(text, from + 1, to, isPunctuation);
  if (comma === to || text[comma] !== ',') refuse('INVALID_TEXT', 'a comma', text, comma);
  const close = scanUntil(text, comma + 1, to, isPunctuation);
  if (close === to || text[close] === ',') refuse('INVALID_TEXT', ') or ]', text, close);
  if (close < to - 1) refuse('INVALID_TEXT', 'the end of the range', text, close + 1);
  return {
    begin: [from + 1, comma],
    end: [comma + 1, close],
    sides: (text[from] === '(' ? 2 : 0) + +(text[close] === ']'),
  };
}

function templateReader(template: Template): typeof bracketLayout {
  const [prefix, suffix] = [template[0].trim(), template[6].trim()];
  const patterns = middlesOf(template).map((parts) => {
    const words = parts
      .join(' ')
      .match(/\S+/g)
      ?.map((word) => word.replace(/\W/g, '\\$&'));
    return new RegExp(words?.join('\\s*') ?? '\\s', 'y');
  });
  if (new Set(patterns.map(String)).size < 4 || !template[3]) {
    refuse(
      'AMBIGUOUS',
      'a notation with a separator that tells included from excluded ends',
      template,
    );
  }
  return (text, from, to) => {
    const [start, stop] = [from + prefix.length, to - suffix.length];
    if (!text.startsWith(prefix, from) || !text.endsWith(suffix, to)) return undefined;
    const endsAt = (at: number): number[] =>
      patterns.map(
        (pattern) => ((pattern.lastIndex = at), pattern.test(text) ? pattern.lastIndex : 0),
      );
    const middle = scanUntil(text, start, stop, (at) => endsAt(at).some(Boolean));
    if (middle >= stop) return undefined;
    // The longest match counts: `...` is not `..` followed by a point.
    const ends = endsAt(middle);
    const after = Math.max(...ends);
    return { begin: [start, middle], end: [after, stop], sides: ends.indexOf(after) };
  };
}

function unquote(raw: string): string {
  return raw.replace(
    /\\([^])|"((?:\\[^]|""|[^"\\])*)"/g,
    (_, escaped?: string, quoted = '') =>
      escaped ?? (quoted as string).replace(/\\([^])|"(")/g, '$1$2'),
  );
}

/** The key of a value that may be in quotes, or `undefined` if the text spells none exactly. */
export function readValue(domain: KeyedDomain, raw: string): Key | undefined {
  const text = unquote(raw);
  const key = readKey(domain, domain.epochUnit ? withIsoYear(text) : text);
  const isLong = domain.isReal && key !== undefined && /^-?\d{16,}$/.test(text);
  const isRounded =
    isLong && plainNumber(key as number) !== text && BigInt(key as number) !== BigInt(text);
  return isRounded ? undefined : key;
}

/** The key of the end between two places of a text; `infinity` if it is left out or spelled so. */
export function readEnd(
  domain: KeyedDomain,
  text: string,
  place: Layout['begin'],
  infinity: number,
): Key {
  const [from, to] = trimmed(text, ...place);
  const raw = text.slice(from, to);
  if (!raw || (infinity < 0 ? /^-(∞|inf(inity)?)$/i : /^\+?(∞|inf(inity)?)$/i).test(raw))
    return infinity;
  const expected =
    domain.epochUnit === 'millisecond' ? 'an ISO 8601 time with an offset' : domain.expected;
  return (
    readValue(domain, raw) ??
    refuse('INVALID_TEXT', `${expected} that needs no rounding`, raw, from)
  );
}

/** The places of the items between two places of a text, which commas outside ranges divide. */
export function* itemsOf(
  text: string,
  start: number,
  stop: number,
  notation?: Notation,
): Generator<[from: number, to: number]> {
  const template = templateOf(notation);
  const ownCommas = template ? (template[0] + template[3] + template[6]).split(',').length - 1 : 0;
  for (let next = start; next <= stop; next++) {
    const [from] = trimmed(text, next, stop);
    let inner = template
      ? text.startsWith('empty', from)
        ? 0
        : ownCommas
      : +'[('.includes(text[from]);
    next = scanUntil(text, from, stop, (at) => text[at] === ',' && inner-- === 0);
    yield trimmed(text, from, next);
  }
}

/** The domain in which text is read: the caller's, or else `usual`. */
export function parseDomain<T>(given: Domain<T> | undefined, usual = reals): KeyedDomain {
  const domain = chosenDomain(given);
  return isUnset(domain) ? (usual as KeyedDomain) : domain;
}

/**
 * The function that reads the range between two places of a text: in `notation`, or any built-in
 * one.
 */
export function readerOf(
  domain: KeyedDomain,
  notation: Notation | undefined,
): (text: string, from: number, to: number) => Bounds {
  const template = templateOf(notation);
  const templates = template ? [template] : notation ? [] : [TEMPLATES.math, TEMPLATES.ruby];
  let readers: (typeof bracketLayout)[] | undefined;
  return (text, start, stop) => {
    const [from, to] = trimmed(text, start, stop);
    expectText(text.slice(from, to), MAX_RANGE_TEXT);
    if (to - from === 5 && /empty/i.test(text.slice(from, to))) return nothing(domain);
    let layout = template ? undefined : bracketLayout(text, from, to);
    if (!layout)
      for (const read of (readers ??= templates.map(templateReader)))
        layout ??= read(text, from, to);
    if (!layout)
      return refuse('INVALID_TEXT', 'a range such as [1, 5), 1...5 or 1<=x<5', text, from);
    const begin = readEnd(domain, text, layout.begin, -Infinity);
    const end = readEnd(domain, text, layout.end, Infinity);
    if (!areInOrder(domain, begin, end))
      refuse('REVERSED_RANGE', 'ends in ascending order', text.slice(from, to), from);
    return between(domain, cut(begin, layout.sides >> 1), cut(end, layout.sides & 1));
  };
}
