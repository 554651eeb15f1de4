import { UNITS } from '../periods.js';
import type { Cursor } from './cursor.js';
import { readHedges } from './date.js';
import { readDates } from './grammar.js';
import { COPYRIGHT, readLabel, readLastLabel, seesLabel, type Role } from './labels.js';
import { spell } from './spell.js';
import { inUnit, stretchOf, type Stretch } from './stretch.js';
import { AND, COMMA, CORRECTION, END } from './words.js';
import type { Dates, WrittenDate } from './written.js';

/** Something that happened to a work. `printed later` has no dates, and a date alone no role. */
interface Event {
  readonly at: number;
  readonly role?: Role;
  readonly dates?: Dates;
}

const NO_DATE = /later|posthumously|(?:date )?(?:unknown|not known)|(?=\.?\s*$)/iy;
// A year that is further than this from its correction belongs to another calendar.
const MOST_YEARS_CORRECTED = 100;

/**
 * Reads the whole text, and gives the dates that count: those of the first event, with any
 * completion. The dates of other events are checked, and then left out.
 */
export function readCountedDates(cursor: Cursor): Dates {
  const events = [readEvent(cursor)];
  if (!events[0].dates) cursor.fail('a date');
  while (!cursor.skip(END)) events.push(readLaterEvent(cursor));

  const main = events.find(({ role, dates }) => dates && role !== 'bulk') ?? events[0];
  let counted = main.dates as Dates;
  for (const event of events) {
    const { at, role, dates } = event;
    if (event === main || !dates) continue;
    spell(cursor, dates);
    if (role === 'completion') counted = withCompletion(cursor, counted, dates, at);
    if (role === 'bulk') expectWithin(cursor, dates, counted);
  }
  return counted;
}

function readLaterEvent(cursor: Cursor): Event {
  const { at } = cursor;
  const isDivided = cursor.skip(AND) || cursor.skip(COMMA);
  if (cursor.skip(COPYRIGHT) || isDivided || seesLabel(cursor)) return readEvent(cursor);
  // The bracket of `1950 (1720 original)` divides as a comma does, but only with the label.
  const event = cursor.isAfter(/[([]\s*$/) && cursor.sees(/\d/y) ? readEvent(cursor) : undefined;
  return event?.role ? event : cursor.fail('the end of the date', at);
}

/** Consumes `exhibited 1830`, `1991 designed` or a date alone. */
function readEvent(cursor: Cursor): Event {
  const qualifiers = readHedges(cursor);
  const role = readLabel(cursor);
  const { at } = cursor;
  if (role && cursor.skip(NO_DATE)) return { at, role };
  let dates = readDates(cursor, qualifiers);
  if (cursor.skip(CORRECTION)) dates = corrected(cursor, dates, readDates(cursor, 0));
  return { at, dates, role: role ?? readLastLabel(cursor) };
}

function allOf({ items }: Dates): WrittenDate[] {
  return items.flatMap((item) => item.dates);
}

/** The dates that `i.e.` puts in place of others. A year alone corrects only the year. */
function corrected(cursor: Cursor, wrong: Dates, right: Dates): Dates {
  const [date, ...others] = allOf(right);
  const replaced = allOf(wrong);
  const last = replaced[replaced.length - 1];
  const isNear = Math.abs(Number(date.digits) - Number(last.digits)) <= MOST_YEARS_CORRECTED;
  if (others.length > 0 || !isNear || last.link === 'slash') return right;
  // `1850–1860 [i.e. 1861]` may correct the whole range, or only its end.
  if (replaced.length > 1) cursor.fail('a correction of all the dates', date.at, 'AMBIGUOUS');
  if (date.scale === 'year' && !date.month && !date.share && !right.items[0].limit) {
    date.month = last.month;
    date.day = last.day;
  }
  return right;
}

function withCompletion(cursor: Cursor, begun: Dates, completed: Dates, at: number): Dates {
  const items = [...begun.items, ...completed.items];
  if (items.length > 2 || items.some(({ limit }) => limit))
    cursor.fail('one plain date each for the start and the completion', at);
  return { items: [{ dates: [items[0].dates[0], ...items[1].dates.slice(-1)] }], isChoice: false };
}

/** A date outside the whole is no part of its bulk, so leaving it out would lose it. */
function expectWithin(cursor: Cursor, bulk: Dates, whole: Dates): void {
  if (whole.items.some(({ limit }) => limit && limit !== 'between')) return;
  const daysOf = (date: WrittenDate): Stretch => inUnit(stretchOf(cursor, date), UNITS.day);
  const days = allOf(whole).map(daysOf);
  const outside = allOf(bulk).find((date) => {
    const { first, last } = daysOf(date);
    return days.every((each) => last < each.first) || days.every((each) => first > each.last);
  });
  if (outside) cursor.fail('bulk dates within the other dates', outside.at, 'AMBIGUOUS');
}
