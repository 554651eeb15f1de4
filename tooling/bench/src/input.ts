/** A half-open range as the peers take it. */
export type Pair = [begin: number, end: number];

/** Seeded whole numbers from 0 up to but not `limit`. */
export type Random = (limit: number) => number;

/** A generator that gives the same numbers in every run. */
export function seeded(seed: number): Random {
  let state = seed;
  return (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
}

/** `count` items, each made afresh. */
export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** How far apart uniform pairs lie on average. They are a tenth as long, so most stay separate. */
export const SPACING = 1000;

/** The first instant of generated times. */
export const EPOCH = Date.UTC(2020, 0, 1);

const pairAt = (begin: number, length: number): Pair => [begin, begin + 2 + length];

/** Unsorted pairs of whole numbers. */
export function uniform(count: number, random = seeded(1)): Pair[] {
  return times(count, () => pairAt(random(count * SPACING), random(200)));
}

/** Pairs of other shapes than `uniform`. */
export const SHAPES: Record<string, (count: number) => Pair[]> = {
  'epoch milliseconds': (count) =>
    uniform(count).map(([begin, end]) => [EPOCH + begin * 157, EPOCH + end * 157]),
  bursts(count) {
    const random = seeded(2);
    return times(count, () =>
      pairAt(EPOCH + random(200) ** 2 * 4e6 + random(count * 5), random(200)),
    );
  },
  'a few very long': (count) =>
    uniform(count).map(([begin, end], i) => [
      begin,
      i % Math.ceil(count / 10) ? end : end + count * 20,
    ]),
  sorted: (count) =>
    uniform(count)
      .sort((a, b) => a[0] - b[0])
      .map(([begin, end]) => [begin, end]),
};

/** `count` sorted pairs with gaps between them. */
export function disjoint(count: number, seed: number): Pair[] {
  const random = seeded(seed);
  let at = 0;
  return times(count, () => [(at += 2 + random(SPACING)), (at += 2 + random(SPACING))]);
}

/** A copy that a peer may change. */
export function copyOf(pairs: readonly Pair[]): Pair[] {
  return pairs.map(([begin, end]) => [begin, end]);
}

/** Ranges as pairs of numbers. */
export function pairsOf(ranges: Iterable<{ begin: number | Date; end: number | Date }>): Pair[] {
  return Array.from(ranges, ({ begin, end }) => [+begin, +end]);
}
