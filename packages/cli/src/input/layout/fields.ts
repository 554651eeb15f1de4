import { DAY_MS, isoText, pad } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import { shapeOf, type Column } from '../table/column.js';
import type { Row } from '../table/rows.js';
import { layoutFault, listed, type Table } from '../table/table.js';
import { PARTS } from '../table/words.js';
import { yearOf } from '../values/dates.js';
import { DATES, MONTHS, NUMBERS, YEARS, type PointType } from '../values/types.js';
import { datePartsOf, holdsYears, type DateParts } from './date-parts.js';
import { dateAdviceFor } from './doubts.js';
import { saysUtc } from './stated-zone.js';
import { clockTypeOf, holdsDays, typeOf, type Typing } from './typing.js';

/** A start, an end or the time of a row: one column or several, with one type. */
export interface Field {
  readonly columns: readonly Column[];
  /** Those of its columns that hold a time of day, if others hold the date. */
  readonly clocks?: readonly Column[];
  readonly type: PointType;
  /** Its one column, if a time in ISO 8601 there means just what it says. */
  readonly isoColumn?: Column;
  /** The columns and their types, for `--explain`. */
  readonly description: string;
  /** `undefined` if the row has nothing there. */
  readonly read: (row: Row) => Written | undefined;
}

/** For a column in which no value could be read, so that each row is at fault. */
const UNKNOWN: PointType = { ...DATES, expected: 'a date, a time or a number' };

function plainField({ conventions }: Table, columns: readonly Column[], type: PointType): Field {
  return {
    columns,
    type,
    isoColumn: type === DATES && columns.length === 1 ? columns[0] : undefined,
    description: `${listed(columns)}, ${type.name}`,
    read(row) {
      const text = row.joined(columns);
      if (!text) return undefined;
      const written = type.read(text, conventions);
      if (!written) throw new RowError(`${quote(text)} is not ${type.expected}`);
      return written;
    },
  };
}

/** A date whose year, month and day each have a column. */
function partsField({ conventions }: Table, parts: DateParts): Field {
  const { columns, isUnordered } = parts;
  const type = parts.day ? DATES : MONTHS;
  return {
    columns,
    type,
    description: `${listed(columns)}, ${type.name} in parts`,
    read(row) {
      const [year, month, day] = [parts.year, parts.month, parts.day].map((column) =>
        column ? row.text(column).replace(/\.0$/, '') : '',
      );
      if (!year && !month && !day) return undefined;
      let text = `${day} ${month} ${yearOf(year)}`.trim();
      if (isUnordered) text = `${day}/${month}/${year}`;
      else if (/^\d+$/.test(month)) text = `${yearOf(year)}-${month}${parts.day ? `-${day}` : ''}`;
      const written = parts.day && !day ? undefined : type.read(text, conventions);
      if (!written) throw new RowError(`${quote(row.joined(columns))} is not ${type.expected}`);
      return written;
    },
  };
}

/** The text of a time of day whose hour, minute and perhaps second each have a column. */
function clockOfParts(row: Row, columns: readonly Column[]): string {
  const texts = columns.map((column) => row.text(column).replace(/\.0$/, ''));
  const parts = texts.map((text, i) =>
    /^\d\d?$/.test(text) ? `:${pad(+text)}` : `${i ? ' ' : ':'}${text}`,
  );
  return texts.some(Boolean) ? parts.join('').slice(1).trim() : '';
}

function joinedField(table: Table, date: Field, clocks: readonly Column[], kin: Column[]): Field {
  const clockType = clockTypeOf([...clocks.slice(0, 1), ...kin]);
  const isInParts =
    clocks.length > 1 &&
    clocks.slice(0, 2).every((column) => column.mostly((value) => /^\d\d?(?:\.0)?$/.test(value)));
  const { zone } = table.conventions;
  return {
    columns: [...date.columns, ...clocks],
    clocks,
    type: date.type,
    description: `${date.description}, with ${listed(clocks)}, ${clockType.name}`,
    read(row) {
      const text = isInParts ? clockOfParts(row, clocks) : row.joined(clocks);
      const day = date.read(row);
      if (!text || /^[-–—]+$/.test(text)) return day;
      if (!day) throw new RowError(`the time ${quote(text)} has no date`);
      if (day.value % DAY_MS) throw new RowError('the date has a time of its own');
      row.column = clocks[0];
      const clock = clockType.read(text);
      if (!clock) throw new RowError(`${quote(text)} is not a time of day such as 8:30 or 0830`);
      const wall = day.value + clock.millis;
      return { kind: 'time', value: wall, offset: zone.offsetNamed(clock.zone, wall) };
    },
  };
}

/** Whether a column of numbers is read as years: where dates are needed, or beside months or a `--missing-end` that is a date. */
function areYears(table: Table, typing: Typing, column: Column, other?: Column): boolean {
  if (!holdsYears(column)) return false;
  if (other?.shape === 'month') return true;
  // Beside a date, 1730 is a time of day.
  const hasDates = table.columns.some((each) => each.holds('day', 'time'));
  const endsOnDate = shapeOf(typing.flags.missingEnd ?? '0') !== 'number';
  return (typing.needsDates || endsOnDate) && (!hasDates || PARTS.year.test(column.keywords));
}

