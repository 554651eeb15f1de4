import type { Point, Shape } from '../plan/plan.js';
import { RowError } from '../run/errors.js';
import type { Written } from '../text/written.js';
import { FORMATS } from '../values/formats.js';
import { millisOf } from '../values/lengths.js';
import type { Row } from '../values/row.js';
import { NONE } from './facts.js';
import { PointReader } from './points.js';
import type { Reading, ShapeReader } from './reading.js';
import { lengthsIn, SpanReader } from './spans.js';

/** Tells of a span that covers nothing, or that was read in a way that its cells do not show. */
function noteSpan({ notes, flags, plan }: Reading, row: Row, span: SpanReader): void {
  const { first, last } = span;
  if (last.kind === 'time') {
    notes.watchClocks(row, first, span.zone);
    notes.watchClocks(row, last, span.ends?.zone ?? span.zone);
  }
  if (span.begin === span.end && span.wraps) {
    notes.count(
      'same time',
      (rows) => `nothing is covered by ${rows} with the same time of day as start and end`,
    );
  } else if (span.begin === span.end && last.kind === 'number' && !flags.inclusive) {
    notes.count(
      'empty',
      (rows) =>
        `nothing is covered by ${rows} with the same start and end; with --inclusive, an end is part of its span`,
    );
  } else if (last.unit && span.ends && !flags.inclusive && plan.sample.format !== 'calendar') {
    notes.first(
      'period',
      row,
      `an end that is a ${last.unit} is read as its first day; with --inclusive, the whole ${last.unit} is part of the span`,
    );
  }
}

/** Reads a table whose rows have both ends of their spans. Most have one, and `In, Out, In, Out` has two. */
export function spanRows(reading: Reading, shape: Extract<Shape, { kind: 'spans' }>): ShapeReader {
  const { axis, facts, doubts, notes, sink } = reading;
  const readers = shape.spans.map((span) => new SpanReader(span, reading));
  const [only] = readers;
  const isNumeric =
    FORMATS[((shape.spans[0].start ?? shape.spans[0].end) as Point).format].family === 'number';
  const breaks = shape.breaks.map((lengths) => lengthsIn(lengths, reading, isNumeric));

  function severalIn(row: Row): SpanReader[] {
    const has = (column: SpanReader['endColumn']): boolean => /[\p{L}\d]/u.test(row.peek(column));
    const filled = readers.filter((each) => has(each.startColumn) || has(each.endColumn));
    // A row with no pair at all is read as a row with one pair would be.
    if (!filled.length) return only.read(row) ? [only] : [];
    const spans: SpanReader[] = [];
    for (let i = 0; i < filled.length; i++) {
      const [span, next] = [filled[i], filled.at(i + 1)];
      // On a day with no break, the first start goes with the last end.
      const runsOn = next && !has(span.endColumn) && !has(next.startColumn);
      if (span.read(row, spans.at(-1), runsOn ? filled[++i] : span)) spans.push(span);
    }
    return spans;
  }

  /** The length of a row's break, which comes out of its longest span. */
  function breakIn(row: Row, longest: SpanReader): number {
    const length = breaks.reduce(
      (sum, read) => sum + millisOf(read(row) ?? { days: 0, millis: 0 }),
      0,
    );
    if (length > longest.end - longest.begin)
      throw new RowError('the break is longer than its span');
    return length;
  }

  function read(row: Row): void {
    if (!facts.admits(row)) return;
    const spans = readers.length > 1 ? severalIn(row) : only.read(row) ? readers : NONE;
    if (!spans.length)
      return notes.count('no times', (rows) => `left out ${rows} with a date and no times`);
    const longest = breaks.length
      ? spans.reduce((a, b) => (b.end - b.begin > a.end - a.begin ? b : a))
      : undefined;
    const pause = longest ? breakIn(row, longest) : 0;
    const own = facts.read(row);
    doubts.see(row, spans, own.group);
    for (const span of spans) {
      const { begin, end } = span;
      axis.adopt(span.first.kind);
      axis.adopt(span.last.kind);
      noteSpan(reading, row, span);
      if (span !== longest || !pause) {
        sink(begin, end, own);
        continue;
      }
      if (axis.kind === 'day') axis.adopt('time');
      const before = isNumeric ? (end - begin - pause) / 2 : Math.round((end - begin - pause) / 2);
      sink(begin, begin + before, own);
      sink(begin + before + pause, end, own);
    }
  }
  return { read };
}

/** Reads the one time of each row. */
export class TimeReader extends PointReader {
  readonly #reading: Reading;

  constructor(time: Point, reading: Reading) {
    super(time, reading);
    this.#reading = reading;
  }

  timeIn(row: Row): Written {
    const written = this.read(row);
    if (!written) throw new RowError('the value is missing');
    return written;
  }

  /** Takes the time that was last read for good, and returns its place on the axis. */
  keep(row: Row, written: Written): number {
    this.#reading.axis.adopt(written.kind);
    this.#reading.notes.watchClocks(row, written, this.zone);
    return this.zone.place(written);
  }
}

/** Reads a table with one time in each row as instants. */
export function instantRows(reading: Reading, time: Point): ShapeReader {
  const { facts, doubts, sink } = reading;
  const times = new TimeReader(time, reading);
  return {
    read(row) {
      if (!facts.admits(row)) return;
      const written = times.timeIn(row);
      const own = facts.read(row);
      doubts.see(row, NONE, own.group);
      const at = times.keep(row, written);
      sink(at, at, own);
    },
  };
}
