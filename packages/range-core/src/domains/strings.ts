import { createScale, type Domain } from '../domain.js';
import { refuse } from '../errors.js';
import { countedStride } from '../stride.js';
import { turn, turnsBetween, wheelOf } from './odometer.js';

/**
 * Strings, by code unit. Dense, but iterates like an odometer (`az`, `ba`) where the ends are of
 * one length or there is no end. The default for `string`.
 */
export const strings: Domain<string> = createScale({
  name: 'strings',
  expected: 'a string',
  toKey: (value) => (typeof value === 'string' ? value : undefined),
  stride({ lower, upper }, by) {
    const [begin, end] = [lower.key as string, upper.key as string];
    const code = begin.charCodeAt(0);
    const isSingle = begin.length === 1 && end.length === 1;
    const endless = begin.split('').some(wheelOf) ? Infinity : NaN;
    const turns = isSingle
      ? end.charCodeAt(0) - code
      : upper.key === Infinity
        ? endless
        : turnsBetween(begin, end);
    if (isNaN(turns)) refuse('UNSUPPORTED', 'strings of one length and shape', [begin, end]);
    return countedStride(turns + upper.side - lower.side, by, (offset) =>
      isSingle ? String.fromCharCode(code + offset + lower.side) : turn(begin, offset + lower.side),
    );
  },
});
