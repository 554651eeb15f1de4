import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { refuseBriefly } from '@spanwise/range-core/internal/checks';
import { expectAtMost, expectType, refuseOption } from './checks.js';
import { isDayKind, readEnd, TIME_OF_DAY, type Key } from './ends.js';
import type { Span } from './types.js';

/**
 * The spans of a list, in the order given. An object for each would make a large call twice as slow.
 * A span's place is twice the index of its row: its start is at that place, and its end at the next.
 */
export interface Table {
  readonly rows: unknown[];
  /** The caller's own starts and ends. */
  readonly values: unknown[];
  /** Their keys. An end's is never in the span, even under `includeEnd`. A span of no days starts at `NaN`. */
  readonly keys: Key[];
}

/** The options of any function, as far as reading needs them. */
export interface ReadOptions {
  readonly spanOf?: unknown;
  readonly includeEnd?: unknown;
}

/** What is read of a span, a range or a set. */
export interface Fields {
  readonly start?: unknown;
  readonly end?: unknown;
  readonly isValid?: unknown;
  readonly toSpan?: unknown;
  readonly toIntervalSet?: () => unknown;
}

/** What is read of a range of the other packages. */
interface Range {
  readonly min: unknown;
  readonly max: unknown;
  toSpan(): Fields;
}

const MAX_ROWS = 10_000_000;

/** A range as a span. It knows whether it includes its end, so its `end` alone says too little. */
function spanOfRange(range: Range, includeEnd: boolean | undefined): Fields {
  if (!includeEnd) return range.toSpan();
  return {
    start: range.min ?? refuseOption('includeEnd', 'a closed range', range),
    end: range.max ?? refuseOption('includeEnd', 'a closed range', range),
  };
}

/** The key that follows an included end, if the ends are of a kind in which each value has a next. */
function keyAfter(kind = 'number', from: Key, to: Key): Key | undefined {
  if (isDayKind(kind)) return (to as number) + DAY_MS;
  // The remainder of an infinity is `NaN`, so it passes.
  const isWhole =
    kind === 'bigint' || (kind === 'number' && !((from as number) % 1 || (to as number) % 1));
  return isWhole ? ++to : undefined;
}

/** The span of a row, by an option `spanOf` that has been checked. */
export function spanIn(row: unknown, spanOf: unknown): unknown {
  return spanOf ? (spanOf as (row: unknown) => unknown)(row) : row;
}

/** Reads the spans of one call, and holds them to the kind of the first end. */
export class Reader {
  /** The kind of the ends, once one has been read. */
  declare kind: string | undefined;
  /** Whether the keys are nanoseconds. */
  declare isNanos: boolean | undefined;
  declare readonly includeEnd: boolean | undefined;
  /** Whether the first span was a pair. */
  #isPair: boolean | undefined;
  /** Where the span that is being read stands, for messages. */
  #index = 0;
  #where = '';

  constructor(includeEnd: unknown) {
    expectType('includeEnd', 'boolean', includeEnd);
    this.includeEnd = includeEnd as boolean | undefined;
  }

  /** The rows of a list, in the order given. `where` names the list in messages, if there are two. */
  list(given: unknown, spanOf?: unknown, where = ''): Table {
    expectType('spanOf', 'function', spanOf);
    // A range and a sparse range list their values, not their spans.
    const whole = given as Fields | undefined;
    const list = spanOf ? given : whole?.toSpan ? [given] : (whole?.toIntervalSet?.() ?? given);
    if (!(list as Iterable<unknown> | undefined)?.[Symbol.iterator])
      refuseBriefly('INVALID_ARGUMENT', 'a list', given);
    this.#where = where;
    const table: Table = { rows: [], values: [], keys: [] };
    for (const row of list as Iterable<unknown>) {
      this.read(spanIn(row, spanOf), table.keys, table.values);
      expectAtMost(MAX_ROWS, 'rows', table.rows.push(row));
    }
    return table;
  }

  /** Adds the two keys and the two values of a span to lists of them. */
  read(given: unknown, keys: Key[], values?: unknown[]): void {
    const { includeEnd } = this;
    this.#index = keys.length / 2;
    const isRange = (given as Fields | undefined)?.toSpan;
    const span = isRange ? spanOfRange(given as Range, includeEnd) : (given as Fields | undefined);
    const isPair = Array.isArray(span) && span.length === 2;
    const start: unknown = isPair ? span[0] : span?.start;
    const end: unknown = isPair ? span[1] : span?.end;
    // An invalid Luxon interval has `null` for its ends, and must not pass for all time.
    if (start === undefined || (start ?? end ?? span?.isValid) === false)
      this.#fail(
        'INVALID_VALUE',
        '{ start, end } or [start, end] (or convert with { spanOf })',
        span,
      );
    let from = this.#keyOf(start ?? -Infinity);
    let to = this.#keyOf(end === null ? Infinity : end);
    if (from > to) {
      const advice =
        this.kind === TIME_OF_DAY ? " (overnight, use [start, '24:00'] and ['00:00', end])" : '';
      this.#fail('REVERSED_RANGE', `the start before the end${advice}`, span);
    }
    if (includeEnd) {
      to =
        keyAfter(this.kind, from, to) ?? refuseOption('includeEnd', 'days or whole numbers', span);
    } else if (from === to && isDayKind(this.kind)) {
      if (includeEnd === undefined && !isRange)
        this.#fail('AMBIGUOUS', '{ includeEnd: true } (or false) for one day', span, 'includeEnd');
      from = NaN;
    }
    this.#isPair ??= isPair;
    keys.push(from, to);
    values?.push(start, end);
  }

  /** A result in the form of the first span. */
  write(start: unknown, end: unknown): object {
    return this.#isPair ? [start, end] : { start, end };
  }

  #keyOf(value: unknown): Key {
    // Numbers are the commonest ends, and need no reading.
    if (typeof value === this.kind && !Number.isNaN(value)) return value as Key;
    const [kind, key] = readEnd(value);
    if (Number.isNaN(key)) this.#fail('INVALID_VALUE', 'a number, a valid time or ISO text', value);
    if (kind === this.kind || key === Infinity || key === -Infinity) return key;
    if (this.kind) {
      this.#fail(
        'DOMAIN_MISMATCH',
        `a ${this.kind}, not a ${kind} (or convert with { spanOf })`,
        value,
      );
    }
    this.kind = kind;
    this.isNanos = typeof key === 'bigint' && key !== value;
    return key;
  }

  #fail(code: SpanwiseErrorCode, expected: string, given: unknown, option?: string): never {
    return refuseBriefly(code, `${expected} at index ${this.#index}${this.#where}`, given, option);
  }
}

/** Whether a value is a set of the other packages. */
export function isSet(value: unknown): boolean {
  return (value as { toSpans?: unknown } | undefined)?.toSpans !== undefined;
}

/** One span as a list, or a set as the list that it is. */
export function asList(value: unknown): Span[] {
  return (isSet(value) ? value : [value]) as Span[];
}

/** The option `spanOf` of a call that takes two lists: one function, or one for each. */
export function spanOfEach(spanOf: unknown): readonly unknown[] {
  return Array.isArray(spanOf) ? spanOf : [spanOf, spanOf];
}

/** The reader and the rows of a call that takes two lists. */
export function readBoth(a: unknown, b: unknown, options: ReadOptions): [Reader, Table, Table] {
  const reader = new Reader(options.includeEnd);
  const [ofA, ofB] = spanOfEach(options.spanOf);
  const first = reader.list(a, ofA, ' of the first list');
  return [reader, first, reader.list(b, ofB, ' of the second list')];
}
