import type { IntervalSet } from '@spanwise/interval-set';
import { setOfRuns, type DayRun } from '@spanwise/interval-set/internal';
import { readDay, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { attempt, expectText, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { SparseRange } from '@spanwise/sparse-range';
import type { Holidays } from '@spanwise/time-range';
import { dayListOf, weekdaysNamed } from '@spanwise/time-range/internal/days';
import type { BusinessCalendar } from '../calendar/business-calendar.js';
import { RULES, type WorkingDays } from '../calendar/calendar-rules.js';

/** Options of `parseDates`. */
export interface DatesOptions {
  /**
   * The days that the filter `holidays` means. With a calendar, they are its holidays, and the
   * filters `weekends` and `weekdays` follow its weekend.
   */
  readonly holidays?: Holidays | BusinessCalendar;
}

/** The days that the filters mean, where the options say. */
type DaysOff = Partial<Pick<WorkingDays, 'isHoliday' | 'isWeekend'>>;

/** What stands between two commas, without the space around it, and where. */
interface Item {
  readonly text: string;
  readonly at: number;
}

const MAX_TEXT = 10_000;
// Filters by weekday or holiday look at every day: a thousand years of them at most.
const MOST_FILTERED_DAYS = 365_250;
const RANGE = /^(\d{4}-\d\d-\d\d)\s*(?:[-–—]|\.\.|to)\s*(\d{4}-\d\d-\d\d)$/i;

function itemsOf(text: string): Item[] {
  let at = 0;
  return text.split(',').map((piece) => {
    const item = { text: piece.trim(), at: at + piece.length - piece.trimStart().length };
    at += piece.length + 1;
    return item;
  });
}

function realDay(text: string, at: number): number {
  return readDay(text) ?? refuse('INVALID_TEXT', 'a real day', text, at);
}

function readRun({ text, at }: Item): DayRun | undefined {
  const [, from, to] = RANGE.exec(text) ?? [];
  if (!from) return undefined;
  const run = [realDay(from, at), realDay(to, at + text.length - to.length)] as const;
  return run[0] <= run[1] ? run : refuse('REVERSED_RANGE', 'the earlier day first', text, at);
}

function daysWhere(
  ranges: IntervalSet<string>,
  passes: (day: number) => boolean,
  { text, at }: Item,
): IntervalSet<string> {
  if (ranges.measure > MOST_FILTERED_DAYS)
    refuse('TOO_LARGE', 'at most 1000 years to filter', text, at);
  const runs: DayRun[] = [];
  for (const range of ranges) {
    const first = readDay(range.start as string) as number;
    for (let day = first, end = first + range.size; day < end; day++)
      if (passes(day)) runs.push([day, day]);
  }
  return setOfRuns(runs);
}

/** The days that a filter's word stands for. */
function matchesOf(
  word: Item,
  ranges: IntervalSet<string>,
  { isHoliday, isWeekend }: DaysOff,
): IntervalSet<string> {
  const { text, at } = word;
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return setOfRuns([[realDay(text, at), realDay(text, at)]]);
  if (/^holidays?$/i.test(text)) {
    const passes =
      isHoliday ??
      refuse(
        'INVALID_ARGUMENT',
        { option: 'holidays', words: (set) => `${set()} to go with the filter` },
        text,
        at,
      );
    return daysWhere(ranges, passes, word);
  }
  if (isWeekend && /^weekends?$/i.test(text)) return daysWhere(ranges, isWeekend, word);
  if (isWeekend && /^weekdays?$/i.test(text))
    return daysWhere(ranges, (day) => !isWeekend(day), word);
  const expected = 'a filter: none, weekends, weekdays, the name of a weekday, holidays or a day';
  const weekdays =
    (/^\d/.test(text) ? undefined : weekdaysNamed(text)) ??
    refuse('INVALID_TEXT', expected, text, at);
  return daysWhere(ranges, (day) => weekdays.includes(weekdayOf(day)), word);
}

function evaluate(expression: string, daysOff: DaysOff): SparseRange<string> {
  expectText(expression, MAX_TEXT);
  const items = itemsOf(expression);
  const runs: DayRun[] = [];
  for (const item of items) {
    const run = readRun(item);
    if (!run) break;
    runs.push(run);
  }
  if (!runs.length)
    refuse(
      'INVALID_TEXT',
      'a range such as 2014-01-01 - 2014-01-31 first',
      expression,
      items[0].at,
    );

  const ranges = setOfRuns(runs);
  const known = new Map<string, IntervalSet<string>>();
  let result = ranges;
  for (const { text, at } of items.slice(runs.length)) {
    const word = text.replace(/^[-+−–]\s*/, '');
    if (/^none$/i.test(text)) {
      result = setOfRuns([]);
      continue;
    }
    const matches =
      known.get(word.toLowerCase()) ??
      matchesOf({ text: word, at: at + text.length - word.length }, ranges, daysOff);
    known.set(word.toLowerCase(), matches);
    // Before anything is taken out there is nothing to add, so `weekdays` must mean something else.
    if (word === text && result === ranges && !/^\d/.test(word))
      refuse(
        'AMBIGUOUS',
        `none, +${word} for only those days, or -${word} for the others`,
        text,
        at,
      );
    const isAdded = word === text || text[0] === '+';
    result = isAdded ? result.union(matches) : result.difference(matches);
  }
  return SparseRange.from(result);
}

function daysOffIn(options: DatesOptions | undefined): DaysOff {
  const { holidays } = optionsOf(options, ['holidays']);
  if (holidays === undefined) return {};
  const rules = (holidays as Partial<BusinessCalendar> | null)?.[RULES]?.();
  if (rules) return rules;
  const list = dayListOf(holidays as Holidays);
  return { isHoliday: (day) => list.has(day) };
}

/**
 * Reads a date expression and returns its days as a `SparseRange`.
 *
 * @param expression One or more ranges of days, which include both ends, and then filters such as
 * `-weekends`, `-holidays` or `+2025-04-05`, all separated by commas.
 * @throws `INVALID_TEXT` or `REVERSED_RANGE`, with the `position` of the fault. It throws
 * `AMBIGUOUS` if the first filter is a word with no sign, and `INVALID_ARGUMENT` if the filter
 * `holidays` is used without the option.
 * @example
 * ```ts
 * parseDates('2025-03-07 - 2025-03-10, -weekends').toArray(); // => [ '2025-03-07', '2025-03-10' ]
 * ```
 */
export function parseDates(expression: string, options?: DatesOptions): SparseRange<string> {
  return evaluate(expression, daysOffIn(options));
}

/**
 * Reads a date expression as `parseDates` does, but returns `undefined` for text that it cannot
 * read.
 *
 * @throws `INVALID_ARGUMENT` or `INVALID_VALUE` if the options are invalid.
 * @example
 * ```ts
 * tryParseDates('2025-03-01 - 2025-03-31, -weekends')?.size; // => 21
 * tryParseDates('next week'); // => undefined
 * ```
 */
export function tryParseDates(
  expression: string,
  options?: DatesOptions,
): SparseRange<string> | undefined {
  const daysOff = daysOffIn(options);
  return attempt(() => evaluate(expression, daysOff));
}
