/** The method by which a value says whether another of ours is equal to it, whatever its class. */
export const EQUALS: unique symbol = /* @__PURE__ */ Symbol.for('spanwise.equals.1');

interface Comparable {
  [EQUALS](other: object): boolean;
}

function isComparable(value: unknown): value is Comparable {
  return typeof (value as Partial<Comparable> | null | undefined)?.[EQUALS] === 'function';
}

/**
 * Makes `toEqual` in Vitest and Jest compare Spanwise values with `equals`, without iterating them.
 * Register it once, with `expect.addEqualityTesters([equalityTester])`. For other values it returns
 * `undefined`, which leaves the answer to the test runner.
 *
 * @example
 * ```ts
 * equalityTester(range(1, 5), range(1, 5)); // => true
 * equalityTester(1, 1); // => undefined
 * ```
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return isComparable(a) && isComparable(b) ? a[EQUALS](b) : undefined;
}
