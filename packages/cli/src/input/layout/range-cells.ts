import { quote } from '@spanwise/range-core/internal/checks';
import { counted } from '../../text/numbers.js';
import { shapeOf, type Column } from '../table/column.js';
import {
  areRanges,
  areShifts,
  dateRangesIn,
  numberRangesIn,
  timeRangesIn,
  type RangeSplitter,
} from '../table/ranges.js';
import { reshaped } from '../table/reshape.js';
import { hasColumns, layoutFault, listed, namedColumns, type Table } from '../table/table.js';
import { BREAK, END, keywordsOf, LENGTH, RANGE, START, type Vocabulary } from '../table/words.js';
import { isWeekday } from '../values/names.js';
import type { ColumnNames } from './pairs.js';
import { RangeCutter, type RangeColumns } from './range-cutter.js';

/** A table whose ranges have been cut into a start and an end, with a row for each range. */
export interface Unfolded {
  readonly table: Table;
  /** A time of day comes after its date, if a header or `--start` gives that. */
  readonly start: Column[];
  readonly end: Column[];
  /** Tells what was left out, once the rows have been read. */
  readonly noteLeftOut: () => void;
}

const suggests = (words: readonly Vocabulary[], { keywords }: Column): boolean =>
  words.some((each) => each.suggests.test(keywords));

/** Whether values such as `09:00-05:00` could all be times with the offset of one American zone. */
function mayBeOffsets({ values }: Column): boolean {
  const ends = new Set(values.map((value) => /\d-((?:0\d|1[01]):[03]0)$/.exec(value)?.[1]));
  return ends.size <= 2 && !ends.has(undefined);
}

/** How the ranges of a column are cut, if it has ranges. `isMeant` lets `9-17` count as one. */
function splitterOf(table: Table, column: Column, isMeant: boolean): RangeSplitter | undefined {
  const { values } = column;
  if (column.holds('number', 'day', 'month')) return undefined;
  if (areRanges(values, dateRangesIn)) return dateRangesIn;
  const hasDays = table.columns.some((each) => each.holds('day'));
  const areTimes = values.some((value) => /\d(?::\d|h| ?[ap]\.?m)/i.test(value));
  const areYears = column.mostly((value) =>
    /^(?:1[5-9]|20)\d\d ?[-–—] ?(?:1[5-9]\d\d|20\d\d|\D*)$/.test(value),
  );
  const areHours = (): boolean => (isMeant && hasDays && !areYears) || isWeekday(column.keywords);
  if (areRanges(values, timeRangesIn) && (areTimes || areHours())) return timeRangesIn;
  return (isMeant || areYears) && areRanges(values, numberRangesIn) ? numberRangesIn : undefined;
}

function namedRanges(table: Table, name: string): RangeColumns | undefined {
  const dates = hasColumns(table, name) ? namedColumns(table, '--start', name) : [];
  const column = dates.pop();
  const split = column && splitterOf(table, column, true);
  return column && split && !isTimeWithOffset(table, column)
    ? { columns: [column], split, dates }
    : undefined;
}

/** Times with an offset need another column to end them. Without one, they can only be ranges. */
function isTimeWithOffset({ columns }: Table, column: Column): boolean {
  const mayEnd = (other: Column): boolean =>
    other !== column &&
    (suggests(END, other) ||
      /^(?:duration|elapsed|length)\b/.test(other.keywords) ||
      (column.shape === 'time' && (other.holds('time') || suggests([LENGTH], other))));
  return mayBeOffsets(column) && columns.some(mayEnd);
}

/** A start and an end below each day, in a header of two rows. */
function pairsUnderDays({ columns, header = [] }: Table): RangeColumns | undefined {
  const dayAbove = ({ name, index }: Column, words: readonly Vocabulary[]): string | undefined => {
    const own = header[index] ?? '';
    const above = name.slice(0, -own.length).trim();
    const fits = words.some((each) => each.suggests.test(keywordsOf(own)));
    return fits && shapeOf(above) === 'day' ? above : undefined;
  };
  const pairs = columns.flatMap((start, i) => {
    const [day, end] = [dayAbove(start, START), columns.at(i + 1)];
    return day && end && dayAbove(end, END) === day ? { day, start, end } : [];
  });
  if (!pairs.length) return undefined;
  return {
    columns: pairs.map(({ start }) => start),
    ends: pairs.map(({ end }) => end),
    days: pairs.map(({ day }) => day),
    split: timeRangesIn,
  };
}

