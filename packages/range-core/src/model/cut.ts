/**
 * A value as it is stored: a number wherever the domain maps to numbers. Keeping keys rather than
 * values is also what shields a range from a `Date` that changes. ±Infinity lie beyond all keys.
 */
export type Key = NonNullable<unknown>;

/** The side of a cut that lies just below its key. Sides are 0 and 1 so that they sort and add. */
export const BELOW = 0;
/** The side of a cut that lies just above its key. */
export const ABOVE = 1;

/** A place between values: just `BELOW` a key, just `ABOVE` it, or beyond them all. */
export class Cut {
  // Cuts, bounds and lists of cuts are never written as literals. Once a program keeps many objects
  // of one literal, V8 makes all later ones in its old heap, where brief ones cost several times more.
  constructor(
    readonly key: Key,
    readonly side: number,
  ) {}
}

/** Makes a cut. An infinite key has only one side. */
export function cut(key: Key, side: number): Cut {
  return new Cut(key, isInfinite(key) ? BELOW : side);
}

/** The cut below all values. */
export const BOTTOM: Cut = /* @__PURE__ */ new Cut(-Infinity, BELOW);
/** The cut above all values. */
export const TOP: Cut = /* @__PURE__ */ new Cut(Infinity, BELOW);

/** Whether a key or an end lies beyond all values. */
export function isInfinite(key: unknown): key is number {
  return key === Infinity || key === -Infinity;
}

/** The side of the cut that a bracket stands for: `[` and `)` lie below their value. */
export function sideOfBracket(bracket: string): number {
  return bracket === '[' || bracket === ')' ? BELOW : ABOVE;
}
