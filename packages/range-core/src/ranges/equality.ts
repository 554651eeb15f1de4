/** The method by which a value says whether another of ours is equal to it, whatever its class. */
export const EQUALS: unique symbol = /* @__PURE__ */ Symbol.for('spanwise.equals.1');

interface Comparable {
  [EQUALS](other: object): boolean;
}

function isComparable(value: unknown): value is Comparable {
  return typeof (value as Partial<Comparable> | null | undefined)?.[EQUALS] === 'function';
}

/**
 * Makes `toEqual` in Vitest and Jest compare Spanwise values by `equals`, without iterating them.
 * It gives `undefined`, and so leaves the answer to the test runner, unless both are ours.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return isComparable(a) && isComparable(b) ? a[EQUALS](b) : undefined;
}
