import type { Range } from '@spanwise/range-core';
import { functionOf, listOf, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { lengthOf, splitBounds } from '@spanwise/range-core/internal/iteration';
import { isEmpty } from '@spanwise/range-core/internal/model';
import { toRange } from '@spanwise/range-core/internal/ranges';
import type { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import type { DateTime } from 'luxon';
import { spanBetween } from './date-times.js';
import { gridOf, type BucketSize } from './grid.js';
import { millisOf, type Instant } from './instant.js';
import { readInstantSet, sampleOf, type InstantSet } from './read-ranges.js';
import { clockFor, type ZoneOptions } from './zones.js';

/** Options of the bucket functions. */
export interface BucketOptions extends ZoneOptions {
  /** The size of a bucket. Weeks begin on Monday. */
  readonly every: BucketSize;
}

const MAX_BUCKETS = 1_000_000;

/** The half-open bucket that has an instant. */
export function bucketOf(instant: Instant, options: BucketOptions): Range<DateTime> {
  const { every } = optionsOf(options);
  const clock = clockFor(options, instant);
  return toRange(spanBetween(clock, ...gridOf(clock, every).around(millisOf(clock, instant))));
}

/** A range or a set, cut wherever a bucket begins. A piece at the end of a range may be partial. */
export function splitByBucket(range: InstantSet, options: BucketOptions): RangeExtd<DateTime>[] {
  const clock = clockFor(options, sampleOf(range));
  const grid = gridOf(clock, optionsOf(options).every);
  const ranges = readInstantSet(clock, range).filter((bounds) => !isEmpty(bounds));
  const length = ranges.reduce((sum, bounds) => sum + lengthOf(bounds), 0);
  if (length / grid.length > MAX_BUCKETS)
    refuse('TOO_LARGE', `at most ${MAX_BUCKETS} buckets`, range);
  return ranges.flatMap((bounds) => {
    const begins: number[] = [];
    let at = bounds.lower.key as number;
    while (at <= (bounds.upper.key as number)) {
      at = grid.around(at)[1];
      begins.push(at);
    }
    return splitBounds(bounds, begins).map((piece) => toRangeExtd<DateTime>(piece));
  });
}

/** Rows grouped as `[bucket, rows]`, in order of time. Empty buckets are left out. */
export function groupByTime<Row>(
  rows: Iterable<Row>,
  timeOf: (row: Row) => Instant,
  options: BucketOptions,
): [bucket: Range<DateTime>, rows: Row[]][] {
  const { every } = optionsOf(options);
  functionOf(timeOf);
  const list = listOf(rows);
  const times = Array.from(list, (row) => timeOf(row));
  const clock = clockFor(options, times[0]);
  const grid = gridOf(clock, every);
  const groups = new Map<number, { end: number; rows: Row[] }>();
  times.forEach((time, i) => {
    const [begin, end] = grid.around(millisOf(clock, time));
    const group = groups.get(begin);
    if (group) group.rows.push(list[i]);
    else groups.set(begin, { end, rows: [list[i]] });
  });
  return [...groups]
    .sort(([a], [b]) => a - b)
    .map(([begin, group]) => [toRange(spanBetween(clock, begin, group.end)), group.rows]);
}
