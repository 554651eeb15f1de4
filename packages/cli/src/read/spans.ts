import type { SeenSpan } from '../doubts/case.js';
import { isFarEnd, isInSmallHours } from '../doubts/ends.js';
import { toFifteenDigits } from '../model/sums.js';
import type { Zone } from '../model/zone.js';
import { textOf } from '../open/cells.js';
import { lastOf, type Column } from '../plan/column.js';
import type { Lengths, Span } from '../plan/plan.js';
import { whereFlag } from '../plan/survey.js';
import { RowError } from '../run/errors.js';
import { DAY_MS, HOUR } from '../text/calendar.js';
import { quote } from '../text/wording.js';
import type { Written } from '../text/written.js';
import { hasAmOrPm } from '../values/clocks.js';
import { pastEnd } from '../values/flag-values.js';
import { FORMATS } from '../values/formats.js';
import { lengthReader, millisOf, type Length } from '../values/lengths.js';
import { EXACT_DIGITS, numberIn } from '../values/numbers.js';
import type { Row } from '../values/row.js';
import { isOpenEnd, missingEndOf, onDayOf } from './missing-ends.js';
import { PointReader } from './points.js';
import type { Reading } from './reading.js';

const NOTHING: Written = { kind: 'number', value: 0, offset: undefined, unit: undefined };
const LONGEST = 10_000 * 366 * DAY_MS;
/** A pause that is shorter than this, across midnight, is within one shift. */
const LONGEST_PAUSE = 6 * HOUR;
const HALF_DAY = DAY_MS / 2;

const later = (written: Written, millis: number): Written => ({
  ...written,
  value: written.value + millis,
});

/** Makes the function that reads a row's length; `undefined` if it has none. Beside numbers, `millis` is a number. */
export function lengthsIn(
  lengths: Lengths,
  { conventions }: Reading,
  isNumeric: boolean,
): (row: Row) => Length | undefined {
  const read = lengthReader(lengths, conventions);
  return (row) => {
    const cell = row.cell(lengths.column);
    if (cell === '') return undefined;
    const length = isNumeric ? { days: 0, millis: numberIn(cell, conventions) ?? NaN } : read(cell);
    const millis = millisOf(length);
    if (millis >= 0 && (isNumeric || millis <= LONGEST)) return length;
    const fault = isNaN(millis) ? 'is not a number' : millis < 0 ? 'is negative' : 'is too long';
    throw new RowError(`the length ${quote(textOf(cell))} ${fault}`);
  };
}

/** A value moved forwards or back by a length. Days count on the calendar, and hours as they pass. */
function moved(from: Written, { days, millis }: Length, direction: 1 | -1, zone: Zone): Written {
  if (from.kind === 'number') {
    const sum = from.value + direction * millis;
    if (Math.abs(sum) >= 2 ** 53) throw new RowError('the end is too large to be held exactly');
    // 0.1 + 0.2 must meet the span that starts at 0.3.
    return { ...from, value: toFifteenDigits(sum) };
  }
  const onDay = days ? { ...later(from, direction * days * DAY_MS), unit: undefined } : from;
  const rest = direction * Math.round(millis);
  if (from.kind !== 'clock') return rest ? zone.written(zone.place(onDay) + rest) : onDay;
  if (onDay.value + rest < 0)
    throw new RowError('the span starts before midnight, so its end needs a date');
  return later(onDay, rest);
}

/** Reads one span from each row of a table. Its fields are those of the row that was last read. */
export class SpanReader implements SeenSpan {
  first = NOTHING;
  last = NOTHING;
  begin = 0;
  end = 0;
  isWrapped = false;
  isOutOfTurn = false;
  readonly starts: PointReader | undefined;
  readonly ends: PointReader | undefined;
  /** Whether the end has no date of its own, so that one before the start is on the next day. */
  readonly wraps: boolean;
  /** The columns that are the span's own. A date may be shared with other spans. */
  readonly startColumn: Column;
  readonly endColumn: Column;
  readonly #reading: Reading;
  readonly #sharesDate: boolean;
  readonly #lengthIn: ((row: Row) => Length | undefined) | undefined;
  readonly #missingEnd: (start: Written) => Written;

