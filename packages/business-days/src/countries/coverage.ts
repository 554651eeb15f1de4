import { modulo } from '@spanwise/range-core/internal/calendar';

/** A rule of `date-holidays`, whose typings leave out the text of the rule. */
export interface HolidayRule {
  readonly rule: string;
  readonly type?: string;
  readonly name?: string | Readonly<Record<string, string>>;
}

/** The last year in which a holiday that is listed date by date has an entry. */
export interface TableEnd {
  readonly year: number;
  readonly holiday: string;
}

interface Entry {
  readonly year: number;
  readonly month: number;
}

const ISLAMIC_MONTHS = /\d (?:Muharram|Safar|Rabi |Jumada |Rajab|Shaban|Ramadan|Shawwal|Dhu )/;
const HEBREW_MONTHS =
  /\d (?:Nisan|Iyyar|Sivan|Tamuz|Av\b|Elul|Tishrei|Cheshvan|Kislev|Tevet|Shvat|Adar)/;
const DATED = /^(?:substitutes )?(\d{4})-(\d\d)-\d\d/;
const SUBSTITUTES = 'substitute days';
const MANY_YEARS = 8;

/** The years for which `date-holidays` can convert the calendars that the rules use. */
export function yearsOf(rules: readonly HolidayRule[]): [first: number, last: number] {
  if (rules.some(({ rule }) => ISLAMIC_MONTHS.test(rule))) return [1970, 2076];
  return rules.some(({ rule }) => HEBREW_MONTHS.test(rule)) ? [1969, 2099] : [1000, 2999];
}

function holidayOf({ rule, name = rule }: HolidayRule): string {
  // Korea's substitutes are one table, whichever holiday each stands in for.
  if (DATED.test(rule) && rule.startsWith('substitutes')) return SUBSTITUTES;
  return typeof name === 'string' ? name : (name.en ?? Object.values(name)[0]);
}

/** The entries of each holiday that has dates and no rule that recurs. */
function datedHolidays(rules: readonly HolidayRule[]): Map<string, Entry[]> {
  const dated = new Map<string, Entry[]>();
  for (const each of rules) {
    const [, year, month] = DATED.exec(each.rule) ?? [];
    const entries = dated.get(holidayOf(each)) ?? [];
    if (year)
      dated.set(holidayOf(each), [...entries, { year: Number(year), month: Number(month) }]);
  }
  for (const each of rules) if (!DATED.test(each.rule)) dated.delete(holidayOf(each));
  return dated;
}

function keepsItsSeason(entries: readonly Entry[]): boolean {
  return entries.some((first) => entries.every(({ month }) => modulo(month - first.month, 12) < 3));
}

/**
 * The dated tables among the holidays that count, the first to run out first. A table has entries in
 * years running, which a coronation has not; and in one season or many years, unlike snap elections.
 */
export function tableEnds(rules: readonly HolidayRule[], types: readonly string[]): TableEnd[] {
  const counted = new Set(rules.filter(({ type }) => types.includes(type ?? '')).map(holidayOf));
  const dated = datedHolidays(rules);
  const lastOfAll = Math.max(...[...dated.values()].flat().map(({ year }) => year));
  const ends: TableEnd[] = [];
  for (const [holiday, entries] of dated) {
    const years = new Set(entries.map(({ year }) => year));
    if (!counted.has(holiday) || !entries.some(({ year }) => years.has(year + 1))) continue;
    if (keepsItsSeason(entries)) ends.push({ holiday, year: Math.max(...years) });
    // Days that are decreed anew each year, like Argentina's bridge days, change their name from
    // decree to decree. So they are known for as long as any dated day is.
    else if (years.size >= MANY_YEARS) ends.push({ holiday, year: lastOfAll });
  }
  return ends.sort((a, b) => a.year - b.year);
}
