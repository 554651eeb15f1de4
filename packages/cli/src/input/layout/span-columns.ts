import { quote } from '@spanwise/range-core/internal/checks';
import type { Column } from '../table/column.js';
import { layoutFault, listed, namedColumns } from '../table/table.js';
import { BREAK, DAY, END, LENGTH, START, unitIn } from '../table/words.js';
import type { SpanFlags } from '../values/flags.js';
import { Chooser, flagText, type Wanted } from './choose.js';

/** The columns that give the spans of a file. A date and its time are two columns. */
export type SpanColumns =
  | { readonly start: Column[]; readonly end: Column[]; readonly length?: undefined }
  | { readonly start: Column[]; readonly end?: undefined; readonly length: Column };

const STARTS: Wanted = { flag: '--start', words: START };
const ENDS: Wanted = { flag: '--end', words: END };

const isLoneClock = (columns: readonly Column[]): boolean =>
  columns.length === 1 && columns[0].shape === 'clock';

/** The flags that name these columns. */
export function spanFlagsText({ start, end, length }: SpanColumns): string {
  const last = end ? flagText('--end', end) : flagText('--length', [length]);
  return `${flagText('--start', start)} ${last}`;
}

/** A start that is a time of day, with the date of its row if the file has one. */
function withRowDate(chooser: Chooser, start: Column[], end: Column[] | undefined): Column[] {
  const dates = isLoneClock(start) ? chooser.rowDates().filter((day) => !end?.includes(day)) : [];
  if (dates.length > 1) {
    throw layoutFault(
      chooser.table,
      `the date of ${listed(start)} could be any of ${listed(dates)}; join one to it, as in ${flagText('--start', [dates[0], ...start])}`,
    );
  }
  if (dates.length && !DAY.saysOnly.test(dates[0].keywords))
    chooser.table.note(
      `${listed(dates)} is taken as the date of ${listed(start)}; --start DATE+TIME joins others`,
    );
  return [...dates, ...start];
}

/** The only column of dates, which is the start if a length goes with it. */
function loneStart(chooser: Chooser): Column[] | undefined {
  const dates = chooser.free.filter((column) => chooser.isDates(column));
  if (dates.length !== 1) return undefined;
  const clocks = chooser.free.filter((column) => chooser.isClocks(column));
  return chooser.isDays(dates[0]) && clocks.length === 1 ? [dates[0], clocks[0]] : dates;
}

function foundLength(chooser: Chooser, start: readonly Column[]): Column | undefined {
  const lengths = chooser
    .suggested(LENGTH)
    .filter((column) => !start.includes(column) && column.mostly((value) => /\d/.test(value)));
  // Hours worked on a day do not start at midnight.
  const startsOnDays = start.length === 1 && chooser.isDays(start[0]);
  const isInDays = (column: Column): boolean =>
    unitIn(column.keywords) === 'days' || column.mostly((value) => /\d ?[dw]/i.test(value));
  const fitting = startsOnDays ? lengths.filter(isInDays) : lengths;
  if (lengths.length && !fitting.length) {
    const sum = `bucket --every day ${flagText('--sum', [lengths[0]])}`;
    throw layoutFault(
      chooser.table,
      `${listed(start)} has no times of day, so the rows are no spans; to add up ${quote(lengths[0].name)}, use ${sum}`,
    );
  }
  const plain = fitting.filter(({ keywords }) => /^(?:duration|elapsed|length)\b/.test(keywords));
  if (plain.length || fitting.length < 2) return plain.at(0) ?? fitting.at(0);
  const problem = `the length could be any of ${listed(fitting)}`;
  throw layoutFault(chooser.table, `${problem}; name one with --length`);
}

/** Where headers do not tell, the only two columns of dates, or of times of day, in their order. */
function foundByValues(
  chooser: Chooser,
  start: Column[] | undefined,
  end: Column[] | undefined,
): [start: Column[], end: Column[]] | undefined {
  const dates = chooser.free.filter((column) => chooser.isDates(column));
  const clocks = chooser.free.filter((column) => column.holds('clock') && chooser.isClocks(column));
  if (dates.length === 2 && clocks.length === 2 && !start && !end) {
    const areHalves = dates.every((date) => chooser.isDays(date));
    if (areHalves)
      return [
        [dates[0], clocks[0]],
        [dates[1], clocks[1]],
      ];
  }
  const pair = [dates, clocks].find((columns) => columns.length === 2);
  const known = start ?? end;
  if (!pair || (known && !pair.some((column) => known.includes(column)))) return undefined;
  const others = pair.filter((column) => !known?.includes(column));
  return [start ?? [others[0]], end ?? others.slice(-1)];
}

