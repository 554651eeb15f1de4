import { formatDay, MAX_DAY, MIN_DAY } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { timeKindOf } from '@spanwise/range-core/internal/time-values';
import type { Day } from '@spanwise/time-range';

/** The type of a result for input of type `D`: the same, but any text for a literal one. */
export type SameKind<D> = D extends string ? string : D extends number ? number : D;

function tryDayLike(like: Day, from: number, to: number): unknown {
  const kind = timeKindOf(like);
  if (kind) return kind.addDays(like, to - from);
  return to >= MIN_DAY && to <= MAX_DAY ? formatDay(to) : undefined;
}

/** The day `to` with the type, zone and time of day of `like`, whose own day number is `from`. */
export function dayLike<D extends Day>(like: D, from: number, to: number): SameKind<D> {
  const day = tryDayLike(like, from, to) as SameKind<D> | undefined;
  return day ?? refuse('OUT_OF_RANGE', 'a day that its type can hold', `${to - from} days on`);
}
