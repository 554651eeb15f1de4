import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { ENGLISH, FIELDS, type DurationUnit, type UnitTable } from './units.js';

/** The widths in which `Intl` writes a unit. */
export type Width = 'long' | 'short' | 'narrow';

// One number for each plural form that any language has.
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1.5, 1e6];
const SYMBOLS: UnitTable = {
  d: 'days',
  h: 'hours',
  min: 'minutes',
  s: 'seconds',
  ms: 'milliseconds',
};

/** A locale that `Intl` has data for. Left to itself, it would fall back to the system's. */
export function knownLocale(locale: unknown): string {
  expectArgument(typeof locale === 'string', 'a locale such as de', locale);
  let known: string | undefined;
  try {
    [known] = Intl.NumberFormat.supportedLocalesOf(locale);
  } catch {
    // A malformed tag is refused below, like an unknown one.
  }
  return known ?? refuse('INVALID_ARGUMENT', 'a locale that Intl knows', locale);
}

/** Writes numbers of one unit. */
export function unitFormat(
  locale: string,
  unit: DurationUnit,
  unitDisplay: Width,
): Intl.NumberFormat {
  return new Intl.NumberFormat(locale, {
    style: 'unit',
    unit: unit.slice(0, -1),
    unitDisplay,
    useGrouping: false,
    maximumFractionDigits: 6,
  });
}

/** Joins the parts of a duration. */
export function listFormat(locale: string, style: Width): Intl.ListFormat {
  return new Intl.ListFormat(locale, { type: 'unit', style });
}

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
  if (meanings.has('m')) learn('m', FIELDS[ENGLISH.get('m') as number]);
  // A word with two meanings is left out, so that text which uses it is refused.
  const clear = [...meanings]
    .filter(([, units]) => units.size === 1)
    .map(([word, [unit]]) => [word, unit] as const);
  const symbols = Object.entries(SYMBOLS).filter(([symbol]) => !meanings.has(symbol));
  return Object.fromEntries([...symbols, ...clear]);
}
