import type { Range } from '@spanwise/range-core';
import { functionOf, listOf, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { lengthOf, splitBounds } from '@spanwise/range-core/internal/iteration';
import { isEmpty, type Bounds, type Cut } from '@spanwise/range-core/internal/model';
import { boundsOf, toRange } from '@spanwise/range-core/internal/ranges';
import type { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import type { DateTime } from 'luxon';
import { gridOf, type BucketOptions } from './bucket-options.js';
import { spanBetween } from './date-times.js';
import type { Grid } from './grid.js';
import { millisOf, type Instant } from './instant.js';
import { readInstantSet, sampleOf, setOf, type InstantSet } from './read-ranges.js';
import { clockFor } from './zones.js';

/** Options of `measureByBucket`. */
export interface MeasureOptions extends BucketOptions {
  /** The time to report on. By default the span of the set. */
  readonly within?: InstantSet;
}

const MAX_BUCKETS = 1_000_000;

function expectFewBuckets(grid: Grid, length: number, given: unknown): void {
  if (length / grid.length > MAX_BUCKETS)
    refuse('TOO_LARGE', `finite ends and at most ${MAX_BUCKETS} buckets`, given);
}

/** The edges of the buckets that have a part of the time between two cuts. */
function edgesOver(grid: Grid, lower: Cut, upper: Cut): number[] {
  // An included end lies in one more millisecond.
  const end = (upper.key as number) + upper.side;
  let edge = grid.beginOf(lower.key as number);
  const edges = [edge];
  while (edge < end) {
    edge = grid.endOf(Math.max(edge, lower.key as number));
    edges.push(edge);
  }
  return edges;
}

/** The half-open bucket that has an instant. */
export function bucketOf(instant: Instant, options: BucketOptions): Range<DateTime> {
  const clock = clockFor(options, instant);
  const grid = gridOf(clock, options);
  const millis = millisOf(clock, instant);
  return toRange(spanBetween(clock, grid.beginOf(millis), grid.endOf(millis)));
}

/** A range or a set, cut wherever a bucket begins. A piece at the end of a range may be partial. */
export function splitByBucket(range: InstantSet, options: BucketOptions): RangeExtd<DateTime>[] {
  const clock = clockFor(options, sampleOf(range));
  const grid = gridOf(clock, options);
  const ranges = readInstantSet(clock, range).filter((bounds) => !isEmpty(bounds));
  expectFewBuckets(
    grid,
    ranges.reduce((sum, bounds) => sum + lengthOf(bounds), 0),
    range,
  );
  return ranges
    .flatMap((bounds) => splitBounds(bounds, edgesOver(grid, bounds.lower, bounds.upper)))
    .map((piece) => toRangeExtd(piece));
}

/** Rows grouped as `[bucket, rows]`, in order of time. Empty buckets are left out. */
export function groupByTime<Row>(
  rows: Iterable<Row>,
  timeOf: (row: Row) => Instant,
  options: BucketOptions,
): [bucket: Range<DateTime>, rows: Row[]][] {
  functionOf(timeOf);
  const list = listOf(rows);
  const times = Array.from(list, (row) => timeOf(row));
  const clock = clockFor(options, times[0]);
  const grid = gridOf(clock, options);
  const groups = new Map<number, Row[]>();
  times.forEach((time, i) => {
    const begin = grid.beginOf(millisOf(clock, time));
    const group = groups.get(begin);
    if (group) group.push(list[i]);
    else groups.set(begin, [list[i]]);
  });
  return Array.from(Float64Array.from(groups.keys()).sort(), (begin) => [
    toRange(spanBetween(clock, begin, grid.endOf(begin))),
    groups.get(begin) as Row[],
  ]);
}

/**
 * How much of a set lies in each bucket, as `[bucket, milliseconds]`, empty buckets too. Buckets
 * are whole, but only time inside `within` counts.
 */
export function measureByBucket(
  set: InstantSet,
  options: MeasureOptions,
): [bucket: Range<DateTime>, milliseconds: number][] {
  const { within = set } = optionsOf(options);
  const clock = clockFor(options, sampleOf(set) ?? sampleOf(within));
  const grid = gridOf(clock, options);
  const window = setOf(clock, readInstantSet(clock, within));
  const counted = readInstantSet(
    clock,
    window.intersection(setOf(clock, readInstantSet(clock, set))),
  );
  if (window.isEmpty) return [];
  const span = boundsOf(window.span()) as Bounds;
  expectFewBuckets(grid, lengthOf(span), within);
  const edges = edgesOver(grid, span.lower, span.upper);
  const totals = edges.slice(1).map(() => 0);
  let bucket = 0;
  for (const bounds of counted) {
    const lower = bounds.lower.key as number;
    const upper = bounds.upper.key as number;
    for (let at = lower; at < upper; at = Math.min(upper, edges[bucket + 1])) {
      while (edges[bucket + 1] <= at) bucket++;
      totals[bucket] += Math.min(upper, edges[bucket + 1]) - at;
    }
  }
  return totals.map((total, i) => [toRange(spanBetween(clock, edges[i], edges[i + 1])), total]);
}
