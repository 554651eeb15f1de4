import { floorMillis, NANOS_PER_MILLI } from '@spanwise/range-core/internal/calendar';
import { expectAtMost, optionsOf, refuse, refuseOption } from './checks.js';
import { WITH_OFFSET, type Key } from './ends.js';
import { readLength } from './length.js';
import { Reader, type ReadOptions } from './reader.js';
import { piecesOf } from './sweep.js';
import type { Length, Span, SpanLike, SpanOf, StartOf } from './types.js';

/** Options of `slots`. */
export interface SlotsOptions {
  /** How long each slot is. */
  readonly length: Length;
  /** The time from the start of one slot to the start of the next. The default is `length`. */
  readonly every?: Length;
}

/** The type of the values that `slots` makes from those of the type `T`. */
type Made<T> = T extends number
  ? number
  : T extends string
    ? string
    : T extends Date
      ? Date
      : never;

type Slot<S> = SpanLike<S, Made<StartOf<S>>, Made<StartOf<S>>>;

const MAX_SLOTS = 1_000_000;

/** How to make a value of each kind that needs no zone and no library. */
const MAKERS: Partial<Record<string, (key: number) => unknown>> = {
  number: (key) => key,
  Date: (key) => new Date(key),
  [WITH_OFFSET]: (key) => new Date(key).toISOString(),
};

function stepOf(option: string, given: unknown, isTime: boolean): number {
  const step = Number(readLength(option, given));
  const isStep = step > 0 && (isTime ? Number.isInteger(step) : isFinite(step));
  return isStep
    ? step
    : refuseOption(option, isTime ? 'whole milliseconds above 0' : 'a length above 0', given);
}

/** The ends of a span as numbers. Text that is finer than a millisecond is rounded inwards. */
function numbersOf(from: Key, to: Key): [from: number, to: number] {
  return [
    typeof from === 'bigint' ? floorMillis(from + NANOS_PER_MILLI - 1n) : from,
    typeof to === 'bigint' ? floorMillis(to) : to,
  ];
}

/**
 * Returns the slots of one length that fit in the free spans, counted from the start of each merged
 * span. It makes numbers from numbers, `Date`s from `Date`s, and UTC text from text with an offset.
 * For other types, use `slotsIn` of `@spanwise/time-range`.
 *
 * @throws `UNSUPPORTED` for ends of another type, and `TOO_LARGE` for a span without an end or more
 * than 1,000,000 slots.
 * @example
 * ```ts
 * slots([[0, 10]], { length: 4, every: 3 }); // => [ [ 0, 4 ], [ 3, 7 ], [ 6, 10 ] ]
 *
 * const free = [{ start: new Date('2025-03-03T09:10Z'), end: new Date('2025-03-03T10:30Z') }];
 * slots(free, { length: { minutes: 30 } }).map(({ start }) => start);
 * // => [ 2025-03-03T09:10:00.000Z, 2025-03-03T09:40:00.000Z ]
 * ```
 */
export function slots<S extends Span>(
  free: Iterable<S>,
  options: SlotsOptions & { spanOf?: undefined },
): Slot<S>[];
/**
 * Returns the slots of one length that fit in the spans of rows. `spanOf` returns the span of each row.
 *
 * @throws `UNSUPPORTED` unless the ends are numbers, `Date`s or text with an offset, and `TOO_LARGE`
 * for a span without an end or more than 1,000,000 slots.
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
  const { spanOf, length: givenLength, every: givenEvery = givenLength } = optionsOf(options);
  const reader = new Reader();
  const pieces = piecesOf(reader.list(free, spanOf));
  const { kind = 'number' } = reader;
  const make =
    MAKERS[kind] ??
    refuse(
      'UNSUPPORTED',
      'numbers, Dates or text with an offset; slotsIn of @spanwise/time-range takes the rest',
      kind,
    );
  const length = stepOf('length', givenLength, kind !== 'number');
  const every = stepOf('every', givenEvery, kind !== 'number');
  const results: unknown[] = [];
  for (const piece of pieces) {
    const [from, to] = numbersOf(piece.from, piece.to);
    // Three slots of 0.1 fit in 0.3, though in binary they come to a little more.
    const dust = [from, to, length, every].every(Number.isInteger) ? 0 : 1e-9;
    const count = Math.floor((to - from - length) / every + dust) + 1;
    expectAtMost(MAX_SLOTS, 'slots', results.length + count);
    for (let i = 0; i < count; i++) {
      const start = from + i * every;
      // Where slots follow one another, each must end exactly where the next starts.
      const end = length === every ? from + (i + 1) * every : start + length;
      results.push(reader.write(make(start), make(Math.min(end, to))));
    }
  }
  return results;
}
