import {
  DAY_MS,
  dayNumber,
  floorMillis,
  NANOS_PER_MILLI,
  nanosPastMillis,
  toNanos,
} from '@spanwise/range-core/internal/calendar';
import { BoundedCache, refuse, unlessOutOfRange } from '@spanwise/range-core/internal/checks';
import {
  expectWalk,
  isOpenAt,
  windowsOfDay,
  type Span,
  type Timetable,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import { yearOf } from '@spanwise/time-range/internal/days';

/** Which way time is walked. */
type Direction = 1 | -1;

// After ten years without a change, a desk counts as closed, or open, for good.
const PATIENCE = 3653 * DAY_MS;
const LONGEST_STEP = 128 * DAY_MS;
/** The open time in each block is remembered, so that a long stretch costs little more than a short one. */
const BLOCK = 32 * DAY_MS;
const MOST_BLOCKS = 100_000;

function lengthOfSpans(spans: readonly Span[]): number {
  return spans.reduce((sum, [begin, end]) => sum + (end - begin), 0);
}

/**
 * Measures and adds the open time of a timetable. Windows begin and end on whole milliseconds, so
 * the walks are in those, and nanoseconds are settled at their ends.
 */
export class OpenTime {
  readonly timetable: Timetable<ZoneClock>;
  /** The hours, for messages. */
  readonly #hours: unknown;
  readonly #blocks = new BoundedCache<number, number>(MOST_BLOCKS);

  constructor(timetable: Timetable<ZoneClock>, hours: unknown) {
    this.timetable = timetable;
    this.#hours = hours;
  }

  /** The open nanoseconds between two instants; negative if `to` comes first. */
  between(from: bigint, to: bigint): bigint {
    if (from > to) return -this.between(to, from);
    const whole = toNanos(this.#openMillis(floorMillis(from), floorMillis(to)));
    return whole + this.#openPastMillis(to) - this.#openPastMillis(from);
  }

  /** The nearest instant, on or back, at which an amount of open time has passed. */
  advance(start: bigint, amount: bigint): bigint {
    if (amount === 0n) return start;
    // Walk from the whole millisecond to one at or beyond the answer, and then step back to it.
    const target = amount + this.#openPastMillis(start);
    const millis = amount > 0n ? floorMillis(target + NANOS_PER_MILLI - 1n) : floorMillis(target);
    return toNanos(this.#advanceMillis(floorMillis(start), millis)) + target - toNanos(millis);
  }

  /** The first open millisecond from this one on. */
  nextOpen(start: number): number {
    const [[begin]] = this.#walk(start, 1);
    return begin;
  }

  /** The nearest day after or before this one that has a window. */
  nextOpenDay(start: number, direction: Direction): number {
    for (let day = start + direction; Math.abs(day - start) * DAY_MS <= PATIENCE; day += direction)
      if (windowsOfDay(this.timetable, day).length > 0) return day;
    return this.#refuseClosed();
  }

  /** The first closing time after a millisecond; `undefined` if it stays open for good. */
  nextClose(start: number): number | undefined {
    let opened: number | undefined;
    for (const [begin, end] of this.#walk(start, 1)) {
      if (!isOpenAt(this.timetable, end)) return end;
      opened ??= begin;
      if (end - opened > PATIENCE) break;
    }
    return undefined;
  }

  /** The last opening time at or before a millisecond, if there is one within ten years. */
  previousOpen(start: number): number | undefined {
    for (const [begin] of this.#spansFrom(start + 1, -1)) {
      if (!isOpenAt(this.timetable, begin - 1)) return begin;
      if (start - begin > PATIENCE) break;
    }
    return undefined;
  }

  /** The last closing time at or before a millisecond, if there is one within ten years. */
  previousClose(start: number): number | undefined {
    for (const [, end] of this.#spansFrom(start, -1)) {
      if (!isOpenAt(this.timetable, end)) return end;
      if (start - end > PATIENCE) break;
    }
    return undefined;
  }

  /** The open nanoseconds between an instant and the whole millisecond before it. */
  #openPastMillis(instant: bigint): bigint {
    const nanos = nanosPastMillis(instant);
    return nanos > 0 && isOpenAt(this.timetable, floorMillis(instant)) ? BigInt(nanos) : 0n;
  }

  #openMillis(from: number, to: number): number {
    expectWalk(to - from);
    const first = Math.ceil(from / BLOCK);
    const afterLast = Math.floor(to / BLOCK);
    if (first >= afterLast) return lengthOfSpans(this.timetable.spans(from, to));
    let total = lengthOfSpans(this.timetable.spans(from, first * BLOCK));
    for (let block = first; block < afterLast; block++) total += this.#openInBlock(block);
    return total + lengthOfSpans(this.timetable.spans(afterLast * BLOCK, to));
  }

  #openInBlock(block: number): number {
    const known = this.#blocks.get(block);
    if (known !== undefined) return known;
    const spans = this.timetable.spans(block * BLOCK, (block + 1) * BLOCK);
    return this.#blocks.remember(block, lengthOfSpans(spans));
  }

  #advanceMillis(start: number, amount: number): number {
    let rest = Math.abs(amount);
    expectWalk(rest);
    const spans = this.#walk(start, amount > 0 ? 1 : -1);
    while (rest > 0) {
      const [begin, end] = spans.next().value;
      if (rest <= end - begin) return amount > 0 ? begin + rest : end - rest;
      rest -= end - begin;
    }
    return start;
  }

  /** `to`, or the first turn of the year on the way. A function for holidays may fail beyond it. */
  #stopAtNewYear(from: number, to: number): number {
    const { clock } = this.timetable;
    const year = yearOf(Math.floor(clock.wallOf(from) / DAY_MS));
    const turn = clock.firstReaching(dayNumber(to > from ? year + 1 : year, 1, 1) * DAY_MS);
    return turn > Math.min(from, to) && turn < Math.max(from, to) ? turn : to;
  }

  /** The nearest midnight on or back from an instant, other than that instant. */
  #nextMidnight(from: number, direction: Direction): number {
    const { clock } = this.timetable;
    const day = Math.floor(clock.wallOf(direction > 0 ? from : from - 1) / DAY_MS);
    const midnight = clock.firstReaching((direction > 0 ? day + 1 : day) * DAY_MS);
    // Where the clocks go back over midnight, that one may lie behind.
    return (midnight - from) * direction > 0 ? midnight : from + direction * DAY_MS;
  }

  /** `#spansFrom` for a question that has no answer unless there is more open time. */
  *#walk(start: number, direction: Direction): Generator<Span, never> {
    yield* this.#spansFrom(start, direction);
    return this.#refuseClosed();
  }

  #refuseClosed(): never {
    return refuse('NEVER_OPEN', 'an opening within ten years', this.#hours);
  }

  /**
   * The open time on or back from an instant, in steps that grow, until ten years pass without any.
   * A span may come in pieces.
   */
  *#spansFrom(start: number, direction: Direction): Generator<Span, void> {
    let at = start;
    let lastOpen = start;
    const spansUpTo = (to: number): Span[] =>
      direction > 0 ? this.timetable.spans(at, to) : this.timetable.spans(to, at).reverse();
    for (let step = 2 * DAY_MS; ; step = Math.min(2 * step, LONGEST_STEP)) {
      let next = this.#stopAtNewYear(at, at + direction * step);
      let spans = unlessOutOfRange(() => spansUpTo(next));
      if (!spans) {
        // A calendar does not know some day on the way, but the answer may come before that day.
        next = this.#nextMidnight(at, direction);
        spans = spansUpTo(next);
      }
      yield* spans;
      at = next;
      if (spans.length) lastOpen = at;
      if (Math.abs(at - lastOpen) > PATIENCE) return;
      expectWalk(Math.abs(at - start));
    }
  }
}
