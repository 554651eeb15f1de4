import { rangesOf, type Cuts } from '@spanwise/interval-set/internal';
import { exact } from '@spanwise/range-core/internal/checks';
import {
  maxKeyOf,
  reverseStrideOf,
  sizeOf,
  strideOf,
} from '@spanwise/range-core/internal/iteration';
import {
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
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The members of a discrete set, numbered from one end without being listed. */
export class Members implements Stride {
  readonly count: number;
  readonly #ranges: Bounds[];
  readonly #strideOf: (bounds: Bounds) => Stride;
  /** How many members come before each range, and last how many there are in all. */
  readonly #before = [0];

  constructor(cuts: Cuts, isReversed: boolean) {
    if (!cuts.domain.isDiscrete && !isUnset(cuts.domain))
      unsupported(cuts.domain, 'count its values');
    this.#ranges = [...rangesOf(cuts)];
    this.#strideOf = isReversed ? reverseStrideOf : strideOf;
    if (isReversed) this.#ranges.reverse();
    let count = 0;
    for (const bounds of this.#ranges) {
      this.#before.push((count += isBounded(bounds) ? strideOf(bounds).count : Infinity));
    }
    this.count = count;
  }

  at(index: number): Key | undefined {
    if (index >= this.count) return undefined;
    const range = firstPassing(this.#ranges.length, (i) => this.#before[i + 1] > index);
    return this.#strideOf(this.#ranges[range]).at(exact(index) - this.#before[range]);
  }

  /** The index of a member's key, when numbered upwards. */
  indexOf(key: Key): number {
    const place = cut(key, 0);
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
  return between(domain, lower, max === undefined ? upper : cut(max, 1));
}