  constructor({ start, end, length }: Span, reading: Reading) {
    const { format } = (start ?? end) as NonNullable<Span['start']>;
    this.starts = start && new PointReader(start, reading);
    this.ends = end && new PointReader(end, reading);
    this.#sharesDate = Boolean(
      end?.clocks.length && start?.clocks.length && start.value[0] === end.value[0],
    );
    this.wraps = this.#sharesDate || (start !== undefined && end?.format === 'clocks');
    this.startColumn = lastOf(start?.columns ?? [length?.column as Column]);
    this.endColumn = lastOf(end?.columns ?? [length?.column as Column]);
    this.#reading = reading;
    this.#lengthIn = length && lengthsIn(length, reading, FORMATS[format].family === 'number');
    this.#missingEnd = missingEndOf(reading, format);
  }

  /** The zone of its start. */
  get zone(): Zone {
    return ((this.starts ?? this.ends) as PointReader).zone;
  }

  /**
   * Reads the span of a row, and returns false for a day with no times. `previous` is the span to its
   * left, and `closing` is the one whose end it takes, where the break between them is left empty.
   */
  read(row: Row, previous?: SpanReader, closing: SpanReader = this): boolean {
    const first = this.starts ? this.starts.read(row) : this.#startBeforeEnd(row);
    if (!first) throw this.#missingStart(row);
    let last = closing.#endIn(row, first);
    if (this.#sharesDate && first.kind === 'day') {
      if (!last) return false;
      row.column = this.startColumn;
      throw new RowError('the time is missing');
    }
    const hasOwnEnd = last !== undefined;
    last ??= this.#missingEnd(first);
    this.first = first;
    this.last = last;
    this.isWrapped = this.isOutOfTurn = false;
    if (previous && this.wraps) this.#follow(previous);
    else if (
      this.#reading.flags.twelveHour &&
      this.wraps &&
      isInSmallHours(first, last) &&
      !hasAmOrPm(row.peek(this.startColumn) + row.peek(closing.endColumn))
    )
      this.first = later(first, HALF_DAY);
    this.#place(
      row,
      hasOwnEnd,
      hasOwnEnd && !this.wraps ? (closing.ends?.zone ?? this.zone) : this.zone,
    );
    return true;
  }

  #missingStart(row: Row): RowError {
    const column = this.starts?.point.value[0] ?? this.startColumn;
    row.column = column;
    if (row.peek(this.endColumn)) return new RowError('the value is missing');
    const flag = whereFlag(this.#reading.survey, column, '!=', []);
    return new RowError(`the value is missing; to leave out such rows, use ${flag}`);
  }

  #startBeforeEnd(row: Row): Written | undefined {
    const last = this.ends?.read(row);
    const length = last && this.#lengthIn?.(row);
    const end = last && this.#reading.flags.inclusive ? pastEnd(last) : last;
    return end && length && moved(end, length, -1, this.zone);
  }

  /** The end as the row has it; `undefined` if it has none. */
  #endIn(row: Row, first: Written): Written | undefined {
    const { ends } = this;
    if (!ends) {
      const length = this.#lengthIn?.(row);
      return length && moved(first, length, 1, this.zone);
    }
    const { missingEnd } = this.#reading.flags;
    if (missingEnd && isOpenEnd(row, ends.point, this.#reading)) return undefined;
    let last: Written | undefined;
    try {
      last = ends.read(row);
    } catch (error) {
      if (!(error instanceof RowError && row.column && /^[^#\d]+$/.test(row.peek(row.column))))
        throw error;
      throw new RowError(`${error.message}; if there is no end yet, --missing-end gives one`);
    }
    if (!last || (this.#sharesDate && last.kind === 'day')) return undefined;
    return missingEnd && isFarEnd(first, last) ? undefined : onDayOf(first, last);
  }

  /** The second half of a night shift has the date of the first, and is on the day after. */
  #follow(previous: SpanReader): void {
    const { value, kind } = this.first;
    if (kind !== 'clock' && this.starts?.point.value[0] !== previous.starts?.point.value[0]) return;
    const isAfternoon =
      this.#reading.flags.twelveHour &&
      value < previous.last.value &&
      value + HALF_DAY >= previous.last.value;
    if (!isAfternoon && value >= previous.first.value) return;
    this.isOutOfTurn = !isAfternoon && value + DAY_MS - previous.last.value >= LONGEST_PAUSE;
    if (this.isOutOfTurn) return;
    this.first = later(this.first, isAfternoon ? HALF_DAY : DAY_MS);
    if (!isAfternoon) this.last = later(this.last, DAY_MS);
  }

  /** Places the ends, under the reading in which the span does not run backwards. */
  #place(row: Row, hasOwnEnd: boolean, endZone: Zone): void {
    const { flags } = this.#reading;
    const { first, zone } = this;
    // A length is as long under --inclusive as without it.
    const isIncluded = flags.inclusive && (this.ends !== undefined || !hasOwnEnd);
    const last = isIncluded ? pastEnd(this.last) : this.last;
    const isBackwards = last !== this.last && last.value <= first.value;
    this.begin = zone.place(first);
    this.end = endZone.place(last);
    if (first.kind === 'number' && first.value === last.value) this.#expectSameDigits(row);
    if (this.end >= this.begin && !isBackwards) return;
    [this.begin, this.end] = [zone.passesOf(first)[0], endZone.passesOf(last)[1]];
    if (this.end < this.begin && this.wraps && hasOwnEnd && last.value < first.value) {
      const isAfternoon = flags.twelveHour && last.value + HALF_DAY > first.value;
      this.last = later(last, isAfternoon ? HALF_DAY : DAY_MS);
      this.isWrapped = !isAfternoon;
      [this.begin, this.end] = [zone.place(first), endZone.place(this.last)];
    }
    if (this.end >= this.begin && !isBackwards) return;
    const text = hasOwnEnd ? row.text(this.ends?.point.columns ?? []) : flags.missingEnd;
    throw new RowError(`the end ${quote(text ?? '')} is before the start`);
  }

  /** Ends that differ only past the digits that a double holds would lose their span. */
  #expectSameDigits(row: Row): void {
    const [start, end] = [this.startColumn, this.endColumn].map((column) =>
      row
        .text([column])
        .replace(/e.*|\D/gi, '')
        .replace(/^0+|0+$/g, ''),
    );
    if (!this.#lengthIn && start !== end && Math.max(start.length, end.length) > EXACT_DIGITS)
      throw new RowError('the start and the end are too close to be told apart');
  }
}
