import type { Cursor } from './cursor.js';
import { CORRECTION } from './words.js';

// A date of another calendar is passed over where its Gregorian equivalent stands beside it. The
// two must agree, or the second year of `A.H. 900/901` would be taken for a year AD.

interface Calendar {
  /** A pattern for the names of its era. */
  readonly names: string;
  /** The Gregorian year in which one of its years begins, give or take one. */
  readonly toGregorian: (year: number) => number;
}

function offsetBy(years: number): Calendar['toGregorian'] {
  return (year) => year + years;
}

/** The calendars whose years lie so far from ours that they are known without their names. */
const DISTANT_CALENDARS: readonly Calendar[] = [
  { names: 'a\\.? ?h|h|hijri|hijra|hegira', toGregorian: (year) => year * 0.970224 + 621.57 },
  { names: 'a\\.? ?h|s\\.? ?h|h\\.? ?sh?', toGregorian: offsetBy(621) },
  // Hebrew years are often written without their thousands.
  { names: 'a\\.? ?m', toGregorian: (year) => year + (year < 1000 ? 1240 : -3760) },
  { names: 'b\\.? ?e', toGregorian: offsetBy(-543) },
];

const CALENDARS: readonly Calendar[] = [
  ...DISTANT_CALENDARS,
  { names: 'v\\.? ?s|(?:vikrama? )?samvat', toGregorian: offsetBy(-57) },
  { names: '[sś]h?aka', toGregorian: offsetBy(78) },
  { names: 'meiji', toGregorian: offsetBy(1867) },
  { names: 'taish[oō]|min ?guo', toGregorian: offsetBy(1911) },
  { names: 'sh[oō]wa', toGregorian: offsetBy(1925) },
  { names: 'heisei', toGregorian: offsetBy(1988) },
  { names: 'reiwa', toGregorian: offsetBy(2018) },
];

const DASH = '[-‐-―−]';
const NAME = `(?<![a-z])(?:${CALENDARS.map(({ names }) => names).join('|')})(?![a-z])\\.?`;
const HIJRI_DAY =
  '(?:\\d\\d? )?(?:muharram|safar|rabi|jumad|rajab|sha.?ban|rama[dz]an|shawwal|dh[ui])[^\\d/=([]{0,16}?';
const YEARS = `\\d{1,4}(?:(?:${DASH}|/)\\d{1,4})??`;
const CENTURIES = `(?:(?:early|mid|late)[- ])?\\d\\d?(?:st|nd|rd|th)(?:${DASH}\\d\\d?(?:st|nd|rd|th))?(?: century)?`;
const PERIOD = `(?:${CENTURIES}|${YEARS})`;
const NAMED_DATE = `(?<!\\d)(?:${HIJRI_DAY})?(?:${NAME} ?${PERIOD}|${PERIOD} ?${NAME})`;

const THAT_IS = `(?:${CORRECTION.source})?`;

const NAMED_FIRST = new RegExp(`${NAMED_DATE}\\s*(?:[/=([]|,(?=\\s*a\\.? ?d))${THAT_IS}`, 'gi');
const NAMED_LAST = new RegExp(`[/=([]\\s*${NAMED_DATE}(?=\\s*(?:[)\\],;]|\\.?\\s*$))`, 'gi');
const UNNAMED_FIRST = new RegExp(
  `(?<![\\d/]|${DASH})(?<year>\\d{3,4})(?:(?:${DASH}|/| or )\\d{1,4})??` +
    `(?<link>\\s*(?:[/=]|(?:,|${DASH})?\\s*[([]))${THAT_IS}` +
    `(?=\\D{0,12}(?<equivalent>\\d{4})(?<open>${DASH}\\s*[)\\]])?)`,
  'g',
);
const ROMAN_YEAR = /(?<![a-z])m[mdclxvi., ]+(?=\[\d{4})/gi;

interface Period {
  readonly year: number;
  /** How far from that year its equivalent may lie. */
  readonly leeway: number;
}

/** The years and centuries that text names. Days are left out, unless there is nothing else. */
function periodsIn(text: string): Period[] {
  if (/century/i.test(text)) {
    const ordinals = text.match(/\d+(?=st|nd|rd|th)/gi) ?? [];
    return ordinals.map((digits) => ({ year: Number(digits) * 100 - 50, leeway: 100 }));
  }
  const years = text.match(/\d{3,4}/g) ?? text.match(/\d+/g) ?? [];
  return years.map((digits) => ({ year: Number(digits), leeway: 2 }));
}

function converts(calendars: readonly Calendar[], other: Period, gregorian: Period): boolean {
  return calendars.some(
    ({ toGregorian }) => Math.abs(toGregorian(other.year) - gregorian.year) < gregorian.leeway,
  );
}

/** Whether a date that names its calendar is one of some Gregorian periods. */
function isAmong(namedDate: string, periods: readonly Period[]): boolean {
  const calendars = CALENDARS.filter(({ names }) =>
    new RegExp(`(?<![a-z])(?:${names})(?![a-z])`, 'i').test(namedDate),
  );
  const isOrdinal = /\d(?:st|nd|rd|th)/i.test(namedDate);
  const [other] = periodsIn(isOrdinal ? `${namedDate} century` : namedDate);
  return periods.some((period) => converts(calendars, other, period));
}

/** Passes over the first date of `5745 [1985]` or `1402- [1982- ]`. */
function passOverUnnamed(cursor: Cursor, found: RegExpExecArray): void {
  const { year, link, equivalent, open } = found.groups as Partial<Record<string, string>>;
  const [[other], [gregorian]] = [periodsIn(year ?? ''), periodsIn(equivalent ?? '')];
  const isEquivalent = converts(DISTANT_CALENDARS, other, gregorian);
  const hasDash = new RegExp(DASH).test(link ?? '');
  const areBothOpen = hasDash && open !== undefined;
  const mayBeRangeOrList = other.year < gregorian.year && (hasDash || /[/,]/.test(link ?? ''));
  if (areBothOpen ? !isEquivalent : isEquivalent && mayBeRangeOrList)
    cursor.fail('the name of the calendar of the first year', found.index, 'AMBIGUOUS');
  if (isEquivalent) cursor.passOver(found);
}

/** Passes over each date of another calendar that has its Gregorian equivalent beside it. */
export function passOverOtherCalendars(cursor: Cursor): void {
  const { text } = cursor;
  for (const found of text.matchAll(NAMED_FIRST)) {
    const after = periodsIn(text.slice(found.index + found[0].length));
    if (isAmong(found[0], after.slice(0, 1))) cursor.passOver(found);
  }
  for (const found of text.matchAll(NAMED_LAST)) {
    if (isAmong(found[0], periodsIn(text.slice(0, found.index)))) cursor.passOver(found);
  }
  for (const found of text.matchAll(ROMAN_YEAR)) cursor.passOver(found);
  if (/b\.? ?c/i.test(text)) return;
  for (const found of text.matchAll(UNNAMED_FIRST)) {
    if (!cursor.isPassedOver(found.index)) passOverUnnamed(cursor, found);
  }
}
