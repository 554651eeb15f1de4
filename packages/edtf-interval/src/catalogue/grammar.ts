import { UNCERTAIN } from '../qualifiers.js';
import type { Cursor } from './cursor.js';
import { readDate, readHedges } from './date.js';
import { readLastLabel, seesLabel } from './labels.js';
import { completeDates } from './neighbours.js';
import { joinBlurredEnds } from './slashes.js';
import { AND, CORRECTION, DASH, LAST_HEDGES, LAST_LIMITS, LIMITS, OR } from './words.js';
import type { Dates, Item, Link, WrittenDate } from './written.js';

const DIVIDERS: readonly [RegExp, Link][] = [
  [OR, 'or'],
  [AND, 'and'],
  [/,/y, 'comma'],
  [/;/y, 'semicolon'],
];

/** What stands between two dividers of a list, with the divider before it. */
interface Entry {
  readonly at: number;
  readonly link?: Link;
  readonly items: Item[];
}

/** Consumes a list of dates and ranges. `qualifiers` are those that stood before the first. */
export function readDates(cursor: Cursor, qualifiers: number): Dates {
  const entries = readEntries(cursor, qualifiers);
  leaveLabelledEntries(cursor, entries);
  let isChoice = false;
  let hasAnd = false;
  const items = entries.flatMap((entry) => entry.items);
  completeDates(cursor, items);
  const joined = entries.flatMap(({ at, link, items: written }) => {
    const own = joinBlurredEnds(cursor, written);
    if (link === 'or') isChoice = true;
    if (link === 'and' || own.length > 1) hasAnd = true;
    if (isChoice && hasAnd) cursor.fail('either a choice of dates or a list', at, 'AMBIGUOUS');
    return own;
  });
  return { items: joined, isChoice };
}

function lastDateOf({ items }: Entry): WrittenDate {
  const { dates } = items[items.length - 1];
  return dates[dates.length - 1];
}

function readEntries(cursor: Cursor, qualifiers: number): Entry[] {
  const entries: Entry[] = [{ at: cursor.at, items: readItems(cursor, qualifiers) }];
  for (;;) {
    const { at } = cursor;
    const link = cursor.choose(DIVIDERS);
    const isAtOtherEvent = link !== 'or' && seesLabel(cursor);
    if (!link || isAtOtherEvent || cursor.sees(CORRECTION)) {
      cursor.at = at;
      return entries;
    }
    const previous = lastDateOf(entries[entries.length - 1]);
    entries.push({ at, link, items: readItems(cursor, 0, previous, link) });
  }
}

/**
 * A label after a list names only what follows the last comma, as in `1950, 1720 original`. This
 * takes those entries off the list and steps back, so that they are read as the next event.
 */
function leaveLabelledEntries(cursor: Cursor, entries: Entry[]): void {
  const end = cursor.at;
  const hasLabel = readLastLabel(cursor) !== undefined;
  cursor.at = end;
  let last = entries.length - 1;
  while (entries[last].link === 'or') last--;
  const { at, link, items } = entries[last];
  if (!hasLabel || (link !== 'comma' && link !== 'semicolon')) return;
  // Dates that complete each other, as in `May, June 1781` or `1850, 55`, belong together.
  const hasOwnPeriod = ({ digits = '', scale, era }: WrittenDate): boolean =>
    digits.length > 2 || scale === 'century' || era !== undefined;
  const hasDate = (some: Item[]): boolean => some.some(({ dates }) => dates.some(hasOwnPeriod));
  if (!hasDate(entries[last - 1].items) || !hasDate(items)) return;
  entries.length = last;
  cursor.at = at;
}

/** Consumes a date or a range, with its limit. A slash beside a range gives two: `1967–8/2009`. */
function readItems(
  cursor: Cursor,
  qualifiersBefore: number,
  previous?: WrittenDate,
  link?: Link,
): Item[] {
  let qualifiers = qualifiersBefore | readHedges(cursor);
  const { at } = cursor;
  let limit = cursor.choose(LIMITS);
  qualifiers |= readHedges(cursor);
  const runs = readRuns(cursor, previous, link);
  const dates = runs.flat();
  if (limit === 'between' && dates.length === 1) {
    if (!cursor.skip(AND)) cursor.fail('and');
    dates.push(readDate(cursor, dates[0], 'and'));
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
function readRuns(cursor: Cursor, previous?: WrittenDate, link?: Link): WrittenDate[][] {
  let date = readDate(cursor, previous, link);
  const runs = [[date]];
  while (!LAST_LIMITS.some(([pattern]) => cursor.sees(pattern))) {
    const isDash = cursor.skip(DASH);
    if (!isDash && !cursor.skip(/\//y)) break;
    // The slash of `1721/2` binds as tightly as a dash.
    const isInRun = isDash || cursor.sees(/\d\d?(?![\d/])/y);
    date = readDate(cursor, date, isDash ? 'dash' : 'slash');
    if (isInRun) runs[runs.length - 1].push(date);
    else runs.push([date]);
  }
  return runs;
}