function typedField(
  table: Table,
  typing: Typing,
  columns: readonly Column[],
  other: readonly Column[],
): Field {
  const [first, ...rest] = columns;
  if (!rest.length) {
    const source = first.shape === 'text' ? other.at(0) : first;
    const type = (source && typeOf(source, typing)) ?? UNKNOWN;
    const isYears = source && type === NUMBERS && areYears(table, typing, source, other.at(0));
    return plainField(table, columns, isYears ? YEARS : type);
  }
  const parts = datePartsOf(columns);
  if (parts) {
    const clocks = columns.slice(parts.columns.length);
    const date = partsField(table, parts);
    return clocks.length ? joinedField(table, date, clocks, other.slice(3, 4)) : date;
  }
  const dateTyping = { ...typing, needsDates: true };
  const isOffset = rest[0].mostly((value) => /^[+-]|^[a-z]+$/i.test(value));
  // Other parts, such as a time and its offset, are read as one text.
  if (!holdsDays(first, dateTyping) || isOffset) return plainField(table, columns, DATES);
  const date = plainField(table, [first], typeOf(first, dateTyping) ?? DATES);
  return joinedField(table, date, rest, other.slice(1, 2));
}

function inUtc(field: Field): Field {
  return {
    ...field,
    isoColumn: undefined,
    description: `${field.description}, in UTC`,
    read(row) {
      const written = field.read(row);
      return written?.kind === 'time' ? { ...written, offset: written.offset ?? 0 } : written;
    },
  };
}

/** Google Calendar has `start.date` in place of `start.dateTime` in an all-day event. */
function withAllDay(table: Table, field: Field): Field {
  const [{ name }] = field.columns;
  const column = name.endsWith('.dateTime')
    ? table.columns.find((each) => `${each.name}Time` === name)
    : undefined;
  if (!column) return field;
  const days = plainField(table, [column], DATES);
  return {
    ...field,
    description: `${field.description}, or else ${listed([column])}`,
    read: (row) => field.read(row) ?? days.read(row),
  };
}

/**
 * Gives some columns their type. `other` is the other end of the span, which lends its type to a
 * column with no values, and shows with it how times of day are written.
 */
export function fieldOf(
  table: Table,
  typing: Typing,
  columns: readonly Column[],
  other: readonly Column[] = [],
): Field {
  const field = withAllDay(table, typedField(table, typing, columns, other));
  const isLocal = columns.some(({ keywords }) => /\blocal\b/.test(keywords));
  const isUtc = !isLocal && saysUtc([...columns, ...other]);
  return isUtc && table.flags.zone !== undefined ? inUtc(field) : field;
}

/** Refuses a field that a command cannot place on the calendar. `better` are flags that name times. */
export function expectDates(
  table: Table,
  { type, columns }: Field,
  command: string,
  better?: string,
): void {
  if (type.family === 'date') return;
  const otherwise = better ? `use ${better}` : '--epoch and --serial-dates read numbers as times';
  const advice =
    type.family === 'clock'
      ? 'join a date to them as DATE+TIME'
      : (dateAdviceFor(columns[0]) ?? otherwise);
  throw layoutFault(
    table,
    `${command} needs dates or times, and ${listed(columns)} has ${type.name}; ${advice}`,
  );
}

/** Finds the first time that a change of the clocks repeats, and the first that it skips. */
export class ClockChanges {
  readonly #table: Table;
  readonly #first = new Map<string, string>();

  constructor(table: Table) {
    this.#table = table;
  }

  watch(written: Written, line: number): void {
    const doubt = this.#table.conventions.zone.doubtOf(written);
    if (!doubt || this.#first.has(doubt)) return;
    const time = isoText(written.value, 0).slice(0, 16).replace('T', ' ');
    this.#first.set(doubt, `${this.#table.source.unit} ${line}: ${time}`);
  }

  note(): void {
    const { conventions, flags, note } = this.#table;
    const { name } = conventions.zone;
    const repeated = this.#first.get('repeated');
    const skipped = this.#first.get('skipped');
    if (repeated && !flags.repeatedHour) {
      note(
        `${repeated} comes twice in ${name}; such a time is read as its first pass, or its second if a span would run backwards, and --repeated-hour chooses`,
      );
    }
    if (skipped)
      note(`${skipped} does not exist in ${name}; such a time is moved forward, but check --zone`);
  }
}

/** Under `--explain`, says how a table is read. `roles` are lines such as `start: "From", dates`. */
export function explain(table: Table, roles: readonly string[]): void {
  const { flags, source, header, firstLine, hasNames, note } = table;
  if (!flags.explain) return;
  note(`format: ${source.description}`);
  if (header) note(`header: ${source.unit} ${firstLine}`);
  if (!hasNames) note('header: none');
  roles.forEach((line) => note(line));
  note(`zone: ${table.conventions.zone.name}`);
}
