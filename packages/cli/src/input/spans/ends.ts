import { DAY_MS, modulo } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { withoutDust } from '../../model/sums.js';
import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import type { Field } from '../layout/fields.js';
import type { Column } from '../table/column.js';
import type { Row } from '../table/rows.js';
import { layoutFault, listed, type Table } from '../table/table.js';
import { unitIn } from '../table/words.js';
import { flagTypesFor, pastEnd, readFlagValue } from '../values/flag-values.js';
import type { SpanFlags } from '../values/flags.js';
import { CLOCKS, NUMBERS, type PointType } from '../values/types.js';

/** How the end of each span is found. */
export interface EndReader {
  readonly columns: readonly Column[];
  /** The line of `--explain`. */
  readonly description: string;
  /** Whether the end has no date of its own, so that one before the start is on the next day. */
  readonly wraps: boolean;
  /** The first value after the span. */
  readonly read: (row: Row, start: Written) => Written;
}

/** How databases and schedulers write an end that has not come yet. */
const NO_VALUE = /^(?:null|none|n\/?a|nat|unknown|\\N|-)$/i;
const LONGEST = 10_000 * 366 * DAY_MS;

/** The fault of a span that runs backwards. */
export function endsTooEarly(row: Row, columns: readonly Column[], flags: SpanFlags): RowError {
  const text = row.text(columns[columns.length - 1]) ? row.joined(columns) : flags.missingEnd;
  return new RowError(`the end ${quote(text)} is before the start`);
}

/** A time of day as the time on the day of the start. Other values stay as they are. */
function onDayOf(start: Written, end: Written): Written {
  if (end.kind !== 'clock' || start.kind === 'clock') return end;
  const midnight = start.value - modulo(start.value, DAY_MS);
  return { kind: 'time', value: midnight + end.value, offset: start.offset };
}

function missingEnd(table: Table, flags: SpanFlags, type: PointType, start: Written): Written {
  if (!flags.missingEnd) throw new RowError('the end is missing; --missing-end gives one');
  const types = type.family === 'date' ? [...flagTypesFor(type), CLOCKS] : [type];
  const end = onDayOf(
    start,
    readFlagValue(flags.missingEnd, types, table.conventions, table.io.now),
  );
  const isTimeOfDay = CLOCKS.read(flags.missingEnd, table.conventions) !== undefined;
  return isTimeOfDay && end.value < start.value ? { ...end, value: end.value + DAY_MS } : end;
}

/** Ends that have columns of their own. */
export function endsFromField(table: Table, flags: SpanFlags, start: Field, end: Field): EndReader {
  const isOnStartDay = start.type.family === 'date' && end.type.family === 'clock';
  if (start.type.family !== end.type.family && !isOnStartDay) {
    throw layoutFault(
      table,
      `the starts are ${start.type.name} and the ends are ${end.type.name}; name the columns with --start and --end`,
    );
  }
  const sharesDate = end.columns.length > 1 && end.columns[0] === start.columns[0];
  const wraps = sharesDate || end.type.family === 'clock';
  return {
    columns: end.columns,
    description: `end: ${end.description}${wraps ? '; one before the start is on the next day' : ''}`,
    wraps,
    read(row, first) {
      const isBlank =
        flags.missingEnd && NO_VALUE.test(row.text(end.columns[end.columns.length - 1]));
      let last = isBlank ? undefined : end.read(row);
      // A row may have both times of day, or neither, as a day off has.
      if (sharesDate && last?.kind === 'time' && first.kind === 'day') {
        row.column = start.columns[1];
        throw new RowError('the time is missing');
      }
      if (sharesDate && last?.kind === 'day' && first.kind === 'time') {
        row.column = end.columns[1];
        last = undefined;
      }
      last = last ? onDayOf(first, last) : missingEnd(table, flags, start.type, first);
      if (!flags.inclusive) return last;
      const past = pastEnd(last);
      if (past !== last && past.value <= first.value) throw endsTooEarly(row, end.columns, flags);
      return past;
    },
  };
}

/** Ends that are a length after the start. Days count on the calendar. */
export async function endsFromLength(
  table: Table,
  flags: SpanFlags,
  start: Field,
  column: Column,
): Promise<EndReader> {
  const { durationOptions, readLength } = await import('../values/amounts.js');
  const { conventions } = table;
  const { zone } = conventions;
  const defaultUnit = flags.defaultUnit ?? unitIn(column.keywords);
  const clock = flags.clock ?? (defaultUnit === 'hours' ? 'h:mm' : undefined);
  const options = durationOptions({ ...flags, clock, defaultUnit });
  const isNumeric = start.type.family === 'number';
  if (!isNumeric && column.holds('number') && !defaultUnit) {
    const advice = 'give their unit with --default-unit, such as seconds, minutes or hours';
    throw layoutFault(table, `the lengths in ${listed([column])} are plain numbers; ${advice}`);
  }

  function after(first: Written, text: string): Written {
    if (isNumeric) {
      const length = NUMBERS.read(text, conventions);
      if (!length) throw new RowError(`${quote(text)} is not a number`);
      const sum = first.value + length.value;
      if (Math.abs(sum) >= 2 ** 53) throw new RowError('the end is too large to be held exactly');
      // 0.1 + 0.2 must meet the span that starts at 0.3.
      return { ...first, value: withoutDust(sum) };
    }
    const { days, millis } = readLength(text, options, conventions);
    if (Math.abs(days * DAY_MS + millis) > LONGEST)
      throw new RowError(`${quote(text)} is too long`);
    const moved = { ...first, value: first.value + days * DAY_MS };
    if (first.kind === 'clock') return { ...moved, value: moved.value + Math.round(millis) };
    return millis ? zone.written(zone.place(moved) + Math.round(millis)) : moved;
  }

  const unit = column.holds('number') && !isNumeric ? ` in ${defaultUnit}` : '';
  return {
    columns: [column],
    description: `length: ${listed([column])}, ${isNumeric ? 'numbers' : `durations${unit}`}`,
    wraps: false,
    read(row, first) {
      const text = row.text(column);
      if (/^[-−]/.test(text)) throw new RowError(`the length ${quote(text)} is negative`);
      if (text) return after(first, text);
      const end = missingEnd(table, flags, start.type, first);
      return flags.inclusive ? pastEnd(end) : end;
    },
  };
}
