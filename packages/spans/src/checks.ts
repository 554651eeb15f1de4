import { refuseBriefly } from '@spanwise/range-core/internal/checks';

/** Refuses the value of an option. */
export function refuseOption(option: string, expected: string, given: unknown): never {
  return refuseBriefly('INVALID_ARGUMENT', `${expected} for { ${option} }`, given, option);
}

/** Refuses an option that is given, and is not of a type. */
export function expectType(option: string, type: 'boolean' | 'function', given: unknown): void {
  if (given !== undefined && typeof given !== type) refuseOption(option, `a ${type}`, given);
}

/** Refuses a count that is past a limit. */
export function expectAtMost(limit: number, what: string, count: number): void {
  if (count > limit) refuseBriefly('TOO_LARGE', `at most ${limit} ${what}`, count);
}

/** The names of the options that every function takes. */
export const READ_OPTIONS = ['spanOf', 'includeEnd'];
