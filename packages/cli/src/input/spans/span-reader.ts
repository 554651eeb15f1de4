import { DAY_MS, modulo } from '@spanwise/range-core/internal/calendar';
import type { Axis } from '../../model/axis.js';
import { HOUR } from '../../model/units.js';
import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import { counted } from '../../text/numbers.js';
import { ClockChanges, type Field } from '../layout/fields.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import type { SpanFlags } from '../values/flags.js';
import { EXACT_DIGITS } from '../values/numbers.js';
import { endsTooEarly, type EndReader } from './ends.js';

const NOTHING: Written = { kind: 'number', value: 0, offset: undefined };

/** Reads the span of each row of one file, and keeps count of what is doubtful. */
export class SpanReader {
  /** The span of the row that was last read. */
  begin = 0;
  end = 0;
  readonly #table: Table;
  readonly #flags: SpanFlags;
  readonly #starts: Field;
  readonly #ends: EndReader;
  readonly #changes: ClockChanges;
  #first = NOTHING;
  #last = NOTHING;
  #isWrapped = false;
  #emptyRows = 0;
  #wrappedClocks = 0;
  /** Rows such as 07:00 to 07:00 on one date, which may be a whole day. */
  #sameClocks = 0;
  /** The first line whose times may be on a 12-hour clock, as 9:00 to 5:00 is. */
  #twelveHourLine: number | undefined;

  constructor(table: Table, flags: SpanFlags, starts: Field, ends: EndReader) {
    this.#table = table;
    this.#flags = flags;
    this.#starts = starts;
    this.#ends = ends;
    this.#changes = new ClockChanges(table);
  }

  read(row: Row): void {
    const { zone } = this.#table.conventions;
    const first = this.#starts.read(row);
    if (!first) throw new RowError('the value is missing');
    this.#first = first;
    this.#last = this.#ends.read(row, first);
    this.#isWrapped = false;
    this.begin = zone.place(first);
    this.end = zone.place(this.#last);
    if (this.end < this.begin) this.#turnForwards(row);
    if (first.kind === 'number' && first.value === this.#last.value) this.#expectSameDigits(row);
  }

  /** Takes note of the row that was last read, now that it is in use. */
  keep(row: Row, axis: Axis): void {
    const { kind } = this.#last;
    axis.adopt(this.#first.kind);
    axis.adopt(kind);
    if (this.#isWrapped && this.#mayEndAfterNoon()) this.#twelveHourLine ??= row.line;
    if (kind === 'time') {
      if (this.begin === this.end && this.#ends.wraps) this.#sameClocks++;
      this.#changes.watch(this.#first, row.line);
      this.#changes.watch(this.#last, row.line);
    } else if (kind === 'clock') {
      if (this.#isWrapped) this.#wrappedClocks++;
    } else if (this.begin === this.end && Number.isInteger(this.end)) {
      this.#emptyRows++;
    }
  }

  noteEmptyRows(): void {
    const { note, source } = this.#table;
    if (this.#emptyRows && !this.#flags.inclusive && !source.hasOwnSpans) {
      note(
        `nothing is covered by ${counted(this.#emptyRows, 'row')} with the same start and end; with --inclusive, an end is part of its span`,
      );
    }
  }

  noteDoubts(): void {
    this.#changes.note();
    if (this.#twelveHourLine !== undefined) {
      this.#table.note(
        `${this.#table.source.unit} ${this.#twelveHourLine}: the end is read as the next morning; if it is the afternoon, write it as 17:00 or 5:00 PM`,
      );
    }
    if (this.#sameClocks) {
      this.#table.note(
        `nothing is covered by ${counted(this.#sameClocks, 'row')} with the same time of day as start and end; for 24 hours, name a column with --length, or write 07:00 to 31:00`,
      );
    }
    if (this.#wrappedClocks) {
      this.#table.note(
        `in ${counted(this.#wrappedClocks, 'row')} the end is before the start, so it is read as past 24:00; --start and --end name other columns`,
      );
    }
  }

  #mayEndAfterNoon(): boolean {
    const hourOf = ({ value }: Written): number => modulo(value, DAY_MS) / HOUR;
    return hourOf(this.#first) < 13 && hourOf(this.#last) >= 1;
  }

  /** Ends that differ only past the digits that a double holds would lose their span. */
  #expectSameDigits(row: Row): void {
    const [start, end] = [this.#starts, this.#ends].map(({ columns }) =>
      row
        .joined(columns)
        .replace(/e.*|\D/gi, '')
        .replace(/^0+|0+$/g, ''),
    );
    if (start !== end && Math.max(start.length, end.length) > EXACT_DIGITS)
      throw new RowError('the start and the end are too close to be told apart');
  }

  /** Finds the reading under which a span does not run backwards, or refuses it. */
  #turnForwards(row: Row): void {
    const { zone } = this.#table.conventions;
    const [earliest] = zone.passesOf(this.#first);
    const [, latest] = zone.passesOf(this.#last);
    if (earliest <= latest) {
      this.begin = earliest;
      this.end = latest;
      return;
    }
    const hasOwnEnd = row.text(this.#ends.columns[this.#ends.columns.length - 1]) !== '';
    if (this.#ends.wraps && hasOwnEnd && this.#last.value < this.#first.value) {
      this.#last = { ...this.#last, value: this.#last.value + DAY_MS };
      this.#isWrapped = true;
      this.end = zone.place(this.#last);
    }
    if (this.end < this.begin) throw endsTooEarly(row, this.#ends.columns, this.#flags);
  }
}
