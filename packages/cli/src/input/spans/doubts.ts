import { DAY_MS, formatDay, modulo } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { HOUR } from '../../model/units.js';
import { isDated, type Written } from '../../model/written.js';
import { counted } from '../../text/numbers.js';
import { ClockChanges } from '../layout/fields.js';
import type { Row } from '../table/rows.js';
import { listed, type Table } from '../table/table.js';
import type { SpanFlags } from '../values/flags.js';
import type { SpanReader } from './span-reader.js';

/** Databases write "no end" as the last day of 2099 or of 9999, or some day in between. */
const END_OF_2099 = Date.UTC(2099, 11, 31);
const FAR_FUTURE = Date.UTC(2999, 0, 1);
/** And "no start" as the first day that their type of date can hold. */
const LAST_FIRST_DAY = Date.UTC(1753, 0, 1);
const FIRST_DAYS = /^(?:000[01]|1000|1753)-01-01$/;
const YEAR = 365 * DAY_MS;

const hourOf = ({ value }: Written): number => modulo(value, DAY_MS) / HOUR;
const dayText = (wall: number): string => formatDay(Math.floor(wall / DAY_MS));

/** Whether an end is so early or so late that it may stand for none. */
export function isFarOff(first: Written, last: Written): boolean {
  return last.value >= END_OF_2099 || first.value <= LAST_FIRST_DAY;
}

/** Keeps count of the spans of one table that may not mean what they are read as. */
export class SpanDoubts {
  readonly #table: Table;
  readonly #flags: SpanFlags;
  readonly #changes: ClockChanges;
  /** The note on the first row with each kind of doubt. */
  readonly #firsts = new Map<string, string>();
  #emptyRows = 0;
  #wrappedClocks = 0;
  /** Rows such as 07:00 to 07:00 on one date, which may be a whole day. */
  #sameClocks = 0;

  constructor(table: Table, flags: SpanFlags) {
    this.#table = table;
    this.#flags = flags;
    this.#changes = new ClockChanges(table);
  }

  watch(span: SpanReader, row: Row): void {
    const { first, last, begin, end } = span;
    // These may be on a 12-hour clock, as 9:00 to 5:00 is.
    if (span.isWrapped && hourOf(first) < 13 && hourOf(last) >= 1) {
      const doubt = 'the end is read as the next morning';
      this.#add('end', row, `${doubt}; if it is the afternoon, write it as 17:00 or 5:00 PM`);
    }
    if (span.isOutOfTurn) {
      const doubt = 'a pair of times is read as earlier than the pair before it';
      this.#add('turn', row, `${doubt}; if it is the afternoon, write it as 13:00 or 1:00 PM`);
    }
    if (last.kind === 'time') {
      if (begin === end && span.ends.wraps) this.#sameClocks++;
      this.#changes.watch(first, row.line);
      this.#changes.watch(last, row.line);
    } else if (last.kind === 'clock') {
      if (span.isWrapped) this.#wrappedClocks++;
    } else if (begin === end && Number.isInteger(end)) {
      this.#emptyRows++;
    }
    const word = span.ends.unknownWordIn?.(row);
    if (word)
      this.#add(
        'word',
        row,
        `the end ${quote(word)} is taken as missing, so --missing-end gives it`,
      );
    if (!isDated(last.kind)) return;
    if (isFarOff(first, last)) this.#watchFarEnds(span, row);
    if (first.unit ?? last.unit) this.#watchPeriods(span, row);
  }

  noteEmptyRows(): void {
    const { note, source } = this.#table;
    if (this.#emptyRows && !this.#flags.inclusive && !source.hasOwnSpans) {
      note(
        `nothing is covered by ${counted(this.#emptyRows, 'row')} with the same start and end; with --inclusive, an end is part of its span`,
      );
    }
  }

  note(): void {
    const { note } = this.#table;
    this.#changes.note();
    for (const message of this.#firsts.values()) note(message);
    if (this.#sameClocks) {
      note(
        `nothing is covered by ${counted(this.#sameClocks, 'row')} with the same time of day as start and end; for 24 hours, name a column with --length, or write 07:00 to 31:00`,
      );
    }
    if (this.#wrappedClocks) {
      note(
        `in ${counted(this.#wrappedClocks, 'row')} the end is before the start, so it is read as past 24:00; --start and --end name other columns`,
      );
    }
  }

  #add(kind: string, { line }: Row, message: string): void {
    if (!this.#firsts.has(kind))
      this.#firsts.set(kind, `${this.#table.source.unit} ${line}: ${message}`);
  }

  #watchFarEnds({ first, last, starts, ends }: SpanReader, row: Row): void {
    const { from, to, inclusive } = this.#flags;
    if (to === undefined && !this.#firsts.has('far end') && /\d/.test(row.joined(ends.columns))) {
      const day = dayText(last.value - (inclusive && last.kind === 'day' ? DAY_MS : 0));
      // A long series of real times may pass through that day, but it does not leap there.
      const isEndOfCentury =
        last.value >= END_OF_2099 && day.endsWith('99-12-31') && last.value - first.value > YEAR;
      if (last.value >= FAR_FUTURE || isEndOfCentury) {
        const doubt = `${day} in ${listed(ends.columns)} counts as a real date`;
        this.#add(
          'far end',
          row,
          `${doubt}; if it means no end, cut it off with --to, as in --to today`,
        );
      }
    }
    if (from === undefined && !first.unit && FIRST_DAYS.test(dayText(first.value))) {
      const doubt = `${dayText(first.value)} in ${listed(starts.columns)} counts as a real date`;
      this.#add('far start', row, `${doubt}; if it means no start, cut it off with --from`);
    }
  }

  #watchPeriods({ first, last, starts, ends }: SpanReader, row: Row): void {
    if (this.#firsts.has('period') || ends.isLength) return;
    if (last.unit && !this.#flags.inclusive) {
      const doubt = `an end that is a ${last.unit} is read as its first day`;
      this.#add(
        'period',
        row,
        `${doubt}; with --inclusive, the whole ${last.unit} is part of the span`,
      );
    } else if (first.unit && starts.columns[0].shape === 'day') {
      this.#add('period', row, `a start that is a ${first.unit} is read as its first day`);
    }
  }
}
