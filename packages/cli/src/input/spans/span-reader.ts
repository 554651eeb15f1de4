import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { HOUR } from '../../model/units.js';
import type { Written } from '../../model/written.js';
import { RowError } from '../../run/errors.js';
import type { Field } from '../layout/fields.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import type { SpanFlags } from '../values/flags.js';
import { EXACT_DIGITS } from '../values/numbers.js';
import { endsTooEarly, type EndReader } from './ends.js';

const NOTHING: Written = { kind: 'number', value: 0, offset: undefined };

/** A pause that is shorter than this, across midnight, is within one shift. */
const LONGEST_PAUSE = 6 * HOUR;

const dayAfter = (written: Written): Written => ({ ...written, value: written.value + DAY_MS });

/** Reads one span from each row of a table. */
export class SpanReader {
  /** The span of the row that was last read, and its ends as they were written. */
  begin = 0;
  end = 0;
  first = NOTHING;
  last = NOTHING;
  /** Whether its end was moved to the next day. */
  isWrapped = false;
  /** Whether it begins before the span to its left, on the same date. */
  isOutOfTurn = false;
  readonly starts: Field;
  readonly ends: EndReader;
  readonly #table: Table;
  readonly #flags: SpanFlags;

  constructor(table: Table, flags: SpanFlags, starts: Field, ends: EndReader) {
    this.#table = table;
    this.#flags = flags;
    this.starts = starts;
    this.ends = ends;
  }

  /** Whether a row has neither end of this span. A date that several spans share does not count. */
  isBlankIn(row: Row): boolean {
    return [this.starts, this.ends].every(
      ({ columns }) => !/[\p{L}\d]/u.test(row.text(columns[columns.length - 1])),
    );
  }

  /** `previous` is the span to its left, in a row that has several. */
  read(row: Row, previous?: SpanReader): void {
    const { zone } = this.#table.conventions;
    const first = this.starts.read(row);
    if (!first) throw new RowError('the value is missing');
    this.first = first;
    this.last = this.ends.read(row, first);
    this.isWrapped = this.isOutOfTurn = false;
    if (previous && this.ends.wraps && first.value < previous.first.value) this.#follow(previous);
    this.begin = zone.place(this.first);
    this.end = zone.place(this.last);
    if (this.end < this.begin) this.#turnForwards(row);
    if (first.kind === 'number' && first.value === this.last.value) this.#expectSameDigits(row);
  }

  /** The second half of a night shift has the date of the first, and is on the day after. */
  #follow(previous: SpanReader): void {
    this.isOutOfTurn = this.first.value + DAY_MS - previous.last.value >= LONGEST_PAUSE;
    if (this.isOutOfTurn) return;
    this.first = dayAfter(this.first);
    this.last = dayAfter(this.last);
  }

  /** Ends that differ only past the digits that a double holds would lose their span. */
  #expectSameDigits(row: Row): void {
    const [start, end] = [this.starts, this.ends].map(({ columns }) =>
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
    const [earliest] = zone.passesOf(this.first);
    const [, latest] = zone.passesOf(this.last);
    if (earliest <= latest) {
      this.begin = earliest;
      this.end = latest;
      return;
    }
    const hasOwnEnd = row.text(this.ends.columns[this.ends.columns.length - 1]) !== '';
    if (this.ends.wraps && hasOwnEnd && this.last.value < this.first.value) {
      this.last = dayAfter(this.last);
      this.isWrapped = true;
      this.end = zone.place(this.last);
    }
    if (this.end < this.begin) throw endsTooEarly(row, this.ends.columns, this.#flags);
  }
}
