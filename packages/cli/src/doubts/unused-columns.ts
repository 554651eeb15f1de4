/** Rules for a column that the plan leaves unused, though it may belong to the times. */
import { holds, lastOf, mostly, type Column } from '../plan/column.js';
import { dateFlagFor } from '../plan/make-plan.js';
import { pointsOf } from '../plan/plan.js';
import { hasTimes } from '../plan/points.js';
import { listed } from '../plan/sample.js';
import {
  flagText,
  isClocks,
  isDates,
  isDays,
  isYearless,
  mayBeClocks,
  rowDates,
} from '../plan/survey.js';
import {
  BOOKKEEPING,
  BREAK,
  CLOCK,
  DAY,
  END,
  START,
  suggests,
  type Vocabulary,
} from '../plan/words.js';
import { HOUR } from '../text/calendar.js';
import { quote } from '../text/wording.js';
import { clockRangesIn } from '../values/clock-ranges.js';
import { readClock } from '../values/clocks.js';
import { FORMATS } from '../values/formats.js';
import { isWeekday } from '../values/names.js';
import { shapeOf } from '../values/shapes.js';
import { onlySpan, otherColumns, type Case, type LayoutRule } from './case.js';

const WEEKDAYS = /\b(?:week ?days?|days? of (?:the )?week|dow|wochentag|days)\b/;

const isHoursOfDay = ({ values }: Column): boolean =>
  values.every((value) => /^[\d.,]+$/.test(value) && parseFloat(value) <= 24);

/** The column of times of day that seems to belong to a lone column of days. */
function clockBeside(
  given: Case,
  columns: readonly Column[],
  words: readonly Vocabulary[],
): Column | undefined {
  const [day] = columns;
  if (columns.length > 1 || !isDays(given, day)) return undefined;
  const clocks = given.unused.filter(isClocks);
  const isPlain = ({ keywords }: Column): boolean => CLOCK.saysOnly.test(keywords);
  return (
    clocks.find(({ keywords }) => suggests(words, keywords)) ??
    clocks.find(
      (clock) => clock.index === day.index + 1 && (isPlain(clock) || holds(clock, 'clock')),
    ) ??
    clocks.find((clock) => words !== END && isPlain(clock))
  );
}

/** Days are read, and their times of day are not. */
export const unusedTimes: LayoutRule = (given) => {
  const span = onlySpan(given);
  if (!span) return undefined;
  const [first, last] = [
    clockBeside(given, span.start, START),
    span.end && clockBeside(given, span.end, END),
  ];
  if (!first && !last) return undefined;
  const start = [...span.start, ...(first ? [first] : [])];
  const end = span.end && [...span.end, ...(last && last !== first ? [last] : [])];
  const evidence = `the times in ${listed([...new Set([first ?? [], last ?? []].flat())])} are not used, so the spans are whole days`;
  return otherColumns(given, evidence, 'to join them to their dates', [{ ...span, start, end }]);
};

/** Periods shorter than a day are asked of days alone, or what is joined to the day may be no time of day. */
export const unusedHour: LayoutRule = (given) => {
  const { plan, needs, flags, unused } = given;
  if (plan.shape.kind === 'spans') return undefined;
  const { time } = plan.shape;
  const needsTime = needs.needsTimeOfDay ?? (plan.shape.kind === 'log' && plan.shape.on.length > 0);
  const isSettled = (flags.time ?? flags.start) !== undefined;
  const late = time.clocks[0]?.values.find((value) => /^(?:2[5-9]|[3-9]\d):/.test(value));
  if (late && !isSettled) {
    const readings = [
      { purpose: 'if they are durations', flags: flagText(given, '--time', time.value) },
    ];
    const evidence = `${listed(time.clocks)} has ${quote(late)}, which moves its row to a later day`;
    return { evidence, readings, asIs: 'if they are times of day' };
  }
  if (!needsTime || FORMATS[time.format].family !== 'date' || hasTimes(time)) return undefined;
  const isHours = (column: Column): boolean =>
    /\b(?:hour|hr|he|hb)\b/.test(column.keywords) && mayBeClocks(column);
  const clock =
    clockBeside(given, time.columns, []) ??
    unused.find(isHours) ??
    unused.find((each) => holds(each, 'clock') && isClocks(each));
  const evidence = `${listed(time.columns)} has no times of day, so each row counts at midnight`;
  if (!clock) return { evidence, readings: [], isSettled: true };
  const endsHours =
    /\b(?:he|ending)\b/.test(clock.keywords) ||
    (clock.values.includes('24') && !clock.values.includes('0'));
  const purpose = `to join ${listed([clock])}${endsHours ? ', which reads 1 as 01:00 and 24 as the next midnight' : ''}`;
  const readings = [{ purpose, flags: flagText(given, '--time', [...time.columns, clock]) }];
  return { evidence, readings, asIs: 'to count them so', isSettled };
};

