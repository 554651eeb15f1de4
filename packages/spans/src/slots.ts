import {
  DAY_MS,
  floorMillis,
  NANOS_PER_MILLI,
  toNanos,
} from '@spanwise/range-core/internal/calendar';
import { optionsOf, refuseBriefly } from '@spanwise/range-core/internal/checks';
import { expectAtMost, READ_OPTIONS, refuseOption } from './checks.js';
import { isDayKind } from './ends.js';
import { readLength } from './length.js';
import { valueAt } from './value-at.js';
import { piecesOf, type Piece } from './pieces.js';
import { Reader, type ReadOptions } from './reader.js';
import { distance } from './sweep.js';
import type {
  EndOptions,
  Length,
  Span,
  SpanIn,
  SpanLike,
  SpanOf,
  SpanOptions,
  Spans,
  StartOf,
} from './types.js';

/** Options of `slots`. */
export interface SlotsOptions extends EndOptions {
  /** How long each slot is. A number is in the unit of the ends, which for days and times is milliseconds. */
  readonly length: Length;
  /** The time from the start of one slot to the start of the next, in the same unit. The default is `length`. */
  readonly every?: Length;
}

/** The type of the values that `slots` makes from those of the type `T`. */
type Made<T> = T extends number
  ? number
  : T extends bigint
    ? bigint
    : T extends string
      ? string
      : NonNullable<T>;

type Slot<S> = SpanLike<S, Made<StartOf<S>>, Made<StartOf<S>>>;

const MAX_SLOTS = 1_000_000;

/** A length that is a whole number of `unit`s, or any length if that is 0. */
function stepOf(option: string, given: unknown, kind: string | undefined, unit: number): number {
  const step = Number(readLength(option, given, kind));
  if (step > 0 && isFinite(step) && !(step % unit)) return step;
  const whole =
    unit > 1 ? 'whole { days }' : unit ? 'a whole number, or whole milliseconds,' : 'a length';
  return refuseOption(option, `${whole} above 0`, given);
}

/**
 * The ends of a piece as numbers, and the nanoseconds by which its start was rounded up to a
 * millisecond. Bigints may be too large for that, so they are counted from the start.
 */
function numbersOf(
  { from, to }: Piece,
  isNanos?: boolean,
): [from: number, to: number, nanos: number] {
  if (typeof from !== 'bigint' && typeof to !== 'bigint') return [from, to, 0];
  if (!isNanos || typeof from !== typeof to) return [0, Number(distance(from, to)), 0];
  const first = floorMillis((from as bigint) + NANOS_PER_MILLI - 1n);
  return [first, floorMillis(to as bigint), Number(toNanos(first) - (from as bigint))];
}

/**
 * Returns the slots of one length that fit in the free spans, counted from the start of each merged
 * span. They are of the type of your ends, and start on whole milliseconds. Text with an offset gives
 * text in UTC. For slots that line up with a local clock, use `slotsIn` of `@spanwise/time-range`.
 *
 * @throws `TOO_LARGE` for a span without an end or more than 1,000,000 slots, and `UNSUPPORTED` for
 * `PlainYearMonth`s, which have no fixed length.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * slots([[0, 10]], { length: 4, every: 3 }); // => [ [ 0, 4 ], [ 3, 7 ], [ 6, 10 ] ]
 * slots([['09:10', '10:30']], { length: { minutes: 30 } });
 * // => [ [ '09:10', '09:40' ], [ '09:40', '10:10' ] ]
 * ```
 */
export function slots<List extends Spans>(
  free: List,
  options: SlotsOptions & SpanOptions,
): Slot<SpanIn<List>>[];
/**
 * Returns the slots of one length that fit in the spans of rows. `spanOf` returns the span of each row.
 *
 * @throws `TOO_LARGE` for a span without an end or more than 1,000,000 slots, and `UNSUPPORTED` for
 * `PlainYearMonth`s, which have no fixed length.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const shifts = [{ from: 9, to: 13 }];
 * slots(shifts, { length: 2, spanOf: (shift) => [shift.from, shift.to] });
 * // => [ [ 9, 11 ], [ 11, 13 ] ]
 * ```
 */
export function slots<Row, S extends Span>(
  free: Iterable<Row>,
  options: SlotsOptions & SpanOf<Row, S>,
): Slot<S>[];
export function slots(free: unknown, options: SlotsOptions & ReadOptions): unknown[] {
  const given = optionsOf(options, ['length', 'every', ...READ_OPTIONS]);
  const reader = new Reader(given.includeEnd);
  const pieces = piecesOf(reader.list(free, given.spanOf));
  const { kind = 'number', includeEnd } = reader;
  if (kind.endsWith('Month')) refuseBriefly('UNSUPPORTED', 'ends with a fixed length', kind);
  const unit = isDayKind(kind) ? DAY_MS : Number(kind !== 'number' || includeEnd === true);
  const length = stepOf('length', given.length, reader.kind, unit);
  const every =
    given.every === undefined ? length : stepOf('every', given.every, reader.kind, unit);
  const results: unknown[] = [];
  for (const piece of pieces) {
    const [from, to, nanos] = numbersOf(piece, reader.isNanos);
    const make = (at: number): unknown => valueAt(kind, piece.start, from, nanos, at);
    // Three slots of 0.1 fit in 0.3, though in binary they come to a little more.
    const tolerance = [from, to, length, every].every(Number.isInteger) ? 0 : 1e-9;
    const count = Math.floor((to - from - length) / every + tolerance) + 1;
    expectAtMost(MAX_SLOTS, 'slots', results.length + count);
    for (let i = 0; i < count; i++) {
      const start = from + i * every;
      // Where slots follow one another, each must end exactly where the next starts.
      const end = Math.min(length === every ? from + (i + 1) * every : start + length, to);
      results.push(reader.write(make(start), make(includeEnd ? end - unit : end)));
    }
  }
  return results;
}
