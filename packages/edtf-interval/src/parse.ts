import { attempt } from '@spanwise/range-core/internal/checks';
import { expectJSON, openJSON } from '@spanwise/range-core/internal/formats';
import { dateOrSeason, EdtfDateTime, type EdtfDate, type EdtfSeason } from './values/dates.js';
import { EdtfInterval } from './values/interval.js';
import type { Node } from './nodes.js';
import { settingsOf, type EdtfOptions } from './options.js';
import { readNode } from './read/node-of.js';
import { EdtfSet } from './values/set.js';

/** Any EDTF value. Check its `kind` to tell which. */
export type EdtfValue =
  | EdtfDate
  | EdtfDateTime
  | EdtfSeason
  | EdtfInterval
  | EdtfSet<'set'>
  | EdtfSet<'list'>;

function valueOf(node: Node): EdtfValue {
  if (node.kind === 'interval') return new EdtfInterval(node);
  if ('members' in node) return new EdtfSet<'set'>(node);
  return node.kind === 'dateTime' ? new EdtfDateTime(node) : dateOrSeason(node);
}

/**
 * Reads a date, season, interval or set in the Extended Date/Time Format (EDTF) of 2019.
 *
 * @throws `INVALID_TEXT`, with a `position`, if the text is not EDTF or names no real date.
 * `REVERSED_RANGE` if an interval ends before it starts.
 * @example
 * ```ts
 * parseEdtf('2004-06~').latest; // => '2004-06-30'
 * parseEdtf('2003-02-29'); // throws INVALID_TEXT
 * ```
 */
export function parseEdtf(text: string, options?: EdtfOptions): EdtfValue {
  return valueOf(readNode(text, settingsOf(options)));
}

/**
 * Reads EDTF as `parseEdtf` does, but returns `undefined` for text that it cannot read.
 *
 * @throws `INVALID_ARGUMENT` for a bad option.
 * @example
 * ```ts
 * tryParseEdtf('198X')?.earliest; // => '1980-01-01'
 * tryParseEdtf('the eighties'); // => undefined
 * ```
 */
export function tryParseEdtf(text: string, options?: EdtfOptions): EdtfValue | undefined {
  const settings = settingsOf(options);
  return attempt(() => valueOf(readNode(text, settings)));
}

/**
 * Restores an EDTF value from the data that its `toJSON` returned.
 *
 * @throws `INVALID_JSON` for any other data.
 * @example
 * ```ts
 * const stored = JSON.stringify(parseEdtf('198X'));
 * String(edtfFromJSON(JSON.parse(stored))); // => '198X'
 * ```
 */
export function edtfFromJSON(json: unknown): EdtfValue {
  const value = tryParseEdtf(openJSON(json, 'Edtf').text as string);
  expectJSON(value, 'EDTF text', json);
  return value;
}