/** Times of day, or numbers that could be such, are read without the dates beside them. */
export const unusedDate: LayoutRule = (given) => {
  const span = onlySpan(given);
  const used = [...(span?.start ?? []), ...(span?.end ?? [])];
  const days = given.unused.filter((column) => isDays(given, column));
  if (!span || !days.length || used.some((column) => isDates(given, column))) return undefined;
  const dayFor = ([words]: readonly Vocabulary[]): Column | undefined =>
    days.find(({ keywords }) => words.suggests.test(keywords));
  const day = dayFor(START) ?? rowDates(given).find((each) => days.includes(each)) ?? days[0];
  const evidence = `the dates in ${listed([day])} are not used`;
  const hasFractions = used.some(({ values }) =>
    values.some((value) => /^\d\d?[.,]\d*[1-9]0*$/.test(value)),
  );
  const byDay = {
    purpose: 'if the spans are decimal hours on those days',
    flags: flagText(given, '--by', [day]),
  };
  const decimal = used.every(isHoursOfDay) && hasFractions ? [byDay] : [];
  if (!used.every(mayBeClocks))
    return decimal.length
      ? { evidence, readings: decimal, asIs: 'to take all days together' }
      : undefined;
  const joined = {
    ...span,
    start: [day, ...span.start],
    end: span.end && [dayFor(END) ?? day, ...span.end],
  };
  const purpose = `if the spans are times on those days${hasFractions ? ', with 8.25 as 08:25' : ''}`;
  const doubt = otherColumns(given, evidence, purpose, [joined]);
  return { ...doubt, readings: [...doubt.readings, ...decimal] };
};

/** An end has the date of its start, while another column of days may be its own. */
export const unusedEndDate: LayoutRule = (given) => {
  const span = onlySpan(given);
  const clock = span?.end && lastOf(span.end);
  if (!span || !clock || !holds(clock, 'clock') || !isDates(given, span.start[0])) return undefined;
  const [date] = span.start;
  if (span.end?.length === 2 && span.end[0] !== date) return undefined;
  const day = given.unused.find((column) => {
    if (!isDays(given, column) || BOOKKEEPING.test(column.keywords)) return false;
    // Most spans end on the day on which they start.
    const same = given.sample.rows.filter(
      (cells) => cells[column.index] && cells[date.index]?.startsWith(cells[column.index]),
    );
    const differs = same.length < column.values.length || column.values.length >= 1000;
    return differs && (suggests(END, column.keywords) || same.length * 2 >= column.values.length);
  });
  const evidence =
    day && `${listed([day])} is not used, though it may hold the dates of ${listed([clock])}`;
  return (
    day && otherColumns(given, evidence as string, 'if it does', [{ ...span, end: [day, clock] }])
  );
};

/** Times or hours have no dates, and a column says on which day each is, or numbers are on several chromosomes. */
export const unusedDay: LayoutRule = (given) => {
  const points = pointsOf(given.plan.shape);
  const [{ format }] = points;
  const areHours = points.every(({ value }) => isHoursOfDay(value[0]));
  const isHeaded = (column: Column): boolean =>
    (DAY.suggests.test(column.keywords) || WEEKDAYS.test(column.keywords)) &&
    !holds(column, 'clock');
  const partsNumbers = (column: Column): boolean =>
    /^chr(?:om|omosome)?$/.test(column.keywords) ||
    (areHours && isHeaded(column) && column.shape === 'text');
  const isDay = (column: Column): boolean =>
    isHeaded(column) ||
    isYearless(column) ||
    column.values.every(
      (value) => /^\p{L}[\p{L}.-]+$/u.test(value) && isWeekday(value.toLowerCase()),
    );
  // A list of rows with all their cells joins none of them.
  if (given.needs.keepsAll && !given.needs.rows && !given.flags.keep) return undefined;
  const by = given.plan.groups.flat();
  const countOf = (columns: readonly Column[]): number =>
    new Set(given.sample.rows.map((cells) => columns.map(({ index }) => cells[index]).join())).size;
  const column = given.unused.find(
    (each) =>
      each.values.length > 0 &&
      !/\b(?:name|off)$/.test(each.keywords.replace(/day name/, 'day')) &&
      (format === 'clocks' ? isDay(each) : format === 'numbers' && partsNumbers(each)) &&
      // The groups may keep them apart already.
      (!by.length || countOf([...by, each]) > countOf(by)),
  );
  if (!column || isDays(given, column)) return undefined;
  const lack = isYearless(column) ? ', since they have no year' : '';
  const dated = format === 'clocks' ? dateFlagFor(column) : undefined;
  const readings = [
    ...(dated ? [{ purpose: 'if they are dates', flags: dated }] : []),
    { purpose: 'to keep them apart', flags: flagText(given, '--by', [column]) },
  ];
  const evidence = `the values of ${listed([column])}, such as ${quote(column.values[0])}, are not used${lack}`;
  const isSettled = !dated && new Set(column.values).size === 1;
  return { evidence, readings, asIs: 'to take the spans of all together', isSettled };
};

/** Whether a column about a break says when it is, and not how long: by its header, or by such as `12:30`. */
export function isBreakTime(column: Column): boolean {
  const isLate = (value: string): boolean =>
    shapeOf(value) === 'time' || (readClock(value) > 4 * HOUR && !clockRangesIn(value));
  return (
    /\b(?:start|begin|end|in|out|from|to|von|bis)(?: time)?$/.test(column.keywords) ||
    mostly(column, isLate)
  );
}

/** `Lunch Out` and `Lunch In` between the start and the end of a shift. */
export const unusedBreakTimes: LayoutRule = (given) => {
  const span = onlySpan(given);
  const breaks = given.unused.filter(
    (column) =>
      BREAK.test(column.keywords) && holds(column, 'clock', 'time') && isBreakTime(column),
  );
  if (!span?.end || given.flags.break || !breaks.length || breaks.length % 2 || given.plan.ranges)
    return undefined;
  const date = holds(breaks[0], 'clock') ? span.start.slice(0, -1) : [];
  const edges = [span.start, ...breaks.map((column) => [...date, column]), span.end];
  const spans = edges.flatMap((start, i) => (i % 2 ? [] : { start, end: edges[i + 1] }));
  const evidence = `the break between ${listed(breaks)} is not taken off`;
  return otherColumns(given, evidence, 'to read the time before it and after it', spans);
};
