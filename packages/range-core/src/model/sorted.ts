/** How many of the first `length` numbers, which are sorted, are below a value. */
export function countBelow(sorted: Float64Array, value: number, length = sorted.length): number {
  let base = 0;
  for (let rest = length; rest > 0; rest >>= 1) {
    const half = (rest + 1) >> 1;
    // The comparison feeds arithmetic, not a branch, which would be mispredicted half the time.
    base = (base + (half & -+(sorted[(base + half - 1) | 0] < value))) | 0;
  }
  return base;
}
