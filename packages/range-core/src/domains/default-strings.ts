import { readDay } from '../calendar/iso-day.js';
import { readIsoTime, type WrittenTime } from '../calendar/iso-time.js';
import { readZonedTime } from '../calendar/zoned-text.js';
import { refuse } from '../checks/errors.js';
import type { Cut } from '../model/cut.js';
import { createDomain, type KeyedDomain, type Stride } from '../model/domain.js';
import { strings, walkStrings } from './strings.js';

const CLOCK = /^\d\d?:\d\d/;
/** A time of day as people write it. Timetables count on past 24:00. */
const LOOSE_CLOCK = /^(\d\d?)(?::([0-5]\d))?(?::([0-5]\d))? ?(?:([ap])\.?m\.?)?$/i;
/** A month, a day or an hour of one digit. */
const LONE_DIGIT = /(^|[-T ])(\d)(?=$|[-T :])/g;
/** The year of a date such as `03/15/2020` or `15.03.2020`. */
const YEAR_LAST = /(?<=^\d\d?[./-]\d\d?[./-])\d{4}(?!\d)/;
const MONTH = /^\d{4}-\d\d$/;
const BASIC_DAY = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
/** A date and a time that may lack their hyphens, their colons, or their minutes. */
const SHORT_TIME = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d)(\d\d)?(\d\d)?(?![:\d])(.*)$/;
/** The last two digits of a date or a time run past their end within this many steps. */
const STEPS_TO_LEAVE = 100;

function padded(text: string): string {
  return text.replace(LONE_DIGIT, (_, before: string, digit: string) => `${before}0${digit}`);
}

/** The seconds since midnight of text such as `9:30`, `25:10` or `2 pm`. */
function secondsIn(text: string): number | undefined {
  const [, hours, minutes, seconds, half] = LOOSE_CLOCK.exec(text) ?? [];
  if (!minutes && !half) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return (hour * 60 + Number(minutes ?? 0)) * 60 + Number(seconds ?? 0);
}

/** The time that text spells, with a date or without. A date alone is no time. */
function timeIn(given: string): WrittenTime | undefined {
  const text = padded(given);
  if (CLOCK.test(text)) return readIsoTime(`1970-01-01T${text}`);
  const short = SHORT_TIME.exec(text);
  if (!short) return text.includes(':') ? readZonedTime(text) : undefined;
  const [, year, month, day, hour, minute, second, rest] = short;
  return readIsoTime(`${year}-${month}-${day}T${hour}:${minute ?? '00'}:${second ?? '00'}${rest}`);
}

/** Whether only the digits before any offset differ, so that text order is time order. */
function areOfOneForm(a: string, b: string): boolean {
  if (a.length !== b.length || a[4] !== '-' || b[4] !== '-' || a[10] !== b[10]) return false;
  if (a.length === 10) return a[7] === '-' && b[7] === '-';
  if (a[7] !== '-' || b[7] !== '-' || a[13] !== ':' || b[13] !== ':') return false;
  if (a.endsWith('Z')) return b.endsWith('Z');
  return !a.endsWith(']') && a.endsWith(b.slice(-6));
}

function mayBeTime(text: string): boolean {
  return text.length >= 3 && text[0] >= '+' && text[0] <= '9';
}

/** The order in time of two texts, or `undefined` unless both are times or both are days. */
function timeOrder(a: string, b: string): number | undefined {
  const apart =
    (secondsIn(a) ?? NaN) - (secondsIn(b) ?? NaN) ||
    (readDay(padded(a)) ?? NaN) - (readDay(padded(b)) ?? NaN) ||
    Number(YEAR_LAST.exec(a)?.[0]) - Number(YEAR_LAST.exec(b)?.[0]);
  if (apart) return Math.sign(apart);
  if (CLOCK.test(a) !== CLOCK.test(b)) return undefined;
  const first = timeIn(a);
  const second = first && timeIn(b);
  if (!first || !second) return undefined;
  // Where either has no offset, both are taken to be read off one clock.
  const ahead = (first.offset ?? NaN) - (second.offset ?? NaN) || 0;
  return Math.sign(first.wall - second.wall - ahead || (first.nanos ?? 0) - (second.nanos ?? 0));
}

function order(a: string, b: string): number {
  if (a === b) return 0;
  const byText = a < b ? -1 : 1;
  if (!mayBeTime(a) || !mayBeTime(b) || areOfOneForm(a, b)) return byText;
  if ((timeOrder(a, b) ?? byText) === byText) return byText;
  const expected =
    'padded text such as 09:00 or 2024-03-05, { domain: isoTimes } to order times with offsets, Temporal values ' +
    'or dateTimes(zone) for those without, or { domain: strings } to order their text';
  return refuse('AMBIGUOUS', { option: 'domain', words: () => expected }, [a, b]);
}

/** The test of whether text is a real day, month or time in the form of `sample`, if that is one. */
function calendarOf(sample: string): ((text: string) => boolean) | undefined {
  const isDay = (text: string): boolean => readDay(text) !== undefined;
  if (isDay(sample)) return isDay;
  const isBasicDay = (text: string): boolean => isDay(text.replace(BASIC_DAY, '$1-$2-$3'));
  if (isBasicDay(sample)) return isBasicDay;
  if (MONTH.test(sample) && isDay(`${sample}-01`)) return (text) => isDay(`${text}-01`);
  const time = timeIn(sample);
  if (!time) return undefined;
  return (text) => {
    const other = timeIn(text);
    return other !== undefined && other.offset === time.offset;
  };
}

function stride(domain: KeyedDomain, lower: Cut, upper: Cut, by?: number | bigint): Stride {
  const walk = walkStrings(domain, lower, upper, by);
  const isReal = calendarOf(lower.key as string);
  if (!isReal || (upper.key !== Infinity && !isReal(upper.key as string))) return walk;

  function at(index: number): string | undefined {
    const text = walk.at(index) as string | undefined;
    if (text === undefined || isReal?.(text)) return text;
    const expected =
      '{ domain: days } to walk days, { domain: isoTimes } to step times, Temporal values, ' +
      'or { domain: strings } to walk text off the calendar';
    return refuse('AMBIGUOUS', { option: 'domain', words: () => expected }, text);
  }

  return {
    count: walk.count,
    at,
    checkCount() {
      for (let index = 0; index <= STEPS_TO_LEAVE; index++) at(index);
    },
  };
}

/**
 * `strings` where no domain was named. The caller may have meant dates, so it refuses wherever
 * text and the calendar give different answers.
 */
export const defaultStrings: KeyedDomain = createDomain({
  name: 'strings',
  expected: 'a string',
  shownAs: strings,
  toKey: (value) => (typeof value === 'string' ? value : undefined),
  order,
  stride,
});
