import { knownLocale, listFormat, unitFormat, type Width } from './intl.js';
import { FIELDS, type DurationUnit, type UnitTable } from './units.js';

// One number for each plural form that any language has.
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1.5, 1e6];
const SYMBOLS: UnitTable = {
  d: 'days',
  h: 'hours',
  min: 'minutes',
  s: 'seconds',
  ms: 'milliseconds',
};

function wordsOf(locale: string, unit: DurationUnit, width: Width): string[] {
  const format = unitFormat(locale, unit, width);
  return SAMPLES.flatMap((sample) => {
    const parts = format.formatToParts(sample);
    const last = parts[parts.length - 1];
    // Only a word that follows its number can be read.
    const follows = last.type === 'unit' && parts.some(({ type }) => type === 'integer');
    return follows ? [last.value.toLowerCase().replace(/\.$/, '')] : [];
  });
}

/** The unit words of a language, taken from `Intl`, for the `units` option of the parsers. */
export function unitsForLocale(locale: string): UnitTable {
  const known = knownLocale(locale);
  const meanings = new Map<string, Set<UnitTable[string]>>();
  const learn = (word: string, meaning: UnitTable[string]): void => {
    if (word) meanings.set(word, (meanings.get(word) ?? new Set<UnitTable[string]>()).add(meaning));
  };
  for (const width of ['long', 'short', 'narrow'] as const) {
    for (const unit of FIELDS) for (const word of wordsOf(known, unit, width)) learn(word, unit);
    for (const { type, value } of listFormat(known, width).formatToParts(['1', '2', '3'])) {
      if (type === 'literal') learn(value.replace(/[\s,]/g, '').toLowerCase(), 'and');
    }
  }
  // `m` stands for months in many languages, and yet their speakers write `1h30m`.
  if (meanings.has('m')) learn('m', 'minutes');
  // A word with two meanings is left out, so that text which uses it is refused.
  const clear = [...meanings]
    .filter(([, units]) => units.size === 1)
    .map(([word, [unit]]) => [word, unit] as const);
  const symbols = Object.entries(SYMBOLS).filter(([symbol]) => !meanings.has(symbol));
  return Object.fromEntries([...symbols, ...clear]);
}
