import { attempt, BoundedCache } from '@spanwise/range-core/internal/checks';
import { toFields } from '../amounts.js';
import type { Portion } from '../balance.js';
import { listFormat, unitFormat, WIDTHS, type Width } from '../intl.js';
import { SPARE_MONTHS, unitsForLocale } from '../locale-units.js';
import { settingsOf, type Settings } from '../options.js';
import { readAmounts } from '../read/grammar.js';
import { FIELDS, MONTHS } from '../units.js';

// Deriving a locale's words takes milliseconds, so those of the last few locales are kept.
const readers = /* @__PURE__ */ new BoundedCache<string, Settings>(32);
// The parsers read Latin digits only, so no choice of words helps text with these.
const OTHER_DIGITS = /[^\P{Nd}0-9]/u;

function readerOf(locale: string): Settings {
  return (
    readers.get(locale) ?? readers.remember(locale, settingsOf({ units: unitsForLocale(locale) }))
  );
}

function readsBack(text: string, shown: readonly Portion[], locale: string): boolean {
  const fields = attempt(() => toFields(readAmounts(text, readerOf(locale))));
  if (!fields) return false;
  return FIELDS.every((name, unit) => {
    const amount = shown.find((part) => part.unit === unit)?.amount ?? 0;
    return (fields[name] ?? 0) === amount;
  });
}

/** Writes one part as `Intl` does, without its sign. */
function localPart({ unit, amount }: Portion, width: Width, locale: string): string {
  return unitFormat(locale, FIELDS[unit], width).format(Math.abs(amount));
}

/** Writes one part in the first width, from `width` on, that cannot be taken for another unit. */
export function clearPart({ unit, amount }: Portion, width: Width, locale: string): string {
  const part = { unit, amount: Math.abs(amount) };
  const texts = WIDTHS.slice(WIDTHS.indexOf(width)).map((each) => localPart(part, each, locale));
  if (unit === MONTHS) texts.push(`${part.amount} ${SPARE_MONTHS}`);
  return texts.find((text) => readsBack(text, [part], locale)) ?? texts[0];
}

/**
 * Writes the parts as `Intl` does, unless that would not read back, as when one symbol is both the
 * months and the minutes. Then it takes longer words, and if need be plain spaces between them.
 */
export function writeInLanguage(
  shown: readonly Portion[],
  signs: readonly string[],
  width: Width,
  locale: string,
): string {
  const list = listFormat(locale, width);
  const signed = (write: (part: Portion) => string): string[] =>
    shown.map((part, i) => signs[i] + write(part));
  const usual = list.format(signed((part) => localPart(part, width, locale)));
  if (OTHER_DIGITS.test(usual) || readsBack(usual, shown, locale)) return usual;
  for (const wider of WIDTHS.slice(WIDTHS.indexOf(width))) {
    const parts = signed((part) => clearPart(part, wider, locale));
    const clear = [list.format(parts), parts.join(' ')].find((text) =>
      readsBack(text, shown, locale),
    );
    if (clear) return clear;
  }
  return usual;
}
