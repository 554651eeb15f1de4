import { rangesOf, type CutList } from '@spanwise/interval-set/internal';
import { exact } from '@spanwise/range-core/internal/checks';
import {
  countedStride,
  maxKeyOf,
  positive,
  reverseStrideOf,
  sizeOf,
  strideOf,
} from '@spanwise/range-core/internal/iteration';
import {
  ABOVE,
  BELOW,
  between,
  compareCuts,
  cut,
  isBounded,
  isUnset,
  unsupported,
  type Bounds,
  type Key,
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
export type Direction = 'up' | 'down';

/** The members of a discrete set, numbered from one end without being listed. */
export class Members implements Stride {
  readonly count: number;
  readonly #ranges: Bounds[];
  readonly #strideOf: (bounds: Bounds) => Stride;
  /** How many members come before each range, and last how many there are in all. */
  readonly #before = [0];

  constructor(cuts: CutList, direction: Direction) {
    if (!cuts.domain.isDiscrete && !isUnset(cuts.domain))
      unsupported(cuts.domain, 'count its values');
    this.#ranges = [...rangesOf(cuts)];
    this.#strideOf = direction === 'down' ? reverseStrideOf : strideOf;
    if (direction === 'down') this.#ranges.reverse();
    let count = 0;
    for (const bounds of this.#ranges) {
      count += isBounded(bounds) ? strideOf(bounds).count : Infinity;
      this.#before.push(count);
    }
    this.count = count;
  }

  at(index: number): Key | undefined {
    if (index >= this.count) return undefined;
    const range = firstPassing(this.#ranges.length, (i) => this.#before[i + 1] > index);
    return this.#strideOf(this.#ranges[range]).at(exact(index) - this.#before[range]);
  }

  /** The keys of every `by`th member. */
  everyNth(by: number): Stride {
    // Refuses at once if there is no member to start from.
    this.at(0);
    return countedStride(this.count, positive(by), (index) => this.at(index) as Key);
  }

  /** The index of a member's key, when numbered upwards. */
  indexOf(key: Key): number {
    const place = cut(key, BELOW);
    const ranges = this.#ranges;
    const range = firstPassing(
      ranges.length,
      (i) => compareCuts(ranges[i].domain, ranges[i].upper, place) > 0,
    );
    const { domain, lower } = ranges[range];
    // With no first member there is nothing to count from, and this refuses.
    this.at(0);
    return exact(this.#before[range] + sizeOf(between(domain, lower, place)));
  }
}

/** A discrete range with both of its finite ends included; a dense one as it is. */
export function closed(bounds: Bounds): Bounds {
  const { domain, lower, upper } = bounds;
  const max = domain.isDiscrete ? maxKeyOf(bounds) : undefined;
  return between(domain, lower, max === undefined ? upper : cut(max, ABOVE));
}
