import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { withoutDust } from '../../model/sums.js';
import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import type { Field } from '../layout/fields.js';
import { noteWorkingDays } from '../layout/working-days.js';
import type { Column } from '../table/column.js';
import { layoutFault, listed, type Table } from '../table/table.js';
import { unitIn, WORK } from '../table/words.js';
import { durationOptions, readLength } from '../values/amounts.js';
import { pastEnd } from '../values/flag-values.js';
import type { SpanFlags } from '../values/flags.js';
import { NUMBERS, type PointType } from '../values/types.js';
import { missingEnd, type EndReader } from './ends.js';

const LONGEST = 10_000 * 366 * DAY_MS;

/** A column of lengths, which moves a start forwards or an end back. Days count on the calendar. */
interface Lengths {
  readonly description: string;
  readonly move: (from: Written, text: string, direction: 1 | -1) => Written;
}

function lengthsOf(table: Table, flags: SpanFlags, type: PointType, column: Column): Lengths {
  const { conventions } = table;
  const { zone } = conventions;
  const defaultUnit = flags.defaultUnit ?? unitIn(column.keywords);
  const clock = flags.clock ?? (defaultUnit === 'hours' ? 'h:mm' : undefined);
  const options = durationOptions({ ...flags, clock, defaultUnit });
  const isNumeric = type.family === 'number';
  if (!isNumeric && column.holds('number') && !defaultUnit) {
    const advice = 'give their unit with --default-unit, such as seconds, minutes, hours or days';
    throw layoutFault(table, `the lengths in ${listed([column])} are plain numbers; ${advice}`);
  }
  // `3 days` is mostly meant on the calendar, and `3d` is how issue trackers write days of work.
  const mayBeWork =
    WORK.test(column.keywords) || column.values.some((value) => /\d[dw]\b/.test(value));
  if (mayBeWork) noteWorkingDays(table, column);

  function move(from: Written, text: string, direction: 1 | -1): Written {
    if (/^[-−]/.test(text)) throw new RowError(`the length ${quote(text)} is negative`);
    if (isNumeric) {
      const length = NUMBERS.read(text, conventions);
      if (!length) throw new RowError(`${quote(text)} is not a number`);
      const sum = from.value + direction * length.value;
      if (Math.abs(sum) >= 2 ** 53) throw new RowError('the end is too large to be held exactly');
      // 0.1 + 0.2 must meet the span that starts at 0.3.
      return { ...from, value: withoutDust(sum) };
    }
    const { days, millis } = readLength(text, options, conventions);
    if (Math.abs(days * DAY_MS + millis) > LONGEST)
      throw new RowError(`${quote(text)} is too long`);
    const moved = { ...from, value: from.value + direction * days * DAY_MS };
    const rest = direction * Math.round(millis);
    if (from.kind !== 'clock') return millis ? zone.written(zone.place(moved) + rest) : moved;
    if (moved.value + rest < 0)
      throw new RowError('the span starts before midnight, so its end needs a date');
    return { ...moved, value: moved.value + rest };
  }

  const unit = column.holds('number') && !isNumeric ? ` in ${defaultUnit}` : '';
  return {
    description: `${listed([column])}, ${isNumeric ? 'numbers' : `durations${unit}`}`,
    move,
  };
}

/** Ends that are a length after the start. */
export function endsFromLength(
  table: Table,
  flags: SpanFlags,
  start: Field,
  column: Column,
): EndReader {
  const { description, move } = lengthsOf(table, flags, start.type, column);
  return {
    columns: [column],
    description: `length: ${description}`,
    wraps: false,
    isLength: true,
    read(row, first) {
      const text = row.text(column);
      if (text) return move(first, text, 1);
      const end = missingEnd(table, flags, start.type, first);
      return flags.inclusive ? pastEnd(end) : end;
    },
  };
}

/** Starts that are a length before the end. */
export function startsFromLength(
  table: Table,
  flags: SpanFlags,
  end: Field,
  column: Column,
): Field {
  const { description, move } = lengthsOf(table, flags, end.type, column);
  return {
    columns: [column],
    type: end.type,
    description: `before the end by ${description}`,
    read(row) {
      const last = end.read(row);
      const text = last && row.text(column);
      return text ? move(flags.inclusive ? pastEnd(last) : last, text, -1) : undefined;
    },
  };
}
