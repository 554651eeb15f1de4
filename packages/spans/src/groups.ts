import { optionsOf } from '@spanwise/range-core/internal/checks';
import { expectAtMost, READ_OPTIONS } from './checks.js';
import { MERGE_OPTIONS, type MergeOptions } from './merge.js';
import { Reader, type ReadOptions, type Table } from './reader.js';
import { stepped } from './step.js';
import { byStart, compare, gapIn, mapRuns } from './sweep.js';
import type { EndOf, Span, SpanIn, SpanOf, SpanOptions, Spans, StartOf } from './types.js';

/** A span with the rows that belong to it, in the order in which they were given. */
export interface Cluster<Row, Start, End> {
  start: Start;
  end: End;
  rows: Row[];
}

/** A segment may start where a row ends, and end where one starts. */
type Segment<Row, S> = Cluster<
  Row,
  StartOf<S> | NonNullable<EndOf<S>>,
  EndOf<S> | NonNullable<StartOf<S>>
>;

type AnyCluster = Cluster<unknown, unknown, unknown>;

const MAX_LISTED = 10_000_000;

/** Sorts the places of spans, and returns their rows, which are then in the order in which they were given. */
function rowsAt({ rows }: Table, places: number[]): unknown[] {
  return places.sort((a, b) => a - b).map((place) => rows[place / 2]);
}

/**
 * Merges the rows as `merge` does, and returns each merged span with the rows that made it. A row of no
 * length covers nothing, so it is in no cluster.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const visits = [
 *   { page: 'home', start: 0, end: 20 },
 *   { page: 'cart', start: 25, end: 40 },
 *   { page: 'help', start: 90, end: 95 },
 * ];
 * clusters(visits, { gap: 10 }).map(({ start, end, rows }) => [start, end, rows.length]);
 * // => [ [ 0, 40, 2 ], [ 90, 95, 1 ] ]
 * ```
 */
export function clusters<List extends Spans>(
  rows: List,
  options?: MergeOptions & SpanOptions,
): Cluster<SpanIn<List>, StartOf<SpanIn<List>>, EndOf<SpanIn<List>>>[];
/**
 * Returns each merged span with the rows that made it. `spanOf` returns the span of each row.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const stays = [
 *   { guest: 'Ann', from: 1, to: 4 },
 *   { guest: 'Bob', from: 3, to: 6 },
 * ];
 * const [{ rows }] = clusters(stays, { spanOf: (stay) => [stay.from, stay.to] });
 * rows.map((stay) => stay.guest); // => [ 'Ann', 'Bob' ]
 * ```
 */
export function clusters<Row, S extends Span>(
  rows: Iterable<Row>,
  options: MergeOptions & SpanOf<Row, S>,
): Cluster<Row, StartOf<S>, EndOf<S>>[];
export function clusters(rows: unknown, options?: MergeOptions & ReadOptions): AnyCluster[] {
  const { spanOf, includeEnd, gap } = optionsOf(options, MERGE_OPTIONS);
  const reader = new Reader(includeEnd);
  const table = reader.list(rows, spanOf);
  const order = byStart(table);
  let taken = 0;
  const clusterOf = (first: number, last: number, count: number): AnyCluster => {
    taken += count;
    const members = rowsAt(table, order.slice(taken - count, taken));
    return { start: table.values[first], end: table.values[last + 1], rows: members };
  };
  return mapRuns(table, gapIn(reader, gap), clusterOf, order);
}

/**
 * Cuts the rows at every start and end, and returns each piece with the rows that are in force
 * throughout it. Where there is no row, there is no segment.
 *
 * @throws `TOO_LARGE` if the segments would list more than 10,000,000 rows in all.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const bookings = [
 *   { seats: 2, start: 18, end: 21 },
 *   { seats: 4, start: 20, end: 22 },
 * ];
 * segments(bookings).map(({ start, rows }) => [start, rows.reduce((n, row) => n + row.seats, 0)]);
 * // => [ [ 18, 2 ], [ 20, 6 ], [ 21, 4 ] ]
 * ```
 */
export function segments<List extends Spans>(
  rows: List,
  options?: SpanOptions,
): Segment<SpanIn<List>, SpanIn<List>>[];
/**
 * Cuts the rows at every start and end, and returns each piece with the rows that are in force.
 * `spanOf` returns the span of each row.
 *
 * @throws `TOO_LARGE` if the segments would list more than 10,000,000 rows in all.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const stays = [
 *   { guest: 'Ann', from: 1, to: 4 },
 *   { guest: 'Bob', from: 3, to: 6 },
 * ];
 * segments(stays, { spanOf: (stay) => [stay.from, stay.to] }).map(({ rows }) => rows.length);
 * // => [ 1, 2, 1 ]
 * ```
 */
export function segments<Row, S extends Span>(
  rows: Iterable<Row>,
  options: SpanOf<Row, S>,
): Segment<Row, S>[];
export function segments(rows: unknown, options?: ReadOptions): AnyCluster[] {
  const { spanOf, includeEnd } = optionsOf(options, READ_OPTIONS);
  const table = new Reader(includeEnd).list(rows, spanOf);
  const step = includeEnd ? 1 : 0;
  const { keys, values } = table;
  const order = byStart(table);
  const cuts = order
    .flatMap((place) => [
      { key: keys[place], value: values[place], isEnd: false },
      { key: keys[place + 1], value: values[place + 1], isEnd: true },
    ])
    .sort((a, b) => compare(a.key, b.key))
    .filter(({ key }, i, all) => i === 0 || key > all[i - 1].key);
  const results: AnyCluster[] = [];
  let inForce: number[] = [];
  let started = 0;
  let listed = 0;
  cuts.forEach(({ key, value, isEnd }, i) => {
    inForce = inForce.filter((place) => keys[place + 1] > key);
    while (started < order.length && keys[order[started]] <= key) inForce.push(order[started++]);
    listed += inForce.length;
    expectAtMost(MAX_LISTED, 'rows in all segments', listed);
    if (inForce.length === 0) return;
    const next = cuts[i + 1];
    results.push({
      start: stepped(value, isEnd ? step : 0),
      end: stepped(next.value, next.isEnd ? 0 : -step),
      rows: rowsAt(table, inForce),
    });
  });
  return results;
}
