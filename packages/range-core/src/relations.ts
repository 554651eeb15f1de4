import { between, isEmpty, nothing, type Bounds } from './bounds.js';
import { compareCuts, cut, type Cut } from './cut.js';
import type { Key, Scale } from './domain.js';

// Rows: how the lower cuts compare. Columns: how the upper cuts do.
const OVERLAPPING = [
  ['overlaps', 'finishedBy', 'contains'],
  ['starts', 'equals', 'startedBy'],
  ['during', 'finishes', 'overlappedBy'],
] as const;

/** Allen's 13 relations, read as "this range … the other". */
export type Relation =
  (typeof OVERLAPPING)[number][number] | 'before' | 'meets' | 'metBy' | 'after';

/** How one range lies to another; `undefined` if either is empty. */
export function relate(a: Bounds, b: Bounds): Relation | undefined {
  if (isEmpty(a) || isEmpty(b)) return undefined;
  const order = (x: Cut, y: Cut): number => Math.sign(compareCuts(a.domain, x, y)) + 1;
  return (
    ([undefined, 'meets', 'before'] as const)[order(b.lower, a.upper)] ??
    ([undefined, 'metBy', 'after'] as const)[order(a.lower, b.upper)] ??
    OVERLAPPING[order(a.lower, b.lower)][order(a.upper, b.upper)]
  );
}

/** Whether every member of `inner` is one of `outer`. */
export function encloses(outer: Bounds, inner: Bounds): boolean {
  return isEmpty(inner) || (!beginsBefore(inner, outer) && !endsBefore(outer, inner));
}

/** Whether the ranges have no common member and nothing between them. */
export function adjoins(a: Bounds, b: Bounds): boolean {
  const relation = relate(a, b);
  return relation === 'meets' || relation === 'metBy';
}

/** The common members, with the ends as they were written. */
export function intersect(a: Bounds, b: Bounds): Bounds {
  const common = between(
    a.domain,
    (beginsBefore(a, b) ? b : a).begin,
    (endsBefore(b, a) ? b : a).end,
  );
  return isEmpty(common) ? nothing(a.domain) : common;
}

/** The least range that encloses both. */
export function enclose(a: Bounds, b: Bounds): Bounds {
  if (isEmpty(b)) return a;
  if (isEmpty(a)) return b;
  return between(a.domain, (beginsBefore(b, a) ? b : a).begin, (endsBefore(a, b) ? b : a).end);
}

/** Orders by begin, then by end, with empty ranges first. */
export function compareBounds(a: Bounds, b: Bounds): number {
  if (isEmpty(a) || isEmpty(b)) return +isEmpty(b) - +isEmpty(a);
  return compareCuts(a.domain, a.lower, b.lower) || compareCuts(a.domain, a.upper, b.upper);
}

/** Whether a key lies between two cuts. */
export function liesBetween(domain: Scale, key: Key, lower: Cut, upper: Cut): boolean {
  const below = cut(key, 0);
  return (
    key !== -Infinity &&
    compareCuts(domain, lower, below) <= 0 &&
    compareCuts(domain, below, upper) < 0
  );
}

function beginsBefore(a: Bounds, b: Bounds): boolean {
  return compareCuts(a.domain, a.lower, b.lower) < 0;
}

function endsBefore(a: Bounds, b: Bounds): boolean {
  return compareCuts(a.domain, a.upper, b.upper) < 0;
}
