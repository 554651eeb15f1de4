import { between, isBounded, isEmpty, type Bounds } from './bounds.js';
import { compareCuts, cut, isInfinite, moveCut, type Cut } from './cut.js';
import { unsupported, type Key, type Stride } from './domain.js';
import { refuse } from './errors.js';
import { exact, expectArgument, expectCount } from './guards.js';
import { countedStride, lengthOf, measuredStride } from './stride.js';

/** Refuses an amount that is not a finite number or a bigint. */
export function expectAmount(amount: unknown): asserts amount is number | bigint {
  expectArgument(typeof amount === 'bigint' || Number.isFinite(amount), 'a finite amount', amount);
}

/** A step or a width, which must be above zero. */
export function positive(amount: number | bigint): number | bigint {
  expectAmount(amount);
  expectArgument(amount > 0, 'an amount above 0', amount);
  return amount;
}

function expectEnd({ key }: Cut): void {
  if (isInfinite(key)) refuse('UNSUPPORTED', 'a finite end to start from', key);
}

function discreteCount(bounds: Bounds): number {
  return lengthOf(bounds) + bounds.upper.side - bounds.lower.side;
}

/** The walk up a range, by steps of `by` or as plain iteration goes. */
export function strideOf(bounds: Bounds, by?: number | bigint): Stride {
  const { domain, lower } = bounds;
  if (isEmpty(bounds)) return { count: 0, at: () => undefined };
  expectEnd(lower);
  if (domain.stride) return domain.stride(bounds, by);
  if (!domain.isDiscrete) return measuredStride(bounds, by ?? (domain.isReal ? 1 : undefined));
  return countedStride(
    discreteCount(bounds),
    by,
    (offset) => moveCut(domain, lower, offset + lower.side).key,
  );
}

/** The walk of plain iteration, backwards. */
export function reverseStrideOf(bounds: Bounds): Stride {
  const { domain, upper } = bounds;
  if (!isEmpty(bounds)) {
    expectEnd(upper);
    if (domain.isDiscrete && domain.add && domain.distance) {
      return countedStride(
        discreteCount(bounds),
        1,
        (offset) => moveCut(domain, upper, upper.side - 1 - offset).key,
      );
    }
  }
  const forward = strideOf(bounds);
  return countedStride(
    exact(forward.count),
    1,
    (offset) => forward.at(forward.count - 1 - offset) as Key,
  );
}

/** How many values plain iteration yields. */
export function sizeOf(bounds: Bounds): number {
  return isBounded(bounds) ? exact(strideOf(bounds).count) : Infinity;
}

/** The length of a dense range, or the size of a discrete one. */
export function measureOf(bounds: Bounds): number {
  if (bounds.domain.isDiscrete || isEmpty(bounds)) return sizeOf(bounds);
  return bounds.domain.isReal ? lengthOf(bounds) : exact(lengthOf(bounds));
}

/** The key of the least member, if there is one. */
export function minKeyOf(bounds: Bounds): Key | undefined {
  const { key, side } = bounds.lower;
  return isEmpty(bounds) || isInfinite(key) || side ? undefined : key;
}

/** The key of the greatest member, if there is one. */
export function maxKeyOf(bounds: Bounds): Key | undefined {
  const { domain, end, upper } = bounds;
  if (isEmpty(bounds) || isInfinite(upper.key)) return undefined;
  if (end.side || upper.side) return (end.side ? end : upper).key;
  return domain.isDiscrete ? reverseStrideOf(bounds).at(0) : undefined;
}

/** What `at` gives for 0, 1, 2 and so on until `undefined`, afresh on every pass. */
export function sequence<V>(at: (index: number) => V | undefined): Iterable<V> {
  return {
    *[Symbol.iterator]() {
      for (let index = 0, item; (item = at(index)) !== undefined; index++) yield item;
    },
  };
}

/** The values that a walk visits. */
export function valuesOf<T>({ domain }: Pick<Bounds, 'domain'>, stride: Stride): Iterable<T> {
  return sequence((index) => {
    const key = stride.at(index);
    return key === undefined ? key : (domain.fromKey(key) as T);
  });
}

/** The first `count` items, or all of them if there are fewer. */
export function take<V>(items: Iterable<V>, count: number): V[] {
  expectArgument(Number.isInteger(count) && count >= 0, 'a count from 0', count);
  expectCount(count);
  const taken: V[] = [];
  if (count) for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Finds each of the consecutive pieces of a range: `size` values each, or `size` wide. */
export function chunkFinder(
  bounds: Bounds,
  size: number | bigint,
): (index: number) => Bounds | undefined {
  const { domain, begin, end, lower, upper } = bounds;
  if (isEmpty(bounds)) return () => undefined;
  if (!domain.isDiscrete && !domain.add) unsupported(domain, 'add');
  const starts = strideOf(
    domain.isDiscrete ? bounds : between(domain, cut(lower.key, 0), cut(upper.key, 0)),
    size,
  );
  const cutAt = (index: number): Cut | undefined => {
    const key = starts.at(index);
    // Rounding error alone must not leave a sliver as a last piece.
    const isSliver = domain.isReal && (upper.key as number) - (key as number) < Number(size) * 1e-9;
    return key === undefined || isSliver ? undefined : cut(key, 0);
  };
  return (index) => {
    const from = index ? cutAt(index) : begin;
    return from && between(domain, from, cutAt(index + 1) ?? end);
  };
}

/** The pieces of a range when it is cut just below each key that lies inside it. */
export function splitBounds(bounds: Bounds, keys: Key[]): Bounds[] {
  const { domain, end, upper } = bounds;
  const pieces: Bounds[] = [];
  let rest = bounds;
  for (const place of keys.map((key) => cut(key, 0)).sort((a, b) => compareCuts(domain, a, b))) {
    if (compareCuts(domain, rest.lower, place) < 0 && compareCuts(domain, place, upper) < 0) {
      pieces.push(between(domain, rest.begin, place));
      rest = between(domain, place, end);
    }
  }
  return isEmpty(rest) ? pieces : [...pieces, rest];
}
