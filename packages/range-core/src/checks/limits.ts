import { refuse } from './errors.js';
import { expectArgument } from './guards.js';

/** The most items that one call puts into an array. */
const MAX_ITEMS = 10_000_000;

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

/** The items of an iterable as an array, which must not be changed. A string is no list. */
export function listOf<I>(items: Iterable<I>): readonly I[] {
  if (Array.isArray(items)) return items as I[];
  expectArgument(typeof items === 'object' && items?.[Symbol.iterator], 'an iterable', items);
  const list: I[] = [];
  for (const item of items) expectCount(list.push(item));
  return list;
}