function refuseHeaderless({ table, free }: Chooser): never {
  const [first, second] = free.filter((column) => column.holds('day', 'time', 'clock', 'number'));
  let example = '--start and --end';
  if (second) example = `${flagText('--start', [first])} ${flagText('--end', [second])}`;
  // In a BED file, spans on different chromosomes have nothing to do with one another.
  if (second && first.index === 1 && free[0].index === 0) example += ' --by 1';
  throw layoutFault(table, `the file has no header; name its columns by number, as in ${example}`);
}

/** A file with a header and no rows has no spans, whichever columns would hold them. */
function ofEmptyFile(chooser: Chooser): SpanColumns | undefined {
  const starts = chooser.suggested(START[0]);
  const ends = chooser.suggested(END[0]);
  const isEmpty = chooser.free.every(({ values }) => !values.length);
  const arePaired = starts.length > 1 && starts.length === ends.length;
  return isEmpty && arePaired ? { start: [starts[0]], end: [ends[0]] } : undefined;
}

/** Where the headers that fit best are those of a break, the start and the end of its shift. */
function shiftAround(
  chooser: Chooser,
  found: readonly Column[],
): [start: Column[], end: Column[]] | undefined {
  const { table, typing, free } = chooser;
  const breaks = free.filter(({ keywords }) => BREAK.test(keywords));
  if (!found.some((column) => breaks.includes(column))) return undefined;
  const taken = table.columns.filter((column) => breaks.includes(column) || !free.includes(column));
  const rest = new Chooser(table, typing, taken);
  const start = rest.find(STARTS);
  const end = rest.find(ENDS);
  const areTimes = [start, end].every((columns) => columns?.at(-1)?.holds('clock', 'time'));
  return start && end && areTimes ? [start, end] : undefined;
}

/** Chooses the columns of the spans: those that the flags name, and the rest by header and values. */
export function chooseSpanColumns(chooser: Chooser, flags: SpanFlags): SpanColumns {
  const { table } = chooser;
  const named = (flag: 'start' | 'end' | 'length'): Column[] | undefined =>
    flags[flag] === undefined ? undefined : namedColumns(table, `--${flag}`, flags[flag]);
  const namedStart = named('start');
  const namedLength = named('length')?.[0];
  let start = namedStart ?? chooser.find(STARTS);
  let end = namedLength ? undefined : (named('end') ?? chooser.find(ENDS));
  if (start && end && !namedStart && flags.end === undefined)
    [start, end] = shiftAround(chooser, [...start, ...end]) ?? [start, end];
  const dated = (columns: Column[]): Column[] => namedStart ?? withRowDate(chooser, columns, end);

  if (!end) {
    const first = start ?? loneStart(chooser);
    if (namedLength)
      return { start: dated(first ?? chooser.findByHeader(STARTS)), length: namedLength };
    const hasTwoClocks = foundByValues(chooser, start, end)?.[1][0].shape === 'clock';
    const whole = first && !hasTwoClocks ? dated(first) : undefined;
    const length = whole && foundLength(chooser, whole);
    if (length) return { start: whole, length };
  }

  const guessed = start && end ? undefined : foundByValues(chooser, start, end);
  if (guessed) [start, end] = guessed;
  if (!(start && end) && !table.hasNames) refuseHeaderless(chooser);
  const empty = start || end ? undefined : ofEmptyFile(chooser);
  if (empty) return empty;
  start = dated(start ?? chooser.findByHeader(STARTS));
  end ??= chooser.findByHeader(ENDS);
  if (start.at(-1) === end.at(-1) && flags.end === undefined) {
    const problem = 'the start and the end are one column';
    throw layoutFault(table, `${problem}; name them with --start and --end, or use --delimiter`);
  }
  // An end that is a time of day shares the date of the start.
  if (start.length > 1 && chooser.isDays(start[0]) && end.length === 1 && !chooser.isDates(end[0]))
    end = [start[0], ...end];
  if (guessed)
    table.note(`no header names the spans, so they are read as ${spanFlagsText({ start, end })}`);
  return { start, end };
}
