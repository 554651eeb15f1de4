import { pad } from '@spanwise/range-core/internal/calendar';
import type { Width } from '../intl.js';
import { FIELDS, HOURS, MILLISECONDS, MINUTES, SECONDS, YEARS } from '../units.js';
import { clearPart, writeInLanguage } from './other-languages.js';
import type { Shown } from './shown.js';

// English is fixed here, not taken from Intl, whose narrow `m` is both a month and a minute.
const NARROW = ['y', 'mo', 'w', 'd', 'h', 'm', 's', 'ms'];
const SHORT = ['yr', 'mo', 'wk', 'day', 'hr', 'min', 'sec', 'ms'];
const ISO_LETTERS = 'YMWDHMSS';

function decimal(amount: number): string {
  if (Number.isInteger(amount)) return String(Math.abs(amount));
  return Math.abs(amount)
    .toFixed(6)
    .replace(/\.?0+$/, '');
}

function englishUnit({ unit, amount }: Shown, previous: Shown | undefined, width: Width): string {
  // After years, a bare `m` would read as months.
  if (width === 'narrow')
    return unit === MINUTES && previous?.unit === YEARS ? 'min' : NARROW[unit];
  const word = width === 'long' ? FIELDS[unit].slice(0, -1) : SHORT[unit];
  const isPlural = Math.abs(amount) !== 1 && (width === 'long' || unit < HOURS);
  return ` ${word}${isPlural ? 's' : ''}`;
}

/** A sign for each amount if any is negative, but no plus in front. */
function ownSigns(amounts: readonly number[]): string[] {
  const hasNegative = amounts.some((amount) => amount < 0);
  return amounts.map((amount, i) => {
    if (amount < 0) return '-';
    return hasNegative && i > 0 ? '+' : '';
  });
}

/** Whether one minus in front can stand for the signs of all the parts. */
function isAllNegative(shown: readonly Shown[]): boolean {
  return shown.some(({ amount }) => amount < 0) && shown.every(({ amount }) => amount <= 0);
}

function writeParts(
  shown: readonly Shown[],
  signs: string[],
  width: Width,
  locale: string | undefined,
): string[] {
  return shown.map((part, i) => {
    if (locale) return signs[i] + clearPart(part, width, locale);
    return signs[i] + decimal(part.amount) + englishUnit(part, shown[i - 1], width);
  });
}

/** Writes `1h 30m`, `1 hr 30 min` or `1 hour 30 minutes`; in English unless there is a locale. */
export function writeWords(
  shown: readonly Shown[],
  width: Width,
  locale: string | undefined,
): string {
  const signs = isAllNegative(shown)
    ? shown.map((_, i) => (i === 0 ? '-' : ''))
    : ownSigns(shown.map(({ amount }) => amount));
  if (locale) return writeInLanguage(shown, signs, width, locale);
  return writeParts(shown, signs, width, locale).join(' ');
}

/** Folds the milliseconds into the seconds, as clocks and ISO 8601 have them. */
function withSeconds(shown: readonly Shown[]): Shown[] {
  const large = shown.filter(({ unit }) => unit < SECONDS);
  if (large.length === shown.length) return large;
  let millis = 0;
  for (const { unit, amount } of shown) {
    if (unit === SECONDS) millis += amount * 1000;
    if (unit === MILLISECONDS) millis += amount;
  }
  return [...large, { unit: MILLISECONDS, amount: millis }];
}

// Seconds are written from whole milliseconds and their fraction, since a division would round.
function secondsText(millis: number): string {
  const [whole, fraction] = Math.abs(millis).toFixed(6).padStart(11, '0').split('.');
  return `${whole.slice(0, -3)}.${whole.slice(-3)}${fraction}`.replace(/\.?0*$/, '');
}

/** Writes `1:30:00`, after any larger units in words, as Python does: `2 days, 1:30:00`. */
export function writeClock(shown: readonly Shown[], locale: string | undefined): string {
  const large = shown.filter(({ unit }) => unit < HOURS);
  const time = withSeconds(shown.filter(({ unit }) => unit >= HOURS));
  const timeAmount = time.find(({ amount }) => amount !== 0)?.amount ?? 0;
  const signs = ownSigns([...large.map(({ amount }) => amount), timeAmount]);
  const fields = time.map(({ unit, amount }, i) => {
    if (unit !== MILLISECONDS) return pad(amount, i === 0 ? 1 : 2);
    const needsZero = i > 0 && Math.abs(amount) < 10_000;
    return (needsZero ? '0' : '') + secondsText(amount);
  });
  const clock = signs[large.length] + fields.join(':');
  return [...writeParts(large, signs, 'long', locale), clock].join(', ');
}

/** Writes `PT1H30M`. */
export function writeIso(shown: readonly Shown[]): string {
  const parts = withSeconds(shown);
  const isNegative = isAllNegative(parts);
  let date = '';
  let time = '';
  for (const { unit, amount } of parts) {
    const sign = amount < 0 && !isNegative ? '-' : '';
    const digits = unit === MILLISECONDS ? secondsText(amount) : String(Math.abs(amount));
    const text = sign + digits + ISO_LETTERS[unit];
    if (unit < HOURS) date += text;
    else time += text;
  }
  return `${isNegative ? '-' : ''}P${date}${time ? `T${time}` : ''}`;
}
