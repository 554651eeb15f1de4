import type { IntervalSet } from '@spanwise/interval-set';
import { setOfRuns } from '@spanwise/interval-set/internal';
import type { EdtfLike } from './base-value.js';
import { runsOf } from './days.js';
import { knownEndOf, type IntervalNode, type Node } from './nodes.js';
import { nodeOf } from './read.js';
import { periodOf, startOf, unitOf, type Unit } from './units.js';

/** Whether a relation holds in every reading of two values, in none, or depends on the reading. */
export type Verdict = 'yes' | 'no' | 'maybe';

/** The limits, in days, within which every reading of a value lies. */
interface Extent {
  readonly earliestStart: number;
  readonly latestStart: number;
  readonly earliestEnd: number;
  readonly latestEnd: number;
  readonly shortest: number;
  readonly longest: number;
}

/** One period of a unit, somewhere from `first` to `last`. */
function oneOf(unit: Unit, first: number, last: number): Extent {
  const latestStart = startOf(unit, periodOf(unit, last));
  if (latestStart === first) return stretch(first, first, last, last);
  const isYear = unit.months === 12;
  return {
    earliestStart: first,
    latestStart,
    earliestEnd: startOf(unit, periodOf(unit, first) + 1) - 1,
    latestEnd: last,
    shortest: isYear ? 365 : unit.months * 28 || 1,
    longest: isYear ? 366 : unit.months * 31 || 1,
  };
}

/** All the time from a start to an end, each of which may vary. */
function stretch(
  earliestStart: number,
  latestStart: number,
  earliestEnd: number,
  latestEnd: number,
): Extent {
  const shortest = Math.max(earliestEnd - latestStart + 1, 1);
  return {
    earliestStart,
    latestStart,
    earliestEnd,
    latestEnd,
    shortest,
    longest: latestEnd - earliestStart + 1,
  };
}

function intervalExtent(node: IntervalNode): Extent {
  const { from, to, first, last } = node;
  const known = extentOf(knownEndOf(node));
  const latestStart = from === 'open' ? -Infinity : known.latestStart;
  const earliestEnd =
    to === 'open' ? Infinity : to === 'unknown' ? known.earliestEnd : extentOf(to).earliestEnd;
  return stretch(first, Math.min(latestStart, last), Math.max(earliestEnd, first), last);
}

function extentOf(node: Node): Extent {
  if (node.kind === 'interval') return intervalExtent(node);
  if (!('members' in node)) return oneOf(unitOf(node), node.first, node.last);
  const isChoice = node.kind === 'set';
  const extents = node.members.map((member) =>
    isChoice && member.kind === 'interval'
      ? oneOf(unitOf(knownEndOf(member)), member.first, member.last)
      : extentOf(member),
  );
  const least = (limit: keyof Extent): number =>
    Math.min(...extents.map((extent) => extent[limit]));
  const most = (limit: keyof Extent): number => Math.max(...extents.map((extent) => extent[limit]));
  if (!isChoice) return stretch(node.first, least('latestStart'), most('earliestEnd'), node.last);
  return {
    ...stretch(node.first, most('latestStart'), least('earliestEnd'), node.last),
    shortest: least('shortest'),
    longest: most('longest'),
  };
}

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

/** Whether `a` ends before `b` begins. */
export function isBefore(a: EdtfLike, b: EdtfLike): Verdict {
  const [x, y] = [extentOf(nodeOf(a)), extentOf(nodeOf(b))];
  return x.latestEnd < y.earliestStart ? 'yes' : x.earliestEnd >= y.latestStart ? 'no' : 'maybe';
}

/** Whether `a` begins after `b` ends. */
export function isAfter(a: EdtfLike, b: EdtfLike): Verdict {
  return isBefore(b, a);
}

/** Whether every day of `a` is a day of `b`. */
export function isDuring(a: EdtfLike, b: EdtfLike): Verdict {
  const [inner, outer] = [nodeOf(a), nodeOf(b)];
  if (possibleDays(inner).isSubsetOf(certainDays(outer))) return 'yes';
  const [x, y, room] = [extentOf(inner), extentOf(outer), possibleDays(outer)];
  const cannotFit =
    x.latestStart < y.earliestStart ||
    x.earliestEnd > y.latestEnd ||
    x.shortest > y.longest ||
    !certainDays(inner).isSubsetOf(room) ||
    piecesOf(inner).some((piece) => possibleDays(piece).isDisjointFrom(room));
  return cannotFit ? 'no' : 'maybe';
}

/** Whether `a` and `b` have a day in common. */
export function overlaps(a: EdtfLike, b: EdtfLike): Verdict {
  const nodes = [nodeOf(a), nodeOf(b)];
  const possible = nodes.map(possibleDays);
  if (possible[0].isDisjointFrom(possible[1])) return 'no';
  const [xs, ys] = nodes.map((node) => piecesOf(node).map(extentOf));
  const mustMeet = xs.some((x) =>
    ys.some((y) => x.latestStart <= y.earliestEnd && y.latestStart <= x.earliestEnd),
  );
  return mustMeet || nodes.some((node, i) => possible[1 - i].isSubsetOf(certainDays(node)))
    ? 'yes'
    : 'maybe';
}

/** Orders values by earliest day, then latest day, then time as written. For `sort`. */
export function compareEdtf(a: EdtfLike, b: EdtfLike): number {
  const [x, y] = [nodeOf(a), nodeOf(b)];
  const order = <V>(p: V, q: V): number => (p < q ? -1 : +(p > q));
  const timeOf = ({ kind, text }: Node): string =>
    kind === 'dateTime' ? text.split('T')[1].slice(0, 8) : '';
  return order(x.first, y.first) || order(x.last, y.last) || order(timeOf(x), timeOf(y));
}
