import { DAY_MS, modulo } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import { datePartsOf } from '../layout/date-parts.js';
import type { Field } from '../layout/fields.js';
import type { Column } from '../table/column.js';
import type { Row } from '../table/rows.js';
import { layoutFault, type Table } from '../table/table.js';
import { flagTypesFor, pastEnd, readFlagValue } from '../values/flag-values.js';
import type { SpanFlags } from '../values/flags.js';
import { CLOCKS, type PointType } from '../values/types.js';

/** How the end of each span is found. */
export interface EndReader {
  readonly columns: readonly Column[];
  /** The line of `--explain`. */
  readonly description: string;
  /** Whether the end has no date of its own, so that one before the start is on the next day. */
  readonly wraps: boolean;
  /** Its one column, if a time in ISO 8601 there means just what it says. */
  readonly isoColumn?: Column;
  /** Whether the columns hold a length, and no end. */
  readonly isLength?: boolean;
  /** The word in a row's end that `--missing-end` replaced, unless it is known to mean no end. */
  readonly unknownWordIn?: (row: Row) => string | undefined;
  /** The first value after the span. */
  readonly read: (row: Row, start: Written) => Written;
}

/** How databases and people write an end that has not come yet. */
const NO_END =
  /^(?:null|none|nil|n\/?a|na[nt]|unknown|\\N|[-–—?]+|infinity|tb[acd]|open|now|today|(?:to )?(?:the )?present|(?:to |till )?date|current(?:ly)?|on-?going|active|running|incumbent|in (?:office|progress)|still .*|(?:bis )?heute|laufend|offen|en cours|présent|aujourd.hui|actual(?:idad)?|presente|atual|heden)$/i;

/** Whether a cell has words and no value. `#REF!` is a broken value. */
const isWords = (text: string): boolean => /^[^#\d]+$/.test(text);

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

/** The end that `--missing-end` gives to a span. */
export function missingEnd(
  table: Table,
  flags: SpanFlags,
  type: PointType,
  start: Written,
): Written {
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
  const dateOf = ({ columns, clocks = [] }: Field): string =>
    clocks.length
      ? columns
          .slice(0, -clocks.length)
          .map(({ index }) => index)
          .join()
      : '';
  const sharesDate = dateOf(end) !== '' && dateOf(end) === dateOf(start);
  const wraps = sharesDate || end.type.family === 'clock';
  // Other columns that are joined may hold words, such as a month, `PM` or a zone.
  const date = datePartsOf(end.columns)?.year ?? end.columns[0];
  const endCells = [date, ...(end.clocks?.slice(0, 1) ?? [])];
  // Under --skip-invalid, a word that is not known may as well mark a row to pass over.
  const isOpen = (text: string): boolean =>
    NO_END.test(text) || (Boolean(flags.missingEnd) && !flags.skipInvalid && isWords(text));

  function readOwn(row: Row): Written | undefined {
    if (flags.missingEnd && endCells.some((column) => isOpen(row.text(column)))) return undefined;
    try {
      return end.read(row);
    } catch (error) {
      if (!(error instanceof RowError) || !row.column || !isWords(row.text(row.column)))
        throw error;
      throw new RowError(`${error.message}; if there is no end yet, --missing-end gives one`);
    }
  }

  return {
    columns: end.columns,
    isoColumn: end.isoColumn,
    description: `end: ${end.description}${wraps ? '; one before the start is on the next day' : ''}`,
    wraps,
    unknownWordIn: flags.missingEnd
      ? (row) =>
          endCells
            .map((column) => row.text(column))
            .find((text) => isOpen(text) && !NO_END.test(text))
      : undefined,
    read(row, first) {
      let last = readOwn(row);
      // A row may have both times of day, or neither, as a day off has.
      if (sharesDate && last?.kind === 'time' && first.kind === 'day') {
        row.column = start.clocks?.[0];
        throw new RowError('the time is missing');
      }
      if (sharesDate && last?.kind === 'day' && first.kind === 'time') {
        row.column = end.clocks?.[0];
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
