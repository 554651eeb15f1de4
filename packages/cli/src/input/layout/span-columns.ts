import type { Column } from '../table/column.js';
import { layoutFault, listed, namedColumns } from '../table/table.js';
import { BREAK, DAY, END, START } from '../table/words.js';
import { Chooser, flagText, ownEnds, type Wanted } from './choose.js';
import { datePartsOf, plainParts } from './date-parts.js';
import { foundByLooseWords, foundByValues, onlyFullDates } from './guess.js';
import { foundLength, lengthBefore } from './length-column.js';
import { repeatedPairs, type ColumnNames } from './pairs.js';

/** The columns of a start, and of an end or a length. A date and its time are two columns. */
export type FromStart =
  | { readonly start: Column[]; readonly end: Column[]; readonly length?: undefined }
  | { readonly start: Column[]; readonly end?: undefined; readonly length: Column };

/** The columns that give a span. */
export type SpanColumns =
  | FromStart
  | { readonly start?: undefined; readonly end: Column[]; readonly length: Column };

const STARTS: Wanted = { flag: '--start', words: START };
const ENDS: Wanted = { flag: '--end', words: END };

const isLoneClock = (columns: readonly Column[]): boolean =>
  columns.length === 1 && columns[0].shape === 'clock';

/** The flags that name these columns. */
export function spanFlagsText({ start, end, length }: FromStart): string {
  const last = end ? flagText('--end', end) : flagText('--length', [length]);
  return `${flagText('--start', start)} ${last}`;
}

/** A start that is a time of day, with the date of its row if the file has one. */
function withRowDate(chooser: Chooser, start: Column[], end: Column[] | undefined): Column[] {
  const dates = isLoneClock(start) ? chooser.rowDates().filter((day) => !end?.includes(day)) : [];
  const parts = isLoneClock(start) && !dates.length ? plainParts(chooser.free) : undefined;
  if (parts && parts.length > 2) return [...parts.slice(0, 3), ...start];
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

/** An end that is a time of day, with the date of its start. */
function withStartDate(chooser: Chooser, start: Column[], end: Column[]): Column[] {
  const date = datePartsOf(start)?.columns ?? (chooser.isDays(start[0]) ? [start[0]] : start);
  const isClock = end.length === 1 && !chooser.isDates(end[0]);
  return isClock && date.length < start.length ? [...date, ...end] : end;
}

/** A start and an end that may be times of day, with the date of their row if the file has one. */
export function withDates(chooser: Chooser, start: Column[], end: Column[]): FromStart {
  const dated = withRowDate(chooser, start, end);
  return { start: dated, end: withStartDate(chooser, dated, end) };
}

/** The only column of dates, which is the start if a length goes with it. */
function loneStart(chooser: Chooser): Column[] | undefined {
  const dates = chooser.free.filter((column) => chooser.isDates(column));
  if (dates.length !== 1) return undefined;
  const clocks = chooser.free.filter((column) => chooser.isClocks(column));
  return chooser.isDays(dates[0]) && clocks.length === 1 ? [dates[0], clocks[0]] : dates;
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
function ofEmptyFile(chooser: Chooser): FromStart | undefined {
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

/** Where only one of `start` and `end` was found, since another column looked better, both. */
function bothOwnEnds(
  { table }: Chooser,
  found: readonly Column[],
): [start: Column[], end: Column[]] | undefined {
  const own = ownEnds(table);
  if (!own || own.some(({ shape }) => shape === 'text')) return undefined;
  return own.filter((each) => found.includes(each)).length === 1 ? [[own[0]], [own[1]]] : undefined;
}

/** An end with its length, in a file that has no start. */
function fromEnd(
  chooser: Chooser,
  end: Column[],
  named: Column | undefined,
): { end: Column[]; length: Column } | undefined {
  const hasPair = foundByValues(chooser, undefined, end) !== undefined;
  const length = named ?? (hasPair ? undefined : lengthBefore(chooser, end));
  if (!length) return undefined;
  const dated = withRowDate(chooser, end, undefined);
  // Another column of dates may be the start.
  const hasOthers = chooser.free.some((each) => chooser.isDates(each) && !dated.includes(each));
  return hasOthers ? undefined : { end: dated, length };
}

/** Chooses the columns of one span: those that the flags name, and the rest by header and values. */
function chooseSpan(chooser: Chooser, flags: ColumnNames): SpanColumns {
  const { table } = chooser;
  const named = (flag: 'start' | 'end' | 'length'): Column[] | undefined =>
    flags[flag] === undefined ? undefined : namedColumns(table, `--${flag}`, flags[flag]);
  const namedStart = named('start');
  const namedLength = named('length')?.[0];
  const namedEnd = named('end');
  if (namedEnd && namedLength) return { end: namedEnd, length: namedLength };
  let start = namedStart ?? chooser.find(STARTS);
  let end = namedLength && start ? undefined : (namedEnd ?? chooser.find(ENDS));
  const backwards = end && !start ? fromEnd(chooser, end, namedLength) : undefined;
  if (backwards) return namedEnd ? { ...backwards, end: namedEnd } : backwards;
  if (namedLength) end = undefined;
  if (start && end && !namedStart && flags.end === undefined) {
    const found = [...start, ...end];
    [start, end] = shiftAround(chooser, found) ?? bothOwnEnds(chooser, found) ?? [start, end];
  }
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

  if (!(start && end)) [start, end] = foundByLooseWords(chooser, start, end) ?? [start, end];
  let guessed = start && end ? undefined : foundByValues(chooser, start, end);
  if (!start && !end) guessed ??= onlyFullDates(chooser);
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
  end = withStartDate(chooser, start, end);
  if (guessed)
    table.note(`no header names the spans, so they are read as ${spanFlagsText({ start, end })}`);
  return { start, end };
}

/** Chooses the columns of each span of a row. */
export function chooseSpans(chooser: Chooser, names: readonly ColumnNames[]): SpanColumns[] {
  const isNamed = Object.values(names[0]).some((name) => name !== undefined);
  const pairs = isNamed ? [] : repeatedPairs(chooser);
  if (!pairs.length) return names.map((each) => chooseSpan(chooser, each));
  const date = withRowDate(chooser, [pairs[0][0]], pairs.flat()).slice(0, -1);
  chooser.table.note(
    `each row has ${pairs.length} pairs of times, and all are read; --start and --end name one, by header or number`,
  );
  return pairs.map(([start, end]) => ({ start: [...date, start], end: [...date, end] }));
}
