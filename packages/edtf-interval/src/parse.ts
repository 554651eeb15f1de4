import { attempt } from '@spanwise/range-core/internal/checks';
import { expectJSON, openJSON } from '@spanwise/range-core/internal/formats';
import { dateOrSeason, EdtfDateTime, type EdtfDate, type EdtfSeason } from './values/dates.js';
import { EdtfInterval } from './values/interval.js';
import type { Node } from './nodes.js';
import { settingsOf, type EdtfOptions } from './options.js';
import { readNode } from './read/node-of.js';
import { EdtfSet } from './values/set.js';

/** Any EDTF value. `kind` tells which. */
export type EdtfValue =
  EdtfDate | EdtfDateTime | EdtfSeason | EdtfInterval | EdtfSet<'set'> | EdtfSet<'list'>;

function valueOf(node: Node): EdtfValue {
  if (node.kind === 'interval') return new EdtfInterval(node);
  if ('members' in node) return new EdtfSet<'set'>(node);
  return node.kind === 'dateTime' ? new EdtfDateTime(node) : dateOrSeason(node);
}

/**
 * Reads a date, season, interval or set in the Extended Date/Time Format of 2019.
 *
 * @example
 * parseEdtf('2004-06~').latest; // '2004-06-30'
 * @throws `INVALID_TEXT`, with its `position`, for what is not EDTF or not a real date, and
 * `REVERSED_RANGE` for an interval that ends before it starts.
 */
export function parseEdtf(text: string, options?: EdtfOptions): EdtfValue {
  return valueOf(readNode(text, settingsOf(options)));
}

/** Like `parseEdtf`, but gives `undefined` for text that it refuses. */
export function tryParseEdtf(text: string, options?: EdtfOptions): EdtfValue | undefined {
  const settings = settingsOf(options);
  return attempt(() => valueOf(readNode(text, settings)));
}

/**
 * Reads what `toJSON` gave for any EDTF value.
 *
 * @throws `INVALID_JSON` for anything else.
 */
export function edtfFromJSON(json: unknown): EdtfValue {
  const value = tryParseEdtf(openJSON(json, 'Edtf').text as string);
  expectJSON(value, 'EDTF text', json);
  return value;
}
