import { IntervalMap } from '@spanwise/interval-set';
import { modulo } from '@spanwise/range-core/internal/calendar';
import {
  expectArgument,
  listOf,
  optionsOf,
  refuse,
  refuseOption,
  tagOf,
} from '@spanwise/range-core/internal/checks';
import { lengthOf } from '@spanwise/range-core/internal/iteration';
import { intersect, isEmpty, type Bounds } from '@spanwise/range-core/internal/model';
import type { PlainDateLike } from '@spanwise/range-core/internal/time-values';
import type { RangeExtd } from '@spanwise/range-extd';
import { toRangeExtd } from '@spanwise/range-extd/internal';
import { strideOf, wallOfAnchor, type BucketSize } from '../buckets/bucket-options.js';
import { Steps, usualLengthOf } from '../buckets/steps.js';
import { firstMillisAbove, frameOn, millisAt, spanBetween, type Frame } from '../instants/frame.js';
import { millisOf, type Instant } from '../instants/instant.js';
import type { TemporalValue, TimeInput, TimeResult } from '../ranges/accepted.js';
import { rangesIn, sampleOf } from '../ranges/read-ranges.js';
import { clockFor, zoneOfValue, type ZoneOptions } from '../zones/zones.js';

/** Options of `rotation`. */
export interface RotationOptions<T = TemporalValue> extends ZoneOptions {
  /**
   * How long a turn lasts. Days and longer count on the calendar, so the handover stays at one time of
   * day. Hours and less, such as `{ hours: 36 }`, are elapsed time.
   */
  readonly every: BucketSize | number;
  /** When a turn of the first name begins. The turns run both ways from here. */
  readonly anchor: Instant | PlainDateLike;
  /** The time to list the turns for. */
  readonly within: TimeInput<T>;
}

const MAX_TURNS = 1_000_000;

/** Each part of some ranges that lies in one turn, with the number of that turn. */
function* turnsIn(
  frame: Frame,
  steps: Steps,
  ranges: readonly Bounds[],
): Generator<[Bounds, number]> {
  for (const bounds of ranges) {
    const end = firstMillisAbove(bounds.upper);
    for (let turn = steps.lastUpTo(millisAt(bounds.lower.key)); steps.at(turn) < end; turn++)
      yield [intersect(spanBetween(frame, steps.at(turn), steps.at(turn + 1)), bounds), turn];
  }
}

/**
 * Returns whose turn it is over some time, as an `IntervalMap`. Use it for an on-call rota, or for a
 * pattern such as four days on and four off. Turns in a row that have the same name are joined.
 *
 * @param names Who or what takes a turn, in order. One may be listed more than once.
 * @throws `INVALID_ARGUMENT` for no names or a missing option, and `TOO_LARGE` for endless time or
 * more than 1,000,000 turns.
 * @example
 * ```ts
 * const onCall = rotation(['ann', 'bob'], {
 *   every: { days: 7 },
 *   anchor: '2025-03-03T09:00',
 *   zone: 'Europe/Paris',
 *   within: ['2025-03-01', '2025-04-01'],
 * });
 * onCall.get('2025-03-12T22:00'); // => 'bob'
 * ```
 */
export function rotation<Name, T extends TemporalValue = TemporalValue>(
  names: Iterable<Name>,
  options: RotationOptions<T>,
): IntervalMap<TimeResult<T>, Name, true> {
  const { every, anchor, within } = optionsOf(options);
  const list = listOf(names);
  expectArgument(list.length > 0, 'at least one name to take turns', names);
  if (anchor === undefined) refuseOption('anchor', 'the start of the first turn', anchor);
  if (within === undefined) refuseOption('within', 'a range of time', within);
  const sample = sampleOf(within);
  const clock = clockFor(options, zoneOfValue(anchor) === undefined ? sample : anchor);
  const frame = frameOn(clock, sample);
  const stride = strideOf(every);
  const wall = wallOfAnchor(clock, anchor);
  const origin =
    tagOf(anchor) === 'Temporal.PlainDate' ? clock.instantOf(wall) : millisOf(clock, anchor);
  const ranges = rangesIn(frame, within).filter((bounds) => !isEmpty(bounds));
  const length = ranges.reduce((sum, bounds) => sum + lengthOf(bounds), 0);
  if (length / usualLengthOf(stride) > MAX_TURNS)
    refuse('TOO_LARGE', `finite ends and at most ${MAX_TURNS} turns`, within);

  function* entries(): Generator<[RangeExtd<unknown>, Name]> {
    for (const [part, turn] of turnsIn(frame, new Steps(clock, stride, origin, wall), ranges))
      yield [toRangeExtd(part), list[modulo(turn, list.length)]];
  }
  return IntervalMap.from<unknown, Name>(entries(), { domain: frame.domain }) as IntervalMap<
    TimeResult<T>,
    Name,
    true
  >;
}
