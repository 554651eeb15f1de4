import { SpanwiseError } from '@spanwise/range-core';
import { expectText, messageIn, refuse, wordedError } from '@spanwise/range-core/internal/checks';
import { MAX_RULE_TEXT } from '../limits.js';
import { readWritten, type Written } from '../text/values.js';
import { Parts } from './parts.js';

const FREQUENCIES = [
  'YEARLY',
  'MONTHLY',
  'WEEKLY',
  'DAILY',
  'HOURLY',
  'MINUTELY',
  'SECONDLY',
] as const;

/** The length of the periods of a rule. */
export type Frequency = (typeof FREQUENCIES)[number];

/** The names of the weekdays in a rule, from Monday. */
export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

const CALENDARS = ['GREGORIAN', 'CHINESE', 'HEBREW', 'INDIAN'];
const SKIPS = ['OMIT', 'BACKWARD', 'FORWARD'] as const;

/** A recurrence rule that was checked. Its lists of numbers are ascending, with no repeats. */
export interface Rule {
  readonly frequency: Frequency;
  readonly interval: number;
  readonly count: number | undefined;
  readonly until: Written | undefined;
  /** The first day of a week: 0 for Monday. */
  readonly weekStart: number;
  readonly byMonth: readonly number[] | undefined;
  readonly byWeekNo: readonly number[] | undefined;
  readonly byYearDay: readonly number[] | undefined;
  readonly byMonthDay: readonly number[] | undefined;
  /** Such as `MO` or `-1FR`. */
  readonly byDay: readonly string[] | undefined;
  readonly byHour: readonly number[] | undefined;
  readonly byMinute: readonly number[] | undefined;
  readonly bySecond: readonly number[] | undefined;
  readonly bySetPos: readonly number[] | undefined;
  /** What RFC 7529 adds, unless it says what holds anyway. */
  readonly scale: Scale | undefined;
}

/** The calendar of a rule, and what becomes of a date that a year or a month lacks. */
export interface Scale {
  readonly calendar: string;
  readonly skip: (typeof SKIPS)[number];
  /** The values of `BYMONTH`, where `5L` is a leap month. */
  readonly months: readonly string[] | undefined;
}

function readWeekday(item: string): string | undefined {
  const name = item.slice(-2);
  if (!WEEKDAYS.includes(name)) return undefined;
  if (item === name) return name;
  const nth = /^[+-]?\d\d?..$/.test(item) ? parseInt(item) : 0;
  return nth !== 0 && Math.abs(nth) <= 53 ? `${nth}${name}` : undefined;
}

function takeScale(parts: Parts): Scale | undefined {
  const calendar = parts.take('RSCALE');
  if (calendar === undefined) return undefined;
  if (!CALENDARS.includes(calendar))
    refuse('UNSUPPORTED', `one of ${CALENDARS.join(' ')} for RSCALE`, calendar);
  const skip = parts.takeChoice('SKIP', SKIPS) ?? 'OMIT';
  if (calendar === 'GREGORIAN' && skip === 'OMIT') return undefined;
  const months = parts.takeList('BYMONTH', 'months such as 5 or 5L', (item) =>
    /^([1-9]|1[0-2])L?$/.test(item) ? item : undefined,
  );
  return { calendar, skip, months };
}

/** Whether a rule names a weekday by its place, as in `-1FR`. */
export function hasNthWeekday(byDay: readonly string[] | undefined): boolean {
  return byDay?.some((day) => day.length > 2) ?? false;
}

/** Whether the periods of a rule are shorter than a day. */
export function isWithinDays({ frequency }: Rule): boolean {
  return FREQUENCIES.indexOf(frequency) > FREQUENCIES.indexOf('DAILY');
}

/** What a rule should be like, if it joins parts that RFC 5545 forbids together. */
function conflictIn(rule: Rule): string | undefined {
  const isYearly = rule.frequency === 'YEARLY';
  if (rule.count && rule.until) return 'COUNT or UNTIL, not both';
  if (rule.byWeekNo && !isYearly) return 'FREQ=YEARLY with BYWEEKNO';
  if (rule.byYearDay && !isYearly && !isWithinDays(rule))
    return 'no BYYEARDAY in a daily, weekly or monthly rule';
  if (rule.byMonthDay && rule.frequency === 'WEEKLY') return 'no BYMONTHDAY in a weekly rule';
  if (!hasNthWeekday(rule.byDay)) return undefined;
  if (rule.byWeekNo) return 'no numbered BYDAY with BYWEEKNO';
  if (!isYearly && rule.frequency !== 'MONTHLY')
    return 'a monthly or yearly rule with a numbered BYDAY';
  return undefined;
}

function expectSupported(rule: Rule, text: string): void {
  if (!rule.scale) return;
  const isByMonths = rule.frequency === 'YEARLY' || rule.frequency === 'MONTHLY';
  if (!isByMonths || rule.bySetPos || rule.byWeekNo)
    refuse('UNSUPPORTED', 'RSCALE in a monthly or yearly rule with no BYSETPOS or BYWEEKNO', text);
}

function ruleOf(parts: Parts, text: string): Rule {
  const untilText = parts.take('UNTIL');
  const until = untilText === undefined ? undefined : readWritten(untilText);
  const rule: Rule = {
    frequency:
      parts.takeChoice('FREQ', FREQUENCIES) ?? refuse('INVALID_TEXT', 'a rule with FREQ', text),
    interval: parts.takeCount('INTERVAL') ?? 1,
    count: parts.takeCount('COUNT'),
    until,
    weekStart: WEEKDAYS.indexOf(parts.takeChoice('WKST', WEEKDAYS) ?? 'MO'),
    // Before BYMONTH, which it may take.
    scale: takeScale(parts),
    byMonth: parts.takeNumbers('BYMONTH', 1, 12),
    byWeekNo: parts.takeNumbers('BYWEEKNO', -53, 53),
    byYearDay: parts.takeNumbers('BYYEARDAY', -366, 366),
    byMonthDay: parts.takeNumbers('BYMONTHDAY', -31, 31),
    byDay: parts.takeList('BYDAY', 'weekdays such as MO or -1FR', readWeekday),
    byHour: parts.takeNumbers('BYHOUR', 0, 23),
    byMinute: parts.takeNumbers('BYMINUTE', 0, 59),
    // No clock here shows a leap second.
    bySecond: parts.takeNumbers('BYSECOND', 0, 60)?.filter((second) => second < 60),
    bySetPos: parts.takeNumbers('BYSETPOS', -366, 366),
  };
  parts.expectNoMore();
  const conflict = conflictIn(rule);
  if (conflict) refuse('INVALID_TEXT', conflict, text);
  expectSupported(rule, text);
  return rule;
}

/** Reads a rule such as `FREQ=WEEKLY;BYDAY=MO`, with or without `RRULE:` before it. */
export function readRule(text: string): Rule {
  expectText(text, MAX_RULE_TEXT);
  const parts = new Parts();
  try {
    parts.split(text);
    return ruleOf(parts, text);
  } catch (error) {
    if (!(error instanceof SpanwiseError)) throw error;
    throw wordedError({ ...error, position: parts.position }, (style) => messageIn(style, error));
  }
}
