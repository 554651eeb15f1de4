import { shapeOf, type Column } from '../table/column.js';
import { listed } from '../table/table.js';
import { BREAK, CLOCK, DAY, END, LENGTH, START, type Vocabulary } from '../table/words.js';
import { readCompactDate } from '../values/dates.js';
import type { SpanFlags } from '../values/flags.js';
import { NUMBERS } from '../values/types.js';
import { flagText, type Chooser } from './choose.js';
import { spanFlagsText, type FromStart, type SpanColumns } from './span-columns.js';
import { epochUnitIn, mayHoldClocks, typeOf } from './typing.js';

const HALVES = /\b(?:date|day|time|hour)\b/g;
const YEARLESS = /^(?:\p{L}+\.?,? )?(?:\d\d?[-./ ]+(?:\d\d?|\p{L}{3,})\.?|\p{L}{3,}\.? \d\d?)$/u;

const isDay = (text: string): boolean => shapeOf(text) === 'day';
const hasFraction = ({ values }: Column): boolean =>
  values.some((value) => /^\d\d?[.,]\d*[1-9]0*$/.test(value));

/** The column of times of day that seems to belong to a lone column of days. */
export function partnerClock(
  chooser: Chooser,
  columns: readonly Column[],
  words: readonly Vocabulary[],
): Column | undefined {
  if (columns.length > 1 || !chooser.isDays(columns[0])) return undefined;
  const stemOf = ({ keywords }: Column): string => keywords.replace(HALVES, '').trim();
  const clocks = chooser.free.filter((column) => column !== columns[0] && chooser.isClocks(column));
  return (
    clocks.find((clock) => stemOf(clock) === stemOf(columns[0])) ??
    clocks.find(({ keywords }) => words.some(({ suggests }) => suggests.test(keywords))) ??
    clocks.find(({ keywords }) => words !== END && CLOCK.saysOnly.test(keywords))
  );
}

function unusedClocks(chooser: Chooser, { start, end, length }: FromStart): string | undefined {
  const startClock = partnerClock(chooser, start, START);
  const endClock = end && partnerClock(chooser, end, END);
  const clocks = [startClock, endClock].filter((clock) => clock !== undefined);
  if (!clocks.length) return undefined;
  const withClock = (days: Column[], clock?: Column): Column[] => (clock ? [...days, clock] : days);
  const joined = withClock(start, startClock);
  const better = end ? { start: joined, end: withClock(end, endClock) } : { start: joined, length };
  return `the times in ${listed(clocks)} are not used, so the spans are whole days; to join them, use ${spanFlagsText(better)}`;
}

/** A column of dates that is of no use beside times of day, since its values are not read as days. */
function unreadDate(chooser: Chooser): string | undefined {
  const isYearless = (each: Column): boolean =>
    each.shape === 'text' && each.mostly((value) => YEARLESS.test(value) && isDay(`${value} 2024`));
  const unread = chooser.free.filter(
    (each) =>
      (DAY.suggests.test(each.keywords) || isYearless(each)) &&
      each.values.length &&
      !each.holds('clock'),
  );
  const column = unread.find((each) => each.mostly((value) => /\d/.test(value))) ?? unread.at(0);
  if (!column) return undefined;
  const advice = column.mostly((value) => YEARLESS.test(value))
    ? 'they have no year, so add one in the file'
    : (dateAdviceFor(column) ?? 'join them with --start DATE+TIME to see why');
  return `the values of ${listed([column])} are not read as days, so the spans have no dates; ${advice}`;
}

function unusedDate(chooser: Chooser, { start, end, length }: FromStart): string | undefined {
  const used = [...start, ...(end ?? [])];
  if (!used.every((column) => mayHoldClocks(column) && !chooser.isDates(column))) return undefined;
  const days = chooser.free.filter((column) => chooser.isDays(column));
  const dayFor = ([{ suggests }]: readonly Vocabulary[]): Column | undefined =>
    days.find(({ keywords }) => suggests.test(keywords));
  const startDay = dayFor(START) ?? chooser.rowDates().at(0);
  if (!startDay) return start[0].shape === 'clock' ? unreadDate(chooser) : undefined;
  const joined = [startDay, ...start];
  const better = end
    ? { start: joined, end: [dayFor(END) ?? startDay, ...end] }
    : { start: joined, length };
  const caution = used.some(hasFraction)
    ? ', which reads 8.25 as 08:25 and not as decimal hours'
    : '';
  return `the dates in ${listed([startDay])} are not used; if the spans are times on those days, use ${spanFlagsText(better)}${caution}`;
}

function decimalHours(chooser: Chooser, { start, end = [] }: FromStart): string | undefined {
  const used = [...start, ...end];
  const isHours = (column: Column): boolean =>
    column.holds('number') && column.values.every((value) => parseFloat(value) <= 24);
  if (!used.every(isHours) || !used.some(hasFraction) || chooser.table.flags.by !== undefined)
    return undefined;
  const day = chooser.rowDates().at(0);
  return (
    day &&
    `the dates in ${listed([day])} are not used; if the spans are decimal hours on those days, use ${flagText('--by', [day])}`
  );
}

