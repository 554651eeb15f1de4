import { type Expected, refuse, refuseBriefly } from './errors.js';

/** Refuses an argument unless `condition` holds. */
export function expectArgument(
  condition: unknown,
  expected: Expected,
  given: unknown,
): asserts condition {
  if (!condition) refuse('INVALID_ARGUMENT', expected, given);
}

/** Whether the value is an object of fields: no array, `Date`, `Map` or range. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  // Every call checks its options, and asking for an object's tag costs more than some whole calls.
  const given = value as object | null | undefined;
  if (given?.constructor === Object && !(Symbol.toStringTag in given)) return true;
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether the value is an object literal, of this realm or another: no instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * The options object, or an empty one if it was left out. A name that is not among those `known` is
 * refused, since a misspelt option would otherwise change the answer in silence.
 */
export function optionsOf<O extends object>(
  options: O | undefined,
  known: readonly string[],
): Partial<O> {
  if (options === undefined) return {};
  if (!isRecord(options)) refuseBriefly('INVALID_ARGUMENT', 'an options object', options);
  for (const name in options) {
    if (!known.includes(name))
      refuseBriefly('INVALID_ARGUMENT', `one of the options ${known.join(', ')}`, name, name);
  }
  return options;
}

/** A boolean option, false if it was left out. */
export function flagOf(name: string, value: unknown = false): boolean {
  if (typeof value === 'boolean') return value;
  return refuseOption(name, 'true or false', value);
}

/** An option that must be one of a few values. */
export function choiceOf<C>(name: string, value: unknown, choices: readonly C[]): C {
  if (choices.includes(value as C)) return value as C;
  return refuseOption(name, `one of ${choices.join(' ').trim()}`, value);
}

/** Refuses the value of an option. */
export function refuseOption(option: string, expected: string, given: unknown): never {
  return refuse('INVALID_ARGUMENT', { option, words: (set) => `${expected} for ${set()}` }, given);
}

/** A callback, checked before any work is done. */
export function functionOf<F>(value: F): F {
  expectArgument(typeof value === 'function', 'a function', value);
  return value;
}
