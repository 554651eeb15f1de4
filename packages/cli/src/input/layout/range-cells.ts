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
import { hasColumns, listed, namedColumns, type Table } from '../table/table.js';
import { isLabelledTotal } from '../table/totals.js';
import { BREAK, END, LENGTH, RANGE, START, type Vocabulary } from '../table/words.js';
import type { ColumnNames } from './pairs.js';

/** A table whose ranges have been cut into a start and an end, with a row for each range. */
export interface Unfolded {
  readonly table: Table;
  /** A time of day comes after its date, if a header or `--start` gives that. */
  readonly start: Column[];
  readonly end: Column[];
  /** Tells what was left out, once the rows have been read. */
  readonly noteLeftOut: () => void;
}

/** The columns that hold ranges. */
interface RangeColumns {
  readonly columns: Column[];
  readonly split: RangeSplitter;
  /** Whether their headers are the days of a rota. */
  readonly areDays?: boolean;
  /** The columns that `--start` joined before them. */
  readonly dates?: Column[];
}

const MOST_KEPT = 10_000;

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
  const areHours = isMeant && hasDays && !/\byears?\b/.test(column.keywords);
  if ((areTimes || areHours) && areRanges(values, timeRangesIn)) return timeRangesIn;
  return isMeant && areRanges(values, numberRangesIn) ? numberRangesIn : undefined;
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

function foundRanges(table: Table): RangeColumns | undefined {
  const days = table.columns.filter(({ name }) => shapeOf(name) === 'day');
  const shifts = days.flatMap(({ values }) => values);
  if (areShifts(shifts)) return { columns: days, split: timeRangesIn, areDays: true };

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

/** The same few shifts fill a rota, so each is cut only once. */
function remembering(split: RangeSplitter): RangeSplitter {
  const kept = new Map<string, ReturnType<RangeSplitter>>();
  return (cell) => {
    const ranges = kept.get(cell) ?? split(cell);
    if (kept.size < MOST_KEPT) kept.set(cell, ranges);
    return ranges;
  };
}

/** Cuts the ranges of each row, and counts the cells that have words in their place. */
class RangeCutter {
  leftOut = 0;
  firstLeftOut = '';
  readonly #ranges: RangeColumns;
  readonly #split: RangeSplitter;
  /** The header of each column. A rota may give new days for each week. */
  #keys: string[];

  constructor(ranges: RangeColumns) {
    this.#ranges = ranges;
    this.#split = remembering(ranges.split);
    this.#keys = ranges.columns.map(({ name }) => name);
  }

  /** The header, the start and the end of each range of a row. */
  cut(row: readonly string[]): string[][] {
    const cells = this.#ranges.columns.map(({ index }) => row[index]?.trim() ?? '');
    if (cells.every((cell, i) => cell === this.#keys[i])) return [];
    const found = cells.map(this.#split);
    if (!found.some(Boolean)) {
      if (isLabelledTotal(row)) return [['', '', '']];
      const areDays =
        cells.some(Boolean) && cells.every((cell) => !cell || shapeOf(cell) === 'day');
      if (this.#ranges.areDays && areDays) {
        this.#keys = cells;
        return [];
      }
    }
    return cells.flatMap((cell, i) => {
      const key = this.#keys[i];
      if (found[i]) return found[i].map((ends) => [key, ...ends]);
      // With no end, the row is found at fault, or else `--missing-end` gives it one.
      if (/\d|^#/.test(cell)) return [[key, cell.replace(/\s*[-–]$/, ''), '']];
      if (cell && !this.leftOut++) this.firstLeftOut = cell;
      return [];
    });
  }
}

/**
 * Reshapes a table that has whole ranges in its cells: in one column, in a column for each day, or
 * in several others. `undefined` for any other table.
 */
export function unfoldRanges(table: Table, names: ColumnNames): Unfolded | undefined {
  if (names.end !== undefined || names.length !== undefined) return undefined;
  const ranges = names.start === undefined ? foundRanges(table) : namedRanges(table, names.start);
  if (!ranges) return undefined;
  const { columns, areDays, dates = [] } = ranges;
  const hasKey = areDays || columns.length > 1;
  const [{ name }] = columns;
  const added = hasKey
    ? [areDays ? 'date' : 'key', 'start', 'end']
    : [`${name} (start)`, `${name} (end)`];
  let cutter = new RangeCutter(ranges);
  const unfolded = reshaped(table, {
    added,
    replaced: columns,
    splitter() {
      const own = (cutter = new RangeCutter(ranges));
      return (row) => own.cut(row).map((cells) => (hasKey ? cells : cells.slice(1)));
    },
  });
  if (hasKey && !areDays && !/\bkey\b/i.test(table.flags.by ?? '')) {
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
