import { UNCERTAIN } from '../qualifiers.js';
import type { Cursor } from './cursor.js';
import { readDate, readHedges } from './date.js';
import { completeDates } from './neighbours.js';
import { spell } from './spell.js';
import { COMPLETION, LABEL, LAST_HEDGES, LAST_LIMITS, LIMITS } from './words.js';
import type { Dates, Item, WrittenDate } from './written.js';

const DASH = /--|[-–]|(?:to|until|through)(?![a-z])/iy;
const AND = /,?\s*(?:and(?![a-z])|&)/iy;
const OR = /,?\s*or(?![a-z])/iy;
const COMMA = /[,;]/y;
const CORRECTION = /,?\s*(?:i\.\s?e\.|that is),?/iy;
// After another date, libraries mean copyright by a `c` that touches its year.
const COPYRIGHT = /c(?=\d{4})/y;
const NO_DATE = /later|posthumously|(?:date )?(?:unknown|not known)|(?=\.?\s*$)/iy;
const END = /\.?\s*$/y;

/**
 * Reads the whole text, and gives the dates that count: those of the first event, with any
 * completion. The dates of other events are checked, and then left out.
 */
export function readCountedDates(cursor: Cursor): Dates {
  let counted = readEvent(cursor) ?? cursor.fail('a date');
  while (!cursor.skip(END)) {
    const isDivided = cursor.skip(AND) || cursor.skip(COMMA);
    if (cursor.skip(COMPLETION)) {
      counted = withCompletion(cursor, counted);
    } else if (cursor.skip(COPYRIGHT) || isDivided || seesLabel(cursor)) {
      const other = readEvent(cursor);
      if (other) spell(cursor, other);
    } else {
      cursor.fail('the end of the date');
    }
  }
  return counted;
}

function withCompletion(cursor: Cursor, begun: Dates): Dates {
  const { at } = cursor;
  const completed = readDates(cursor, 0);
  const items = [...begun.items, ...completed.items];
  if (items.length > 2 || items.some(({ limit }) => limit))
    cursor.fail('one plain date each for the start and the completion', at);
  return { items: [{ dates: [items[0].dates[0], ...items[1].dates.slice(-1)] }], isChoice: false };
}

function seesLabel(cursor: Cursor): boolean {
  const { at } = cursor;
  const isCopyright = cursor.sees(COPYRIGHT);
  readHedges(cursor);
  const isThere = isCopyright || cursor.sees(LABEL) || cursor.sees(COMPLETION);
  cursor.at = at;
  return isThere;
}

/** Consumes `exhibited 1830`, `1991 designed` or a date alone. `printed later` has no dates. */
function readEvent(cursor: Cursor): Dates | undefined {
  const qualifiers = readHedges(cursor);
  const hasLabel = cursor.skip(LABEL) || cursor.skip(COMPLETION);
  if (hasLabel && cursor.skip(NO_DATE)) return undefined;
  let dates = readDates(cursor, qualifiers);
  if (cursor.skip(CORRECTION)) dates = readDates(cursor, 0);
  if (!hasLabel) skipLastLabel(cursor);
  return dates;
}

/** Consumes a label that has no date after it. */
function skipLastLabel(cursor: Cursor): void {
  const { at } = cursor;
  if (!cursor.skip(LABEL) || !(cursor.sees(END) || cursor.sees(COMMA))) cursor.at = at;
}

/** Consumes a list of dates and ranges. `qualifiers` are those that stood before the first. */
function readDates(cursor: Cursor, qualifiers: number): Dates {
  const items = readItems(cursor, qualifiers, undefined);
  let hasAnd = items.length > 1;
  let isChoice = false;
  for (;;) {
    const { at } = cursor;
    const divider = [OR, AND, COMMA].find((pattern) => cursor.skip(pattern));
    const isAtOtherEvent = divider !== OR && seesLabel(cursor);
    if (!divider || isAtOtherEvent || cursor.sees(CORRECTION)) {
      cursor.at = at;
      break;
    }
    const next = readItems(cursor, 0, items.at(-1)?.dates.at(-1));
    items.push(...next);
    if (divider === OR) isChoice = true;
    if (divider === AND || next.length > 1) hasAnd = true;
    if (isChoice && hasAnd) cursor.fail('either a choice of dates or a list', at, 'AMBIGUOUS');
  }
  completeDates(cursor, items);
  return { items, isChoice };
}

/** Consumes a date or a range, with its limit. A slash beside a range gives two: `1967–8/2009`. */
function readItems(cursor: Cursor, qualifiersBefore: number, previous?: WrittenDate): Item[] {
  let qualifiers = qualifiersBefore | readHedges(cursor);
  const { at } = cursor;
  let limit = cursor.choose(LIMITS);
  qualifiers |= readHedges(cursor);
  const runs = readRuns(cursor, previous);
  const dates = runs.flat();
  if (limit === 'between' && dates.length === 1) {
    if (!cursor.skip(AND)) cursor.fail('and');
    dates.push(readDate(cursor, dates[0]));
  }
  // `from 1850 to 1860` is a plain range.
  if (limit === 'ongoing' && dates.length > 1) limit = undefined;

  const lastLimit = cursor.choose(LAST_LIMITS);
  if (limit && lastLimit && limit !== lastLimit) cursor.fail('one limit for a date', at);
  limit ??= lastLimit;
  qualifiers |= cursor.choose(LAST_HEDGES) ?? 0;
  if (lastLimit && cursor.skip(/\?/y)) qualifiers |= UNCERTAIN;

  const isOneRange = limit !== undefined || dates.length === runs.length;
  const items = isOneRange ? [{ dates, limit }] : runs.map((run) => ({ dates: run }));
  for (const date of items[0].dates) date.qualifiers |= qualifiers;
  return items;
}

/** Consumes dates with dashes and slashes between, and gives the runs that the slashes divide. */
function readRuns(cursor: Cursor, previous: WrittenDate | undefined): WrittenDate[][] {
  let date = readDate(cursor, previous);
  const runs = [[date]];
  while (!LAST_LIMITS.some(([pattern]) => cursor.sees(pattern))) {
    // The slash of `1721/2` binds as tightly as a dash.
    const isInRun = cursor.skip(DASH) || cursor.skip(/\/(?=\s*\d\d?(?![\d/]))/y);
    if (!isInRun && !cursor.skip(/\//y)) break;
    date = readDate(cursor, date);
    if (isInRun) runs[runs.length - 1].push(date);
    else runs.push([date]);
  }
  return runs;
}
