import { DAY_MS, modulo } from '@spanwise/range-core/internal/calendar';
import type { ZoneClock } from '@spanwise/time-range/internal';
import { Budget } from '../limits.js';
import type { RuleStart } from '../rule-start.js';
import { isMarked, type Marks } from '../rules/marks.js';
import { byInstant } from '../rules/order.js';
import { END_OF_TIME, RuleSearch, type RuleSet } from '../rules/search.js';
import { zonedRuleOf, type Start } from '../rules/zoned-rule.js';
import { dayOf } from '../text/values.js';
import type { Lines, Stamp } from './read-lines.js';

/** The rules and the dates of a recurrence, all on one clock. */
export interface RecurrenceSet extends RuleSet {
  readonly clock: ZoneClock;
  /** Its wall time. A list of dates needs none. */
  readonly start: number | undefined;
  /** In ascending order. */
  readonly added: readonly Start[];
  readonly removed: Marks;
}

function startOf({ wall, form, clock: own }: Stamp, clock: ZoneClock, timeOfDay: number): Start {
  if (form === 'date')
    return { wall: wall + timeOfDay, instant: clock.instantOf(wall + timeOfDay) };
  if (!own || own === clock) return { wall, instant: clock.instantOf(wall) };
  const instant = own.instantOf(wall);
  return { wall: clock.wallOf(instant), instant };
}

/** The set that some lines describe. A date stands for that day at the time of the start. */
export function setOf(lines: Lines, clock: ZoneClock, start: RuleStart | undefined): RecurrenceSet {
  const wall = start?.wall ?? 0;
  const rules = lines.rules.map((rule) => zonedRuleOf(rule, wall, clock));
  const exceptionRules = lines.exceptionRules.map((rule) => zonedRuleOf(rule, wall, clock));
  const added = lines.added.map((stamp) => startOf(stamp, clock, modulo(wall, DAY_MS)));
  const removed: Marks = { instants: new Set(), days: new Set() };
  for (const stamp of lines.removed) {
    if (stamp.form === 'date') removed.days.add(dayOf(stamp.wall));
    else removed.instants.add(startOf(stamp, clock, 0).instant);
  }
  // A wall time means the first pass of a repeated hour, so a start in the second is put as dates.
  if (start && start.instant > clock.instantOf(wall)) {
    const search = new RuleSearch({ rules, exceptionRules }, new Budget());
    for (const early of search.startsWith([], -Infinity, start.instant)) {
      removed.instants.add(early.instant);
      if (early.wall === wall && rules.some(({ last }) => last >= start.instant)) added.push(start);
    }
  }
  return {
    clock,
    start: start?.wall,
    rules,
    exceptionRules,
    added: added.sort(byInstant),
    removed,
  };
}

/** Finds the instances of a set, as instants, for one call. */
export class SetSearch {
  readonly budget = new Budget();
  readonly #set: RecurrenceSet;
  readonly #rules: RuleSearch;

  constructor(set: RecurrenceSet) {
    this.#set = set;
    this.#rules = new RuleSearch(set, this.budget);
  }

  /** Those from `from` up to `to`, lazily and in ascending order. */
  *between(from: number, to: number): Generator<number> {
    for (const start of this.#rules.startsWith(this.#set.added, from, to))
      if (!isMarked(this.#set.removed, start)) yield start.instant;
  }

  /** The first from `from` up to `to`. */
  first(from: number, to: number): number | undefined {
    const [first] = this.between(from, to);
    return first;
  }

  /** The last before `to`. Rules step only forwards, so it is closed in on from both sides. */
  lastBefore(to: number): number | undefined {
    const { start = Infinity, added, rules } = this.#set;
    const earliest = Math.min(start - DAY_MS, added.at(0)?.instant ?? Infinity);
    const latest = rules.reduce(
      (most, { last }) => Math.max(most, last),
      added.at(-1)?.instant ?? -Infinity,
    );
    // Nothing lies from `end` up to `to`.
    let end = Math.min(to, latest + 1, END_OF_TIME + DAY_MS);
    let found: number | undefined;
    for (let reach = DAY_MS; found === undefined; reach *= 4) {
      if (end <= earliest) return undefined;
      found = this.first(end - reach, end);
      if (found === undefined) end -= reach;
    }
    for (;;) {
      const next = this.first(found + 1, end);
      if (next === undefined) return found;
      const middle: number = Math.floor((next + end) / 2);
      const later = this.first(middle, end);
      if (later === undefined) end = middle;
      found = later ?? next;
    }
  }
}
