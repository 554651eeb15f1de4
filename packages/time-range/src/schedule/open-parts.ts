import type { IntervalSet } from '@spanwise/interval-set';
import { MAX_INSTANT } from '@spanwise/range-core/internal/calendar';
import { lengthOf } from '@spanwise/range-core/internal/iteration';
import { intersect, isEmpty, type Bounds } from '@spanwise/range-core/internal/model';
import { firstMillisAbove, frameOn, millisAt, spanBetween, type Frame } from '../instants/frame.js';
import { rangesIn, sampleOf, setIn } from '../ranges/read-ranges.js';
import type { ZoneClock } from '../zones/zones.js';
import { expectWalk, type Timetable } from './timetable.js';

/** The open parts of ranges that were read in a frame. A long part may come in pieces. */
export function* openParts(
  timetable: Timetable,
  frame: Frame,
  ranges: readonly Bounds[],
): Generator<Bounds> {
  const filled = ranges.filter((bounds) => !isEmpty(bounds));
  expectWalk(filled.reduce((sum, bounds) => sum + lengthOf(bounds), 0));
  for (const bounds of filled) {
    const to = Math.min(firstMillisAbove(bounds.upper), MAX_INSTANT);
    for (const [begin, end] of timetable.walk(millisAt(bounds.lower.key), to))
      yield intersect(spanBetween(frame, begin, end), bounds);
  }
}

/** The open time in a range or a set that a caller gave. */
export function openWithin<T>(timetable: Timetable<ZoneClock>, given: unknown): IntervalSet<T> {
  const frame = frameOn(timetable.clock, sampleOf(given));
  return setIn(frame, openParts(timetable, frame, rangesIn(frame, given)));
}
