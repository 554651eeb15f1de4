import { expectArgument } from '../../checks/guards.js';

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
