import { take } from '@spanwise/range-core/internal/iteration';

const SHOWN = 100;

/** The first items of a collection, for `console.log`. */
export function preview<I>(items: Iterable<I>, size: number, show: (item: I) => string): string {
  const shown = take(items, SHOWN).map((item) => show(item));
  return `{${shown.join(', ')}${size > SHOWN ? `, … ${size - SHOWN} more` : ''}}`;
}
