import { optionsOf } from '@spanwise/range-core/internal/checks';
import { READ_OPTIONS } from './checks.js';
import { addTo, takeLeast } from './min-heap.js';
import { Reader, type ReadOptions } from './reader.js';
import { byStart, compare } from './sweep.js';
import type { Span, SpanIn, SpanOf, SpanOptions, Spans } from './types.js';

/** Where `lanes` puts a row. */
export interface Placement<Row> {
  row: Row;
  /** The row's column, from 0. */
  lane: number;
  /** How many columns the row's group needs. Rows are in one group if overlaps connect them. */
  lanes: number;
}

/**
 * Puts rows that overlap side by side, as a calendar or a Gantt chart does, and returns the place of
 * each row in the order given. Rows are placed by start, the longer first, each in the lowest free
 * lane. A row of no length overlaps nothing, so it gets lane 0 of 1.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const events = [
 *   { start: '9:00', end: '11:00' },
 *   { start: '10:00', end: '10:30' },
 *   { start: '13:00', end: '14:00' },
 * ];
 * lanes(events).map(({ lane, lanes }) => `${lane + 1} of ${lanes}`);
 * // => [ '1 of 2', '2 of 2', '1 of 1' ]
 * ```
 */
export function lanes<List extends Spans>(
  rows: List,
  options?: SpanOptions,
): Placement<SpanIn<List>>[];
/**
 * Puts rows that overlap side by side, and returns the place of each row in the order given. `spanOf`
 * returns the span of each row.
 *
 * @throws `REVERSED_RANGE` or `INVALID_VALUE` for a bad span, `DOMAIN_MISMATCH` for ends of different
 * kinds, `AMBIGUOUS` for one day without `includeEnd`, and `UNSUPPORTED` for a range that is no span.
 * @example
 * ```ts
 * const stays = [
 *   { guest: 'Ann', from: 1, to: 4 },
 *   { guest: 'Bob', from: 3, to: 6 },
 * ];
 * lanes(stays, { spanOf: (stay) => [stay.from, stay.to] }).map(({ lane }) => lane); // => [ 0, 1 ]
 * ```
 */
export function lanes<Row>(rows: Iterable<Row>, options: SpanOf<Row, Span>): Placement<Row>[];
export function lanes(rows: unknown, options?: ReadOptions): Placement<unknown>[] {
  const { spanOf, includeEnd } = optionsOf(options, READ_OPTIONS);
  const table = new Reader(includeEnd).list(rows, spanOf);
  const { keys } = table;
  const placements = table.rows.map((row) => ({ row, lane: 0, lanes: 1 }));
  const starting = byStart(table).sort(
    (a, b) => compare(keys[a], keys[b]) || compare(keys[b + 1], keys[a + 1]),
  );
  const ending = [...starting].sort((a, b) => compare(keys[a + 1], keys[b + 1]));
  let group: Placement<unknown>[] = [];
  let free: number[] = [];
  let width = 0;
  let started = 0;
  ending.forEach((place, ended) => {
    for (; started < starting.length && keys[starting[started]] < keys[place + 1]; started++) {
      const placement = placements[starting[started] / 2];
      placement.lane = takeLeast(free) ?? width++;
      group.push(placement);
    }
    addTo(free, placements[place / 2].lane);
    if (ended + 1 < started) return;
    for (const placement of group) placement.lanes = width;
    group = [];
    free = [];
    width = 0;
  });
  return placements;
}
