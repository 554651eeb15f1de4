import { periodText, UNITS } from '../periods.js';
import { MARKS } from '../qualifiers.js';
import type { Cursor } from './cursor.js';
import { inUnit, stretchOf, type Stretch } from './stretch.js';
import { SUMMER, WINTER } from './words.js';
import type { Dates, Item, WrittenDate } from './written.js';

/** A stretch with the marks of its qualifiers. */
interface End extends Stretch {
  readonly mark: string;
}

/** An item on the calendar. It runs from the start of one end to the close of the other. */
interface Span {
  readonly from?: End;
  readonly to?: End;
  /** Whether one date between the ends is meant, not all the time between. */
  readonly isOneOf: boolean;
}

function firstText({ unit, first, mask, mark }: End): string {
  return (mask ?? periodText(unit, first)) + mark;
}

function lastText({ unit, last, mask, mark }: End): string {
  return (mask ?? periodText(unit, last)) + mark;
}

function onePeriod({ unit, mark }: End, period: number): End {
  return { unit, first: period, last: period, mark };
}

/**
 * Whether a date is the second year of a season, as in `winter 1916–17`. Another season may be a
 * southern summer or part of a school year, or else the start of a range.
 */
function isSecondYearOfSeason(cursor: Cursor, date: WrittenDate, season?: WrittenDate): boolean {
  if (season?.month === undefined || season.month <= 12 || date.month || date.share) return false;
  if (date.scale !== 'year' || Number(date.digits) !== Number(season.digits) + 1) return false;
  if (season.month === WINTER) return true;
  if (season.month === SUMMER || date.isCutShort || date.link === 'slash')
    cursor.fail('one year for a season, or months,', date.at, 'AMBIGUOUS');
  return false;
}

function calendarEndsOf(cursor: Cursor, written: readonly WrittenDate[]): End[] {
  const dates = written.filter((date, i) => !isSecondYearOfSeason(cursor, date, written[i - 1]));
  const ends = dates.map((date) => ({ ...stretchOf(cursor, date), mark: MARKS[date.qualifiers] }));
  for (let i = 1; i < ends.length; i++) {
    if (isReversed(ends[i - 1], ends[i]))
      cursor.fail('an end no earlier than the start', dates[i].at, 'REVERSED_RANGE');
  }
  if (isReversed(ends[0], ends[ends.length - 1]))
    cursor.fail('an end no earlier than the start', dates[0].at, 'REVERSED_RANGE');
  return ends;
}

function isReversed(from: Stretch, to: Stretch): boolean {
  return inUnit(from, UNITS.day).first > inUnit(to, UNITS.day).last;
}

function spanOf(cursor: Cursor, { dates, limit }: Item): Span {
  const ends = calendarEndsOf(cursor, dates);
  const from = ends[0];
  const to = ends[ends.length - 1];
  switch (limit) {
    // A range stands for some date in it, so all that is sure of `before 1850–5` is before 1855.
    case 'before':
      return { to: onePeriod(to, to.first - 1), isOneOf: true };
    case 'after':
      return { from: onePeriod(from, from.last + 1), isOneOf: true };
    case 'notAfter':
      return { to: onePeriod(to, to.last), isOneOf: true };
    case 'notBefore':
      return { from: onePeriod(from, from.first), isOneOf: true };
    case 'ongoing':
      return { from, isOneOf: false };
    default:
      return { from, to, isOneOf: limit === 'between' || from === to };
  }
}

/** A span as a member of a set or list, where both ends of a range need one precision. */
function memberText({ from, to }: Span): string {
  if (!from || !to) return `${from ? firstText(from) : ''}..${to ? lastText(to) : ''}`;
  if (from.unit === to.unit) {
    const first = firstText(from);
    const last = lastText(to);
    return first === last ? first : `${first}..${last}`;
  }
  const unit = from.unit === UNITS.day || to.unit === UNITS.day ? UNITS.day : UNITS.month;
  const first = firstText({ ...inUnit(from, unit), mark: from.mark });
  const last = lastText({ ...inUnit(to, unit), mark: to.mark });
  return `${first}..${last}`;
}

function spanText(span: Span): string {
  const { from, to, isOneOf } = span;
  if (from && !isOneOf) return `${firstText(from)}/${to ? lastText(to) : '..'}`;
  const text = memberText(span);
  return text.includes('..') ? `[${text}]` : text;
}

/** The dates as EDTF text. */
export function spell(cursor: Cursor, { items, isChoice }: Dates): string {
  const spans = items.map((item) => spanOf(cursor, item));
  if (spans.length === 1) return spanText(spans[0]);

  const { from } = spans[0];
  const { to } = spans[1];
  const areTwoLimits = spans.length === 2 && !isChoice && !spans[0].to && !spans[1].from;
  if (areTwoLimits && from && to) {
    if (isReversed(from, to))
      cursor.fail('an end no earlier than the start', items[1].dates[0].at, 'REVERSED_RANGE');
    return spanText({ from, to, isOneOf: true });
  }
  for (const [i, span] of spans.entries()) {
    // In a list, an open range would claim every date beyond its limit.
    const mayBeOpenBefore = isChoice && i === 0;
    const mayBeOpenAfter = (isChoice || !span.isOneOf) && i === spans.length - 1;
    if ((!span.from && !mayBeOpenBefore) || (!span.to && !mayBeOpenAfter))
      cursor.fail('a plain date among several', items[i].dates[0].at);
  }
  const members = spans.map(memberText).join(',');
  return isChoice ? `[${members}]` : `{${members}}`;
}
