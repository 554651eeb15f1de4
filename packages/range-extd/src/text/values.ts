import { refuse } from '@spanwise/range-core/internal/checks';
import { readKey } from '@spanwise/range-core/internal/formats';
import type { Key, KeyedDomain } from '@spanwise/range-core/internal/model';
import { isRounded, isSameDecimal, isWhole } from './decimal.js';
import { withIsoYear } from './postgres.js';
import { trimmed, unquote, type Place } from './scan.js';

/** The key of a value that may be in quotes, or `undefined` if the text spells none exactly. */
export function readValue(domain: KeyedDomain, raw: string): Key | undefined {
  const text = unquote(raw);
  const key = readKey(domain, domain.epochUnit ? withIsoYear(text) : text);
  if (key === undefined || !domain.isStoredAsNumber) return key;
  if (!isRounded(text, key as number)) return key;
  // Among reals, a fraction goes to the nearest double.
  return domain.isReal && !isWhole(text) ? key : undefined;
}

/** Refuses two ends that were read as one key, although their text spells two numbers. */
export function expectApart(domain: KeyedDomain, text: string, first: Place, second: Place): void {
  if (!domain.isReal) return;
  const [a, b] = [first, second].map((place) => unquote(text.slice(...place).trim()));
  if (isSameDecimal(a, b)) return;
  const [position] = trimmed(text, ...second);
  refuse('INVALID_TEXT', 'ends that stay apart when rounded to doubles', [a, b], position);
}

/** The key of the end between two places of a text; `infinity` if it is left out or spelled so. */
export function readEnd(domain: KeyedDomain, text: string, place: Place, infinity: number): Key {
  const [from, to] = trimmed(text, ...place);
  const raw = text.slice(from, to);
  if (!raw || (infinity < 0 ? /^-(∞|inf(inity)?)$/i : /^\+?(∞|inf(inity)?)$/i).test(raw))
    return infinity;
  const expected =
    domain.epochUnit === 'millisecond' ? 'an ISO 8601 time with an offset' : domain.expected;
  return (
    readValue(domain, raw) ??
    refuse('INVALID_TEXT', `${expected} that needs no rounding`, raw, from)
  );
}
