import type { Domain } from '../model/domain.js';
import { numericDomain } from '../model/numeric-domain.js';
import { turn } from './odometer.js';

// Eleven Zs: the longest run of letters whose every value has a safe integer.
const LAST_KEY = 3_817_158_266_467_286;

function toKey(value: unknown): number | undefined {
  if (typeof value !== 'string' || !/^[A-Z]{1,11}$/.test(value)) return undefined;
  return [...value].reduce((key, letter) => key * 26 + letter.charCodeAt(0) - 64, 0);
}

const fromKey = (key: number): string => turn('A', key - 1);

/**
 * The domain of `A` to `Z`, then `AA`, `AB` and so on, like the columns of a spreadsheet. It is
 * discrete.
 *
 * @example
 * ```ts
 * range('Y', 'AB', { domain: letters }).toArray(); // => [ 'Y', 'Z', 'AA', 'AB' ]
 * ```
 */
export const letters: Domain<string> = numericDomain(1, LAST_KEY, {
  name: 'letters',
  expected: '1 to 11 capital letters',
  isDiscrete: true,
  min: 1,
  toKey,
  fromKey,
  write: fromKey,
  read: toKey,
});
