import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import type { DurationUnit } from './units.js';

/** The widths in which `Intl` writes a unit. */
export const WIDTHS = ['narrow', 'short', 'long'] as const;

/** One of those widths. */
export type Width = (typeof WIDTHS)[number];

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

/** Whether a known locale is a kind of English. */
export function isEnglish(locale: string): boolean {
  return locale.split('-')[0] === 'en';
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
