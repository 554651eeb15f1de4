import type { Bounds } from './bounds.js';
import { isInfinite, type Cut } from './cut.js';
import { unsupported, type Scale } from './domain.js';

/** An end in JSON: a number, the domain's text for any other value, or `null` for no end. */
export type EndJSON = number | string | null;

/** A range in JSON, without its domain. */
export interface BoundsJSON {
  readonly begin: EndJSON;
  readonly end: EndJSON;
  /** Which ends are included, as brackets; `empty` for the empty range that has no position. */
  readonly bounds: '[]' | '[)' | '(]' | '()' | 'empty';
}

/** What `toJSON` gives for a `Range` or a `RangeExtd`. */
export interface RangeJSON extends BoundsJSON {
  readonly type: 'Range';
  readonly version: 1;
  readonly domain: string;
}

/** Text in double quotes, by PostgreSQL's rule: a quote or a backslash inside is doubled. */
export function inQuotes(text: string): string {
  return `"${text.replace(/["\\]/g, '$&$&')}"`;
}

/** An end as text, in quotes if it could be taken for punctuation or an infinity. */
export function writeEnd(domain: Scale, { key }: Cut): string {
  if (isInfinite(key)) return String(key);
  const text = domain.write(key);
  return /^(?![+-]?inf(inity)?$)[\w+:-]+(\.\d[\w+:-]*)?$/i.test(text) ? text : inQuotes(text);
}

/** The two brackets of a range. */
export function bracketsOf({ begin, end }: Bounds): BoundsJSON['bounds'] {
  if (begin.key === Infinity) return 'empty';
  return `${begin.side || isInfinite(begin.key) ? '(' : '['}${end.side ? ']' : ')'}`;
}

/** A range in interval notation: `(2, 6]`. */
export function writeInterval(bounds: Bounds): string {
  const { domain, begin, end } = bounds;
  const brackets = bracketsOf(bounds);
  if (brackets === 'empty') return brackets;
  return `${brackets[0]}${writeEnd(domain, begin)}, ${writeEnd(domain, end)}${brackets[1]}`;
}

/** A range as JSON, without its domain. */
export function boundsToJSON(bounds: Bounds): BoundsJSON {
  const { domain } = bounds;
  const toEnd = ({ key }: Cut): EndJSON => {
    if (isInfinite(key)) return null;
    // Only the built-in domains of numbers have `locate`.
    if (domain.locate) return key as number;
    return domain.isWriteOnly ? unsupported(domain, 'format and parse') : domain.write(key);
  };
  return { begin: toEnd(bounds.begin), end: toEnd(bounds.end), bounds: bracketsOf(bounds) };
}
