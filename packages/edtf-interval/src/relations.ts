import type { IntervalSet } from '@spanwise/interval-set';
import { setOfRuns } from '@spanwise/interval-set/internal';
import type { EdtfLike } from './values/base-value.js';
import { runsOf } from './day-runs.js';
import { extentOf } from './extents.js';
import { timeOf, type Node } from './nodes.js';
import { nodeOf } from './read/node-of.js';

/** Whether a relation holds in every reading of two values, in none, or depends on the reading. */
export type Verdict = 'yes' | 'no' | 'maybe';

/** The unbroken parts that all hold: the members of a list, or else the value itself. */
function piecesOf(node: Node): readonly Node[] {
  return node.kind === 'list' ? node.members : [node];
}

/** The days in some reading. */
function possibleDays(node: Node): IntervalSet<string> {
  return setOfRuns(runsOf(node, ({ first, last }) => [first, last]));
}

/** The days in every reading. */
function certainDays(node: Node): IntervalSet<string> {
  return setOfRuns(
    piecesOf(node)
      .map(extentOf)
      .map((extent) => [extent.latestStart, extent.earliestEnd]),
  );
}

/**
 * Returns whether `a` ends before `b` begins: `'yes'`, `'no'`, or `'maybe'` if that depends on what
 * an imprecise date means.
 *
 * @throws `INVALID_TEXT` or `REVERSED_RANGE` for text that `parseEdtf` cannot read.
 * @example
 * ```ts
 * isBefore('1979', '198X'); // => 'yes'
 * isBefore('198X', '1985'); // => 'maybe'
 * ```
 */
export function isBefore(a: EdtfLike, b: EdtfLike): Verdict {
  const x = extentOf(nodeOf(a));
  const y = extentOf(nodeOf(b));
  if (x.latestEnd < y.earliestStart) return 'yes';
  return x.earliestEnd >= y.latestStart ? 'no' : 'maybe';
}

/**
 * Returns whether `a` begins after `b` ends: `'yes'`, `'no'` or `'maybe'`.
 *
 * @throws `INVALID_TEXT` or `REVERSED_RANGE` for text that `parseEdtf` cannot read.
 * @example
 * ```ts
 * isAfter('1990', '198X'); // => 'yes'
 * ```
 */
export function isAfter(a: EdtfLike, b: EdtfLike): Verdict {
  return isBefore(b, a);
}

/**
 * Returns whether every day of `a` is also a day of `b`: `'yes'`, `'no'` or `'maybe'`.
 *
 * @throws `INVALID_TEXT` or `REVERSED_RANGE` for text that `parseEdtf` cannot read.
 * @example
 * ```ts
 * isDuring('1985-04', '1980/1989'); // => 'yes'
 * isDuring('1985-04', '198X'); // => 'maybe'
 * ```
 */
export function isDuring(a: EdtfLike, b: EdtfLike): Verdict {
  const inner = nodeOf(a);
  const outer = nodeOf(b);
  if (possibleDays(inner).isSubsetOf(certainDays(outer))) return 'yes';
  const x = extentOf(inner);
  const y = extentOf(outer);
  const room = possibleDays(outer);
  const cannotFit =
    x.latestStart < y.earliestStart ||
    x.earliestEnd > y.latestEnd ||
    x.shortest > y.longest ||
    !certainDays(inner).isSubsetOf(room) ||
    piecesOf(inner).some((piece) => possibleDays(piece).isDisjointFrom(room));
  return cannotFit ? 'no' : 'maybe';
}

/**
 * Returns whether `a` and `b` have a day in common: `'yes'`, `'no'` or `'maybe'`.
 *
 * @throws `INVALID_TEXT` or `REVERSED_RANGE` for text that `parseEdtf` cannot read.
 * @example
 * ```ts
 * overlaps('1980/1985', '1985/1990'); // => 'yes'
 * overlaps('198X', '1990'); // => 'no'
 * ```
 */
export function overlaps(a: EdtfLike, b: EdtfLike): Verdict {
  const one = nodeOf(a);
  const other = nodeOf(b);
  const daysOfOne = possibleDays(one);
  const daysOfOther = possibleDays(other);
  if (daysOfOne.isDisjointFrom(daysOfOther)) return 'no';
  const xs = piecesOf(one).map(extentOf);
  const ys = piecesOf(other).map(extentOf);
  const mustMeet =
    xs.some((x) =>
      ys.some((y) => x.latestStart <= y.earliestEnd && y.latestStart <= x.earliestEnd),
    ) ||
    daysOfOther.isSubsetOf(certainDays(one)) ||
    daysOfOne.isSubsetOf(certainDays(other));
  return mustMeet ? 'yes' : 'maybe';
}

function order<V>(a: V, b: V): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/**
 * Compares two values for `sort`: by earliest day, then by latest day, then by time as written.
 *
 * @throws `INVALID_TEXT` or `REVERSED_RANGE` for text that `parseEdtf` cannot read.
 * @example
 * ```ts
 * ['1985', '198X', '1979-12'].sort(compareEdtf); // => [ '1979-12', '198X', '1985' ]
 * ```
 */
export function compareEdtf(a: EdtfLike, b: EdtfLike): number {
  const x = nodeOf(a);
  const y = nodeOf(b);
  const clockOf = (node: Node): string => timeOf(node).slice(0, 'hh:mm:ss'.length);
  return order(x.first, y.first) || order(x.last, y.last) || order(clockOf(x), clockOf(y));
}
