import { listed } from '../table.js';
import { readCompactDate } from '../values/dates.js';
import { NUMBERS } from '../values/types.js';
import { flagText, type Chooser } from './choose.js';
import type { Column } from './column.js';
import { spanFlagsText, type SpanColumns } from './span-columns.js';
import { epochUnitIn, mayHoldClocks, typeOf } from './typing.js';
import { CLOCK, DAY, END, START, type Vocabulary } from './words.js';

const HALVES = /\b(?:date|day|time|hour)\b/g;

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

function unusedClocks(chooser: Chooser, { start, end, length }: SpanColumns): string | undefined {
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
  const column = chooser.suggested(DAY).find((each) => each.values.length && !each.holds('clock'));
  if (!column) return undefined;
  const advice = dateAdviceFor(column) ?? 'join them with --start DATE+TIME to see why';
  return `the values of ${listed([column])} are not read as days, so the spans have no dates; ${advice}`;
}

function unusedDate(chooser: Chooser, { start, end, length }: SpanColumns): string | undefined {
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
  return `the dates in ${listed([startDay])} are not used; if the spans are times on those days, use ${spanFlagsText(better)}`;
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

function datesAsNumbers(chooser: Chooser, { start, end }: SpanColumns): string | undefined {
  if (start.length > 1 || typeOf(start[0], chooser.typing) !== NUMBERS) return undefined;
  const advice = dateAdviceFor(start[0]);
  if (advice) return `the values are read as plain numbers; ${advice}`;
  const times = chooser.free.filter((column) => column.holds('time'));
  if (!end || times.length !== 2 || START[0].saysOnly.test(start[0].keywords)) return undefined;
  const better = spanFlagsText({ start: [times[0]], end: [times[1]] });
  return `the spans are the numbers in ${listed([...start, ...end])}; for the times, use ${better}`;
}

function unusedChromosomes({ table, free: [first] }: Chooser): string | undefined {
  if (table.flags.by !== undefined || !/^chr(?:om|omosome)?$/.test(first?.keywords))
    return undefined;
  return `the spans of all chromosomes are taken together; to keep them apart, use ${flagText('--by', [first])}`;
}

/** What suggests that the columns of the spans are not the ones meant, if anything does. */
export function layoutDoubtOf(chooser: Chooser, columns: SpanColumns): string | undefined {
  return (
    unusedClocks(chooser, columns) ??
    unusedDate(chooser, columns) ??
    datesAsNumbers(chooser, columns) ??
    unusedChromosomes(chooser)
  );
}
