import { refuse } from './errors.js';

/** The most items that one call puts into an array. */
const MAX_ITEMS = 10_000_000;

/** The method by which Node's `console.log` asks a value to show itself. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Refuses an argument unless `condition` holds. */
export function expectArgument(
  condition: unknown,
  expected: string,
  given: unknown,
): asserts condition {
  if (!condition) refuse('INVALID_ARGUMENT', expected, given);
}

/** Whether the value is an object of fields: no array, `Date`, `Map` or range. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether the value is a `Date`, valid or not, from this realm or another. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

/** The options object, or an empty one if it was left out. */
export function optionsOf<O extends object>(options: O | undefined): Partial<O> {
  expectArgument(options === undefined || isRecord(options), 'an options object', options);
  return options ?? {};
}

/** A boolean option, false if it was left out. */
export function flagOf(name: string, value: unknown = false): boolean {
  expectArgument(typeof value === 'boolean', `true or false for ${name}`, value);
  return value;
}

/** An option that must be one of a few values. */
export function choiceOf<C>(name: string, value: unknown, choices: readonly C[]): C {
  if (choices.includes(value as C)) return value as C;
  return refuse('INVALID_ARGUMENT', `one of ${choices.join(' ').trim()} for ${name}`, value);
}

/** A callback, checked before any work is done. */
export function functionOf<F>(value: F): F {
  expectArgument(typeof value === 'function', 'a function', value);
  return value;
}

/** The items of an iterable as an array, which must not be changed. A string is no list. */
export function listOf<I>(items: Iterable<I>): readonly I[] {
  if (Array.isArray(items)) return items as I[];
  expectArgument(typeof items === 'object' && items?.[Symbol.iterator], 'an iterable', items);
  const list: I[] = [];
  for (const item of items) expectCount(list.push(item));
  return list;
}

/** Refuses to build an array of more than `MAX_ITEMS` items. */
export function expectCount(count: number): void {
  if (count > MAX_ITEMS) refuse('TOO_LARGE', `at most ${MAX_ITEMS} items`, count);
}

/** A count or amount, refused if it is finite but too large to be exact. */
export function exact(amount: number): number {
  if (Math.abs(amount) >= 2 ** 53 && isFinite(amount)) {
    refuse('OUT_OF_RANGE', 'a result below 2^53', amount);
  }
  return amount;
}

/** Refuses input to a parser that is not text, or is longer than `limit`. */
export function expectText(text: unknown, limit: number): asserts text is string {
  expectArgument(typeof text === 'string', 'text', text);
  if (text.length > limit) refuse('TOO_LARGE', `at most ${limit} characters`, text, limit);
}
