import { knownEndOf, type IntervalNode, type Node } from './nodes.js';
import { periodOf, startOf, unitOf, type Unit } from './periods.js';

/** The limits, in days, within which every reading of a value lies. */
export interface Extent {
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
    shortest: isYear ? 365 : Math.max(unit.months * 28, 1),
    longest: isYear ? 366 : Math.max(unit.months * 31, 1),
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
  let { earliestEnd } = known;
  if (to === 'open') earliestEnd = Infinity;
  else if (to !== 'unknown') earliestEnd = extentOf(to).earliestEnd;
  return stretch(first, Math.min(latestStart, last), Math.max(earliestEnd, first), last);
}

/** The limits of the readings of a value. */
export function extentOf(node: Node): Extent {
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
