import { boundsAt, countUpTo, roughMeasureOf, type CutList } from '@spanwise/interval-set/internal';
import { exact, expectArgument, expectCount } from '@spanwise/range-core/internal/checks';
import {
  countedStride,
  positive,
  reverseStrideOf,
  sizeOf,
  strideOf,
} from '@spanwise/range-core/internal/iteration';
import {
  BELOW,
  between,
  cut,
  isUnset,
  unsupported,
  type Bounds,
  type Key,
  type KeyedDomain,
  type Stride,
} from '@spanwise/range-core/internal/model';

/** The first index below `length` that passes a test which all later ones pass; else `length`. */
export function firstPassing(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Which way members are numbered: up from the least, or down from the greatest. */
type Direction = 'up' | 'down';

/** The members of a discrete set, numbered from one end without being listed. */
class Members implements Stride {
  readonly count: number;
  readonly #cuts: CutList;
  readonly #direction: Direction;
  /** How many members come before each run, and last how many there are in all. */
  readonly #before: Float64Array;
  /** The run that was last asked about, and the walk over it: the next question is mostly there. */
  #run = 0;
  #stride: Stride | undefined;

  constructor(cuts: CutList, direction: Direction) {
    expectCountable(cuts.domain);
    const runs = cuts.length / 2;
    this.#cuts = cuts;
    this.#direction = direction;
    this.#before = new Float64Array(runs + 1);
    for (let run = 0; run < runs; run++) {
      this.#before[run + 1] = this.#before[run] + roughMeasureOf(this.#boundsOf(run));
    }
    this.count = this.#before[runs];
  }

  at(index: number): Key | undefined {
    if (index >= this.count) return undefined;
    const run = this.#runOf(index);
    if (!this.#stride || run !== this.#run) {
      const bounds = this.#boundsOf(run);
      this.#stride = this.#direction === 'up' ? strideOf(bounds) : reverseStrideOf(bounds);
      this.#run = run;
    }
    return this.#stride.at(exact(index) - this.#before[run]);
  }

  /** The keys of every `by`th member. */
  everyNth(by: number): Stride {
    expectArgument(typeof by !== 'object', 'a count of members, which goes on across the gaps', by);
    // Refuses at once if there is no member to start from.
    this.at(0);
    return countedStride(this.count, positive(by), (index) => this.at(index) as Key);
  }

  /** The index of a member's key, when numbered upwards. */
  indexOf(key: Key): number {
    const run = countUpTo(this.#cuts, key, BELOW) >> 1;
    const { domain, lower } = this.#boundsOf(run);
    // With no first member there is nothing to count from, and this refuses.
    this.at(0);
    return exact(this.#before[run] + sizeOf(between(domain, lower, cut(key, BELOW))));
  }

  #runOf(index: number): number {
    const before = this.#before;
    const last = this.#run;
    if (index >= before[last]) {
      if (index < before[last + 1]) return last;
      if (index < before[last + 2]) return last + 1;
    }
    return firstPassing(before.length - 1, (run) => before[run + 1] > index);
  }

  #boundsOf(run: number): Bounds {
    const cuts = this.#cuts;
    return boundsAt(cuts, this.#direction === 'up' ? 2 * run : cuts.length - 2 - 2 * run);
  }
}

function expectCountable(domain: KeyedDomain): void {
  if (!domain.isDiscrete && !isUnset(domain)) unsupported(domain, 'count its values');
}

/** All the members of a discrete set. Too many are refused before any is made. */
export function listMembers<T>(cuts: CutList): T[] {
  const { domain } = cuts;
  expectCountable(domain);
  let count = 0;
  for (let i = 0; i < cuts.length; i += 2) count += roughMeasureOf(boundsAt(cuts, i));
  expectCount(count);
  const values = new Array<T>(count);
  for (let i = 0, filled = 0; i < cuts.length; i += 2) {
    const stop = filled + roughMeasureOf(boundsAt(cuts, i));
    for (let key = cuts.keys[i]; filled < stop; key = domain.next?.(key) as Key) {
      values[filled++] = domain.fromKey(key) as T;
    }
  }
  return values;
}

// Kept beside the sets and not on them, where deep equality and a Proxy would meet them.
const numbered = { up: new WeakMap<CutList, Members>(), down: new WeakMap<CutList, Members>() };

/** The members of a discrete set, numbered from one end. */
export function membersOf(cuts: CutList, direction: Direction): Members {
  const members = numbered[direction].get(cuts) ?? new Members(cuts, direction);
  numbered[direction].set(cuts, members);
  return members;
}