/** Refuses a table that has days in its first row alone, and no times below them. */
function expectNoCodes(table: Table): void {
  const isDay = (value: string): boolean => shapeOf(value) === 'day';
  const days = table.hasNames ? [] : table.columns.filter((each) => each.shape === 'day');
  const areHeaders = days.every(
    ({ values }) => isDay(values[0]) && !values.slice(1, 50).some(isDay),
  );
  if (days.length < 2 || !areHeaders || days.every(({ values }) => values.length < 2)) return;
  throw layoutFault(
    table,
    'there is a column for each day, as in a rota, but its cells have no times such as 09:00-17:00',
  );
}

function foundRanges(table: Table): RangeColumns | undefined {
  expectNoCodes(table);
  const days = table.columns.filter(({ name }) => shapeOf(name) === 'day');
  const shifts = days.flatMap(({ values }) => values);
  if (areShifts(shifts))
    return { columns: days, split: timeRangesIn, days: days.map(({ name }) => name) };

  const splitters = new Map<Column, RangeSplitter>();
  for (const column of table.columns) {
    if (BREAK.test(column.keywords)) continue;
    const split = splitterOf(table, column, RANGE.test(column.keywords));
    if (split && !isTimeWithOffset(table, column)) splitters.set(column, split);
  }
  const others = table.columns.filter((each) => !splitters.has(each) && each.shape !== 'text');
  const starts = others.filter((column) => suggests(START, column));
  const hasEnds = others.some((column) => suggests(END, column));
  if (starts.some((column) => hasEnds || column.holds('time', 'clock'))) return undefined;
  const hasOwnPair = others.filter((column) => column.holds('day', 'time', 'clock')).length > 1;
  const kinds = hasOwnPair ? [timeRangesIn] : [dateRangesIn, timeRangesIn, numberRangesIn];
  const split = kinds.find((kind) => [...splitters.values()].includes(kind));
  if (!split || others.filter((column) => column.holds('time', 'clock')).length > 1)
    return undefined;
  return { columns: [...splitters.keys()].filter((each) => splitters.get(each) === split), split };
}

/**
 * Reshapes a table that has whole ranges in its cells: in one column, in a column for each day, or
 * in several others. `undefined` for any other table.
 */
export function unfoldRanges(table: Table, names: ColumnNames): Unfolded | undefined {
  if (names.end !== undefined || names.length !== undefined) return undefined;
  const ranges =
    names.start === undefined
      ? (pairsUnderDays(table) ?? foundRanges(table))
      : namedRanges(table, names.start);
  if (!ranges) return undefined;
  const { columns, ends = [], dates = [] } = ranges;
  const areDays = ranges.days !== undefined;
  const isByKey = !hasColumns(table, 'key') && /\bkey\b/i.test(table.flags.by ?? '');
  const hasKey = areDays || isByKey || columns.length > 1;
  const [{ name }] = columns;
  const added = hasKey
    ? [areDays ? 'date' : 'key', 'start', 'end']
    : [`${name} (start)`, `${name} (end)`];
  let cutter = new RangeCutter(ranges);
  const unfolded = reshaped(table, {
    added,
    replaced: [...columns, ...ends],
    splitter() {
      const own = (cutter = new RangeCutter(ranges));
      return (row) => own.cut(row).map((cells) => (hasKey ? cells : cells.slice(1)));
    },
  });
  if (hasKey && !areDays && !isByKey) {
    table.note(
      `the ranges in ${listed(columns)} are read together; --by key keeps the columns apart, and --start names one`,
    );
  }
  const [start, end] = unfolded.columns.slice(-2);
  const day = areDays ? unfolded.columns.slice(-3, -2) : dates;
  return {
    table: unfolded,
    start: [...day, start],
    end: [end],
    noteLeftOut() {
      const { leftOut, firstLeftOut } = cutter;
      if (leftOut)
        table.note(
          `left out ${counted(leftOut, 'cell')} with no times, such as ${quote(firstLeftOut)}`,
        );
    },
  };
}
