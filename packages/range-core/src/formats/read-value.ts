import { readIsoTime } from '../calendar/iso-time.js';
import type { Key } from '../model/cut.js';
import { unsupported, type KeyedDomain } from '../model/domain.js';

function readNumber(text: string): number | undefined {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? +text : undefined;
}

// These are not methods of their domains, so that `range` alone brings no parser into a bundle.
const READERS: Partial<Record<string, (text: string) => unknown>> = {
  reals: readNumber,
  integers: readNumber,
  bigints: (text) => (/^[+-]?\d+$/.test(text) ? BigInt(text) : undefined),
  strings: String,
  instants(text) {
    const time = readIsoTime(text);
    if (!time || time.nanos) return undefined;
    // As for `Date`, a day alone is UTC. A time without an offset names no instant.
    return new Date(time.wall - (time.offset ?? (text.includes(':') ? NaN : 0)));
  },
};

/** The key of the value that `text` spells, or `undefined` if it spells none. */
export function readKey(domain: KeyedDomain, text: string): Key | undefined {
  if (domain.read) return domain.read(text);
  return domain.toKey((READERS[domain.name] ?? unsupported(domain, 'parse'))(text));
}
