import { expectAtMost, optionsOf } from './checks.js';
import type { MergeOptions } from './merge.js';
import { Reader, type Item, type ReadOptions } from './reader.js';
import { byStart, compare, gapIn, joined } from './sweep.js';
import type { EndOf, Span, SpanOf, StartOf } from './types.js';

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

/** Sorts items into the order in which they were given, and returns their rows. */
function rowsOf(items: Item[]): unknown[] {
  return items.sort((a, b) => a.index - b.index).map(({ row }) => row);
}

/**
 * Merges the rows as `merge` does, and returns each merged span with the rows that made it. A row of no
 * length covers nothing, so it is in no cluster.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
export function clusters<Row extends Span>(
  rows: Iterable<Row>,
  options?: MergeOptions & { spanOf?: undefined },
): Cluster<Row, StartOf<Row>, EndOf<Row>>[];
/**
 * Returns each merged span with the rows that made it. `spanOf` returns the span of each row.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
  const { spanOf, gap } = optionsOf(options);
  const reader = new Reader();
  const items = reader.list(rows, spanOf);
  const members: Item[][] = [];
  const merged = joined(items, gapIn(reader, gap), (item, result) => {
    if (item === result) members.push([item]);
    else members[members.length - 1].push(item);
  });
  return merged.map(({ start, end }, i) => ({ start, end, rows: rowsOf(members[i]) }));
}

/**
 * Cuts the rows at every start and end, and returns each piece with the rows that are in force
 * throughout it. Where there is no row, there is no segment.
 *
 * @throws `TOO_LARGE` if the segments would list more than 10,000,000 rows in all.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
export function segments<Row extends Span>(rows: Iterable<Row>): Segment<Row, Row>[];
/**
 * Cuts the rows at every start and end, and returns each piece with the rows that are in force.
 * `spanOf` returns the span of each row.
 *
 * @throws `TOO_LARGE` if the segments would list more than 10,000,000 rows in all.
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, and `DOMAIN_MISMATCH` if the ends are
 * not all of one kind. The message has the index of the span.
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
  const items = byStart(new Reader().list(rows, optionsOf(options).spanOf));
  const cuts = items
    .flatMap(({ from, to, start, end }) => [
      { key: from, value: start },
      { key: to, value: end },
    ])
    .sort((a, b) => compare(a.key, b.key))
    .filter(({ key }, i, all) => i === 0 || key > all[i - 1].key);
  const results: AnyCluster[] = [];
  let inForce: Item[] = [];
  let started = 0;
  let listed = 0;
  cuts.forEach(({ key, value }, i) => {
    inForce = inForce.filter(({ to }) => to > key);
    while (started < items.length && items[started].from <= key) inForce.push(items[started++]);
    listed += inForce.length;
    expectAtMost(MAX_LISTED, 'rows in all segments', listed);
    if (inForce.length > 0)
      results.push({ start: value, end: cuts[i + 1].value, rows: rowsOf(inForce) });
  });
  return results;
}
