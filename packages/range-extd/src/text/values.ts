import { digitsAt, pad } from '@spanwise/range-core/internal/calendar';
import { type Expected, refuse } from '@spanwise/range-core/internal/checks';
import { readKey } from '@spanwise/range-core/internal/formats';
import type { Key, KeyedDomain, Rounding } from '@spanwise/range-core/internal/model';
import { isRounded, isSameDecimal, isWhole, SAFE_DIGITS } from './decimal.js';
import { endOfWords, startOfWords, unquote, type Place } from './scan.js';

/** A date or timestamp of PostgreSQL's with its year as ISO 8601 has it. Other text is kept. */
function withIsoYear(text: string): string {
  if (text[4] === '-' && text[text.length - 1] !== 'C') return text;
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
  const position = startOfWords(text, ...second);
  refuse('INVALID_TEXT', 'ends that stay apart when rounded to doubles', [a, b], position);
}

/** Whether text is a word or a sign for this infinity. */
export function spellsInfinity(raw: string, infinity: number): boolean {
  return (infinity < 0 ? /^-(∞|inf(inity)?)$/i : /^\+?(∞|inf(inity)?)$/i).test(raw);
}

/** The key of the end between two places of a text; `infinity` if it is left out or spelled so. */
export function readEnd(
  domain: KeyedDomain,
  text: string,
  place: Place,
  infinity: number,
  round?: Rounding,
): Key {
  // A few plain digits are the commonest end. They add up exactly, and need no other check.
  const length = place[1] - place[0];
  if (domain.isStoredAsNumber && length > 0 && length <= SAFE_DIGITS) {
    const whole = digitsAt(text, place[0], place[1]);
    if (whole >= 0) return whole;
  }
  const from = startOfWords(text, place[0], place[1]);
  const raw = text.slice(from, endOfWords(text, from, place[1]));
  // Most values begin with a digit or a quote, and are spared the pattern.
  const isValue = (raw[0] >= '0' && raw[0] <= '9') || raw[0] === '"';
  if (raw === '' || (!isValue && spellsInfinity(raw, infinity))) return infinity;
  return (
    readValue(domain, raw, round) ?? refuse('INVALID_TEXT', expectedOf(domain, raw), raw, from)
  );
}

/** What was expected in place of text that spells no value. */
function expectedOf(domain: KeyedDomain, raw: string): Expected {
  if (domain.epochUnit === 'millisecond' && readValue(domain, raw, 'floor') !== undefined)
    return {
      option: 'round',
      words: (set) =>
        `whole milliseconds, ${set('floor')}, or { domain: temporal(Temporal.Instant) }`,
    };
  const expected = domain.expectedText ?? domain.expected;
  if (domain.isStoredAsNumber && /^"?\d{4}-\d\d-\d\d/.test(raw))
    return {
      option: 'domain',
      words: () => `${expected}, or { domain: isoTimes } or { domain: days } for dates`,
    };
  return domain.isStoredAsNumber ? `${expected} that needs no rounding` : expected;
}
