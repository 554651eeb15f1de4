import { choiceOf, expectArgument } from '@spanwise/range-core/internal/checks';
import { merge } from '@spanwise/spans';
import {
  gridOf,
  strideOf,
  type BucketOptions,
  type BucketSize,
} from '../buckets/bucket-options.js';
import { firstBeginFrom } from '../buckets/grid.js';
import { Steps, usualLengthOf } from '../buckets/steps.js';
import type { ZoneClock } from '../zones/zones.js';
import { phasesOf, type Opening } from './openings.js';

/** The instants at which a slot may begin. */
export interface Starts {
  /** The usual time from one to the next. */
  readonly spacing: number;
  /** The first from an instant on, where that lies in free time. The instants asked about must not go back. */
  firstFrom(instant: number): number;
}

/** The options that say where slots begin. */
interface Alignment extends Pick<BucketOptions, 'weekStart' | 'anchor'> {
  readonly every: unknown;
  readonly align: unknown;
}

function onTheClock(clock: ZoneClock, { every, weekStart, anchor }: Alignment): Starts {
  const size = typeof every === 'number' ? { milliseconds: every } : (every as BucketSize);
  const grid = gridOf(clock, { every: size, weekStart, anchor });
  return { spacing: grid.length, firstFrom: (instant) => firstBeginFrom(grid, instant) };
}

function fromEachStart(
  clock: ZoneClock,
  alignment: Alignment,
  ranges: readonly Opening[],
  atLeast: number,
): Starts {
  const { every, weekStart, anchor } = alignment;
  expectArgument(
    anchor === undefined && weekStart === undefined,
    { option: 'align', words: (set) => `no anchor and no weekStart with ${set('start')}` },
    anchor ?? weekStart,
  );
  const stride = strideOf(every);
  const stretches = merge(
    Array.from(phasesOf(ranges, atLeast), ({ from, until }) => [from, until]),
  );
  const steps = stretches.map(([begin]) => new Steps(clock, stride, begin));
  let current = 0;
  return {
    spacing: usualLengthOf(stride),
    firstFrom(instant) {
      while (stretches[current][1] < instant) current++;
      return steps[current].at(steps[current].lastUpTo(instant - 1) + 1);
    },
  };
}

/** Where slots begin. `allRanges` returns every free range, even one that is too short for a slot. */
export function startsOf(
  clock: ZoneClock,
  alignment: Alignment,
  allRanges: () => Opening[],
  atLeast: number,
): Starts {
  return choiceOf('align', alignment.align, [undefined, 'clock', 'start']) === 'start'
    ? fromEachStart(clock, alignment, allRanges(), atLeast)
    : onTheClock(clock, alignment);
}
