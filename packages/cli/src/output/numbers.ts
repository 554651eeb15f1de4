const FORMAT = new Intl.NumberFormat('en', { maximumSignificantDigits: 15 });

/** A number with its thousands grouped, and without the dust of binary arithmetic. */
export function plainAmount(amount: number): string {
  return FORMAT.format(amount);
}

/** `1 range`, `2 ranges`. */
export function counted(count: number, noun: string): string {
  return `${plainAmount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A sum that carries what each addition rounds off, so that a long column does not drift. */
export function sumOf(amounts: Iterable<number>): number {
  let [sum, lost] = [0, 0];
  for (const amount of amounts) {
    const next = sum + amount;
    lost += Math.abs(sum) >= Math.abs(amount) ? sum - next + amount : amount - next + sum;
    sum = next;
  }
  return Number.isInteger(sum + lost) ? sum + lost : Number((sum + lost).toPrecision(15));
}
