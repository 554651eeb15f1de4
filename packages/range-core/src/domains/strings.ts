import { refuse } from '../checks/errors.js';
import type { Cut, Key } from '../model/cut.js';
import {
  createDomain,
  type Domain,
  type KeyedDomain,
  type Stride,
  withAdvice,
} from '../model/domain.js';
import { countedStride } from '../model/iteration/stride.js';
import { turn, turnsBetween, wheelOf } from './odometer.js';

/** Walks like an odometer, or through the code units between two single characters. */
export function walkStrings(
  domain: KeyedDomain,
  lower: Cut,
  upper: Cut,
  by?: number | bigint,
): Stride {
  const begin = lower.key as string;
  const end = upper.key as string;
  const isSingle = begin.length === 1 && end.length === 1;
  const code = begin.charCodeAt(0);
  const turns = isSingle ? end.charCodeAt(0) - code : turnsTo(begin, upper.key);
  if (isNaN(turns))
    refuse('UNSUPPORTED', withAdvice('strings of one length and shape', domain), [begin, end]);
  return countedStride(turns + upper.side - lower.side, by, (offset) =>
    isSingle ? String.fromCharCode(code + offset + lower.side) : turn(begin, offset + lower.side),
  );
}

/**
 * The domain of strings, in the order of `<`. It is their default. A range of them iterates like an
 * odometer if its ends have the same length, or it has no end.
 *
 * @example
 * ```ts
 * range('ay', 'ba', { domain: strings }).toArray(); // => [ 'ay', 'az', 'ba' ]
 * ```
 */
export const strings: Domain<string> = createDomain({
  name: 'strings',
  expected: 'a string',
  toKey: (value) => (typeof value === 'string' ? value : undefined),
  stride: walkStrings,
});

/** How many turns lead to an end, which may be missing; `NaN` if none do. */
function turnsTo(begin: string, end: Key): number {
  if (end !== Infinity) return turnsBetween(begin, end as string);
  return begin.split('').some(wheelOf) ? Infinity : NaN;
}
