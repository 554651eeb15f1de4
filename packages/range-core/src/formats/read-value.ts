import type { Key } from '../model/cut.js';
import { unsupported, type KeyedDomain, type Rounding } from '../model/domain.js';

/** The number that text spells in decimal digits, if it spells one. */
export function readNumber(text: string): number | undefined {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? +text : undefined;
}

// These are not methods of their domains, so that `range` alone brings no parser into a bundle.
const READERS: Partial<Record<string, (text: string) => unknown>> = {
  reals: readNumber,
  integers: readNumber,
  bigints: (text) => (/^[+-]?\d+$/.test(text) ? BigInt(text) : undefined),
  strings: String,
};

/** The key of the value that `text` spells, or `undefined` if it spells none. */
export function readKey(domain: KeyedDomain, text: string, round?: Rounding): Key | undefined {
  if (domain.read) return domain.read(text, round);
  return domain.toKey((READERS[domain.name] ?? unsupported(domain, 'parse'))(text));
}
