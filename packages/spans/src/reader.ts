import type { SpanwiseErrorCode } from '@spanwise/range-core';
import { expectAtMost, refuse, refuseOption } from './checks.js';
import { readEnd, type Key } from './ends.js';

/**
 * The spans of a list, in the order given. An object for each would make a large call twice as slow.
 * A span's place is twice the index of its row: its start is at that place, and its end at the next.
 */
export interface Table {
  readonly rows: unknown[];
  /** The caller's own starts and ends. */
  readonly values: unknown[];
  /** The keys of those values. */
  readonly keys: Key[];
}

/** The options of any function, as far as reading needs them. */
export interface ReadOptions {
  readonly spanOf?: unknown;
}

interface Fields {
  readonly start?: unknown;
  readonly end?: unknown;
  readonly isValid?: unknown;
}

/** Refuses the span that is being read. */
type Fail = (code: SpanwiseErrorCode, expected: string, given: unknown) => never;

const MAX_ROWS = 10_000_000;

const itself = (row: unknown): unknown => row;

/** Reads the spans of one call, and holds them to the kind of the first end. */
export class Reader {
  /** The kind of the ends, once one has been read. */
  declare kind: string | undefined;
  /** Whether the keys are nanoseconds. */
  declare isNanos: boolean | undefined;
  /** Whether the first span was a pair. */
  declare private isPair: boolean | undefined;

  /** The rows of a list, in the order given. `where` names the list in messages, if there are two. */
  list(given: unknown, spanOf: unknown = itself, where = ''): Table {
    if (typeof spanOf !== 'function') refuseOption('spanOf', 'a function', spanOf);
    if (!(Symbol.iterator in Object(given))) refuse('INVALID_ARGUMENT', 'a list', given);
    const rows: unknown[] = [];
    const values: unknown[] = [];
    const keys: Key[] = [];
    const fail: Fail = (code, expected, value) =>
      refuse(code, `${expected} at index ${rows.length}${where}`, value);
    for (const row of given as Iterable<unknown>) {
      const span = (spanOf as typeof itself)(row) as Fields | undefined;
      const isPair = Array.isArray(span) && span.length === 2;
      const start: unknown = isPair ? span[0] : span?.start;
      const end: unknown = isPair ? span[1] : span?.end;
      // An invalid Luxon interval has `null` for its ends, and must not pass for all time.
      if (start === undefined || (start ?? end ?? span?.isValid) === false)
        fail('INVALID_VALUE', '{ start, end } or [start, end] (or use { spanOf })', span);
      const from = this.keyOf(start ?? -Infinity, fail);
      const to = this.keyOf(end === null ? Infinity : end, fail);
      if (from > to) fail('REVERSED_RANGE', 'the start before the end', span);
      this.isPair ??= isPair;
      values.push(start, end);
      keys.push(from, to);
      expectAtMost(MAX_ROWS, 'rows', rows.push(row));
    }
    return { rows, values, keys };
  }

  /** A result in the form of the first span. */
  write(start: unknown, end: unknown): object {
    return this.isPair ? [start, end] : { start, end };
  }

  private keyOf(value: unknown, fail: Fail): Key {
    // Numbers are the commonest ends, and need no reading.
    if (typeof value === this.kind && !Number.isNaN(value)) return value as Key;
    const [kind, key] = readEnd(value);
    if (Number.isNaN(key)) fail('INVALID_VALUE', 'a number, a valid time, ISO text or null', value);
    if (kind === this.kind || key === Infinity || key === -Infinity) return key;
    if (this.kind) {
      fail(
        'DOMAIN_MISMATCH',
        `a ${this.kind}, not a ${kind} (or use { spanOf: (row) => [new Date(row.start), new Date(row.end)] })`,
        value,
      );
    }
    this.kind = kind;
    this.isNanos = typeof key === 'bigint' && kind !== 'bigint';
    return key;
  }
}

/** The rows of a call that takes two lists. `spanOf` is one function, or one for each. */
export function readBoth(reader: Reader, a: unknown, b: unknown, spanOf: unknown): [Table, Table] {
  const [ofA, ofB] = Array.isArray(spanOf) ? (spanOf as unknown[]) : [spanOf, spanOf];
  return [reader.list(a, ofA, ' of the first list'), reader.list(b, ofB, ' of the second list')];
}
