import { civilOf, dayNumber, modulo, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { BoundedCache } from '@spanwise/range-core/internal/checks';
import type { Budget } from '../limits.js';
import { pickedDays, type DayParts } from './library.js';
import { hasNthWeekday, WEEKDAYS, type Rule } from './read-rule.js';

/** For each kind of year that was asked about, the days picked in it: 0 for 1 January. */
type Pattern = (readonly number[] | undefined)[];

// There are only 14 kinds of year, by length and first weekday, and the events of a calendar share
// few patterns. So the library, which takes up to 20 ms for a year, is seldom asked.
const patterns = /* @__PURE__ */ new BoundedCache<string, Pattern>(2000);

/** What a year of another calendar costs, counted in days of ours. */
const STEPS_PER_SCALED_YEAR = 5000;
const SCALED_DAYS_AT_ONCE = 3660;

/** The parts that pick days, with what the rule leaves open taken from its first day. */
function dayPartsOf(rule: Rule, start: number): DayParts {
  const { frequency, byMonth, byYearDay, byMonthDay, byDay } = rule;
  const parts = { frequency, byMonth, byYearDay, byMonthDay, byDay };
  if (byYearDay || byMonthDay || byDay) return parts;
  if (frequency === 'WEEKLY' || rule.byWeekNo)
    return { ...parts, byDay: [WEEKDAYS[weekdayOf(start)]] };
  const [, month, day] = civilOf(start);
  if (frequency === 'MONTHLY') return { ...parts, byMonthDay: [day] };
  if (frequency === 'YEARLY') return { ...parts, byMonth: byMonth ?? [month], byMonthDay: [day] };
  return parts;
}

/** The same days as a monthly rule, which the library steps fastest, unless they need a year. */
function forLibrary(parts: DayParts): DayParts {
  const countsInYear = parts.frequency === 'YEARLY' && hasNthWeekday(parts.byDay) && !parts.byMonth;
  return { ...parts, frequency: parts.byYearDay || countsInYear ? 'YEARLY' : 'MONTHLY' };
}

function patternOf(parts: DayParts): Pattern {
  const key = JSON.stringify(parts);
  return patterns.get(key) ?? patterns.remember(key, []);
}

function daysOfYearLike(year: number, parts: DayParts): number[] {
  // The calendar repeats every 400 years.
  const like = 2000 + modulo(year, 400);
  const first = dayNumber(like, 1, 1);
  return pickedDays(parts, first, first, dayNumber(like + 1, 1, 1)).map((day) => day - first);
}

function* byPattern(parts: DayParts, from: number, to: number, budget: Budget): Generator<number> {
  const pattern = patternOf(parts);
  for (let year = civilOf(from)[0]; ; year++) {
    const first = dayNumber(year, 1, 1);
    if (first >= to) return;
    const isLeap = dayNumber(year + 1, 1, 1) - first === 366;
    const kind = weekdayOf(first) + (isLeap ? 7 : 0);
    const picked = (pattern[kind] ??= daysOfYearLike(year, parts));
    budget.step(picked.length + 1);
    for (const dayOfYear of picked) {
      const day = first + dayOfYear;
      if (day >= from && day < to) yield day;
    }
  }
}

function* byWeekday(parts: DayParts, from: number, to: number, budget: Budget): Generator<number> {
  const isPicked = WEEKDAYS.map((name) => parts.byDay?.includes(name) ?? true);
  for (let day = from; day < to; day++) {
    budget.step();
    if (!isPicked[weekdayOf(day)]) continue;
    if (!parts.byMonth || parts.byMonth.includes(civilOf(day)[1])) yield day;
  }
}

function* byScale(
  rule: Rule,
  start: number,
  from: number,
  to: number,
  budget: Budget,
): Generator<number> {
  for (let begin = from; begin < to; begin += SCALED_DAYS_AT_ONCE) {
    const end = Math.min(begin + SCALED_DAYS_AT_ONCE, to);
    budget.step(((end - start) / 365) * STEPS_PER_SCALED_YEAR);
    yield* pickedDays(rule, start, begin, end);
  }
}

/**
 * The days from `from` up to `to` that a rule's months and days allow, in ascending order. Its
 * interval and its weeks are not applied, except to a rule with a scale.
 */
export function allowedDays(
  rule: Rule,
  start: number,
  from: number,
  to: number,
  budget: Budget,
): Iterable<number> {
  if (rule.scale) return byScale(rule, start, from, to, budget);
  const parts = dayPartsOf(rule, start);
  const isPlain = !parts.byYearDay && !parts.byMonthDay && !hasNthWeekday(parts.byDay);
  if (isPlain) return byWeekday(parts, from, to, budget);
  return byPattern(forLibrary(parts), from, to, budget);
}
