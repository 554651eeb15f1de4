/**
 * Cuts the line into equal stretches, about one for each of some sorted numbers, and counts the numbers
 * in each. That finds a place among them with one read from memory, where a binary search takes many.
 */
export class Stretches {
  readonly #least: number;
  readonly #perUnit: number;
  /** For each stretch, how many of the numbers lie in it or before it. */
  readonly #counts: Int32Array;

  constructor(sorted: Float64Array) {
    const perUnit = sorted.length / (sorted[sorted.length - 1] - sorted[0]);
    this.#least = sorted[0];
    this.#perUnit = Number.isFinite(perUnit) ? perUnit : 0;
    const counts = (this.#counts = new Int32Array(sorted.length + 1));
    for (let i = 0; i < sorted.length; i++) counts[this.#stretchOf(sorted[i])]++;
    for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  }

  /** How many numbers lie before the end of a point's stretch. All later ones are above the point. */
  countThrough(point: number): number {
    return this.#counts[this.#stretchOf(point)];
  }

  #stretchOf(point: number): number {
    const place = (point - this.#least) * this.#perUnit;
    return place > 0 ? Math.min(place, this.#counts.length - 1) | 0 : 0;
  }
}