/** Another start and end beside those that were found, as a break or a second shift has. */
function unusedPair(
  chooser: Chooser,
  { start, end }: FromStart,
  flags: SpanFlags,
): string | undefined {
  if (!end || flags.start !== undefined || flags.end !== undefined) return undefined;
  const own = start[start.length - 1];
  if (!own.holds('clock', 'time')) return undefined;
  const others = chooser.free.filter(
    (column) =>
      column.holds(own.shape) &&
      ![...start, ...end].includes(column) &&
      !LENGTH.suggests.test(column.keywords),
  );
  const fitting = (words: readonly Vocabulary[]): Column | undefined =>
    others.find(({ keywords }) => words.some(({ suggests }) => suggests.test(keywords)));
  let [first, last] = [fitting(START), fitting(END)];
  if (!(first && last) && BREAK.test(own.keywords)) [first, last] = others;
  if (!first || !last || first === last) return undefined;
  const other = spanFlagsText({
    start: [...start.slice(0, -1), first],
    end: [...end.slice(0, -1), last],
  });
  return `the spans are read as ${spanFlagsText({ start, end })}, and ${listed([first, last])} are not used; for those, use ${other}`;
}

/** `Lunch Out` and `Lunch In` between the start and the end of a shift. */
function unusedBreak(chooser: Chooser, { start, end }: FromStart): string | undefined {
  const breaks = chooser.free.filter(
    (column) => BREAK.test(column.keywords) && column.holds('clock', 'time'),
  );
  if (!end || breaks.length !== 2 || [...start, ...end].some((column) => breaks.includes(column)))
    return undefined;
  const date = breaks[0].holds('clock') ? start.slice(0, -1) : [];
  const before = spanFlagsText({ start, end: [...date, breaks[0]] });
  const after = spanFlagsText({ start: [...date, breaks[1]], end });
  return `the break between ${listed(breaks)} is not deducted; to read the time before it and after it, use ${before} ${after}`;
}

function unusedClockFlag({ start, end }: FromStart, flags: SpanFlags): string | undefined {
  if (flags.clock !== 'm:ss' || !end || !start[0].mostly((value) => /^\d+:\d\d$/.test(value)))
    return undefined;
  return `--clock is for durations, so ${listed([...start, ...end])} are read as hours and minutes; write minutes and seconds as 0:01:30`;
}

/** The flags for the two columns of times in a file whose spans were taken from numbers. */
export function timeFlagsIn(chooser: Chooser): string | undefined {
  const times = chooser.free.filter((column) => column.holds('time'));
  return times.length === 2 ? spanFlagsText({ start: [times[0]], end: [times[1]] }) : undefined;
}

/** The flag that would read a column of plain numbers as the dates that they look like. */
export function dateAdviceFor(column: Column): string | undefined {
  const areAll = (test: (value: string) => unknown): boolean =>
    column.values.length > 0 && column.values.every(test);
  const isWithin = (value: string, least: number, most: number): boolean =>
    parseFloat(value) >= least && parseFloat(value) < most;
  // Serials from 1982 to 2064, and counts of seconds or less from 2001.
  if (areAll((value) => isWithin(value, 30_000, 60_000)))
    return 'if they are spreadsheet dates, use --serial-dates';
  if (areAll((value) => /^(?:19|20)/.test(value) && readCompactDate(value)))
    return 'if they are dates as YYYYMMDD, use --date-order ymd';
  if (epochUnitIn(column) && areAll((value) => isWithin(value, 1e9, Infinity)))
    return 'if they are times since 1970, use --epoch';
  return undefined;
}

function datesAsNumbers(chooser: Chooser, { start, end }: FromStart): string | undefined {
  if (start.length > 1 || typeOf(start[0], chooser.typing) !== NUMBERS) return undefined;
  const advice = dateAdviceFor(start[0]);
  if (advice) return `the values are read as plain numbers; ${advice}`;
  const better = timeFlagsIn(chooser);
  // `From` and `To` are as often the numbers of places.
  const isPlain = START[0].saysOnly.test(start[0].keywords) && start[0].keywords !== 'from';
  if (!end || !better || isPlain) return undefined;
  return `the spans are the numbers in ${listed([...start, ...end])}; for the times, use ${better}`;
}

function unusedChromosomes({ table, free: [first] }: Chooser): string | undefined {
  if (table.flags.by !== undefined || !/^chr(?:om|omosome)?$/.test(first?.keywords))
    return undefined;
  return `the spans of all chromosomes are taken together; to keep them apart, use ${flagText('--by', [first])}`;
}

/** What suggests that the columns of the spans are not the ones meant, if anything does. */
export function layoutDoubtOf(
  chooser: Chooser,
  [columns, ...more]: readonly SpanColumns[],
  flags: SpanFlags,
): string | undefined {
  if (!columns.start) {
    const isDated = chooser.isDates(columns.end[0]) || !columns.end[0].holds('number');
    const advice = isDated ? undefined : dateAdviceFor(columns.end[0]);
    return advice && `the values are read as plain numbers; ${advice}`;
  }
  return (
    unusedClocks(chooser, columns) ??
    unusedDate(chooser, columns) ??
    datesAsNumbers(chooser, columns) ??
    decimalHours(chooser, columns) ??
    (more.length
      ? undefined
      : (unusedBreak(chooser, columns) ?? unusedPair(chooser, columns, flags))) ??
    unusedClockFlag(columns, flags) ??
    unusedChromosomes(chooser)
  );
}
