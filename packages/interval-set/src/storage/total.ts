import { lengthOf, strideOf } from '@spanwise/range-core/internal/iteration';
import { isBounded, type Bounds } from '@spanwise/range-core/internal/model';
import type { CutList } from './cut-list.js';
import { boundsAt } from './set-cuts.js';

/** The measure of a range that is not empty. Past 2^53 it is rounded, not refused. */
export function roughMeasureOf(bounds: Bounds): number {
  const { domain, lower, upper } = bounds;
  if (!domain.isDiscrete) return lengthOf(bounds);
  // A built-in domain has limits, and its keys are consecutive whole numbers.
  if (domain.isNumeric && domain.limits)
    return (upper.key as number) - (lower.key as number) + upper.side;
  return isBounded(bounds) ? strideOf(bounds).count : Infinity;
}

// No sum of the measures below this overflows, and one from here on swamps any rounding.
const HUGE = 2 ** 970;

/**
 * A sum of measures that rounds only when it is read. So it does not drift as ranges come and go,
 * and equal sets have one measure however they were made. The method is Shewchuk's: the sum is
 * kept as a few doubles, least first, whose bits do not overlap.
 */
export class Total {
  readonly #parts: number[] = [];
  /** The measures from `HUGE` on, of which a set can have only a few. */
  readonly #huge: number[] = [];

  /** Counts a range that is not empty. */
  addRange(range: Bounds): this {
    const measure = roughMeasureOf(range);
    if (measure < HUGE) this.#addExactly(measure);
    else this.#huge.push(measure);
    return this;
  }

  /** Counts the ranges of a set. */
  add(cuts: CutList): this {
    for (let i = 0; i < cuts.length; i += 2) this.addRange(boundsAt(cuts, i));
    return this;
  }

  /** Takes back ranges that were counted. */
  subtract(cuts: CutList): void {
    for (let i = 0; i < cuts.length; i += 2) {
      const measure = roughMeasureOf(boundsAt(cuts, i));
      if (measure < HUGE) this.#addExactly(-measure);
      else this.#huge.splice(this.#huge.indexOf(measure), 1);
    }
  }

  get value(): number {
    return this.#huge.reduce((sum, measure) => sum + measure, this.#rounded());
  }

  #addExactly(amount: number): void {
    const parts = this.#parts;
    let carried = amount;
    let kept = 0;
    for (const part of parts) {
      const sum = carried + part;
      const lost = errorOfSum(carried, part, sum);
      if (lost !== 0) parts[kept++] = lost;
      carried = sum;
    }
    parts[kept] = carried;
    if (parts.length > kept + 1) parts.length = kept + 1;
  }

  /** The double nearest to the sum of the parts. */
  #rounded(): number {
    const parts = this.#parts;
    let total = 0;
    for (let i = parts.length - 1; i >= 0; i--) {
      const sum = total + parts[i];
      const lost = errorOfSum(total, parts[i], sum);
      total = sum;
      if (lost === 0) continue;
      // What looked like a tie between two doubles is settled by the next part.
      const other = total + 2 * lost;
      const isTie = other - total === 2 * lost;
      return isTie && i > 0 && Math.sign(parts[i - 1]) === Math.sign(lost) ? other : total;
    }
    return total;
  }
}

/** What rounding took from `a + b` to give `sum`. */
function errorOfSum(a: number, b: number, sum: number): number {
  return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
}
