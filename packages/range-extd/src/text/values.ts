import { pad } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { readKey } from '@spanwise/range-core/internal/formats';
import type { Key, KeyedDomain, Rounding } from '@spanwise/range-core/internal/model';
import { isRounded, isSameDecimal, isWhole } from './decimal.js';
import { trimmed, unquote, type Place } from './scan.js';

/** A date or timestamp of PostgreSQL's with its year as ISO 8601 has it. Other text is kept. */
function withIsoYear(text: string): string {
  const [, year, rest, era] = /^(\d{4,})(-.*?)( BC)?$/.exec(text) ?? [];
  if (era) return `-${pad(1 - +year, 4)}${rest}`;
  return year?.length > 4 ? `+${text}` : text;
}

/** The key of a value that may be in quotes, or `undefined` if the text spells none exactly. */
export function readValue(domain: KeyedDomain, raw: string, round?: Rounding): Key | undefined {
  const text = unquote(raw);
  const key = readKey(domain, domain.epochUnit || domain.timeAt ? withIsoYear(text) : text, round);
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
export function readEnd(
  domain: KeyedDomain,
  text: string,
  place: Place,
  infinity: number,
  round?: Rounding,
): Key {
  const [from, to] = trimmed(text, ...place);
  const raw = text.slice(from, to);
  if (!raw || (infinity < 0 ? /^-(∞|inf(inity)?)$/i : /^\+?(∞|inf(inity)?)$/i).test(raw))
    return infinity;
  return (
    readValue(domain, raw, round) ?? refuse('INVALID_TEXT', expectedOf(domain, raw), raw, from)
  );
}

/** What was expected in place of text that spells no value. */
function expectedOf(domain: KeyedDomain, raw: string): string {
  if (domain.epochUnit === 'millisecond' && readValue(domain, raw, 'floor') !== undefined)
    return "whole milliseconds, { round: 'floor' }, or { domain: temporal(Temporal.Instant) }";
  const expected = domain.expectedText ?? domain.expected;
  return domain.isStoredAsNumber ? `${expected} that needs no rounding` : expected;
}
