import { pad } from '@spanwise/range-core/internal/calendar';
import type { Portion } from '../balance.js';
import type { Width } from '../intl.js';
import { HOURS, MILLISECONDS, MINUTES, SECONDS, YEARS } from '../units.js';
import { clearPart, writeInLanguage } from './other-languages.js';

// English is fixed here, not taken from Intl, whose narrow `m` is both a month and a minute.
// Each word has the space that stands before it.
const NARROW = ['y', 'mo', 'w', 'd', 'h', 'm', 's', 'ms'];
const SINGULAR = {
  short: [' yr', ' mo', ' wk', ' day', ' hr', ' min', ' sec', ' ms'],
  long: [' year', ' month', ' week', ' day', ' hour', ' minute', ' second', ' millisecond'],
};
const PLURAL = {
  short: [' yrs', ' mos', ' wks', ' days', ' hr', ' min', ' sec', ' ms'],
  long: [' years', ' months', ' weeks', ' days', ' hours', ' minutes', ' seconds', ' milliseconds'],
};
const ISO_LETTERS = 'YMWDHMSS';

function decimal(amount: number): string {
  if (Number.isInteger(amount)) return String(Math.abs(amount));
  return Math.abs(amount)
    .toFixed(6)
    .replace(/\.?0+$/, '');
}

function englishUnit(
  { unit, amount }: Portion,
  previous: Portion | undefined,
  width: Width,
): string {
  // After years, a bare `m` would read as months.
  if (width === 'narrow')
    return unit === MINUTES && previous?.unit === YEARS ? 'min' : NARROW[unit];
  const words = Math.abs(amount) === 1 ? SINGULAR : PLURAL;
  return width === 'long' ? words.long[unit] : words.short[unit];
}

function englishPart(part: Portion, previous: Portion | undefined, width: Width): string {
  return decimal(part.amount) + englishUnit(part, previous, width);
}

/** Which parts have a sign: none, the first for all of them, or each its own. */
type Signing = 'none' | 'first' | 'each';

function signingOf(shown: readonly Portion[]): Signing {
  if (!shown.some(({ amount }) => amount < 0)) return 'none';
  return shown.some(({ amount }) => amount > 0) ? 'each' : 'first';
}

function signOf(amount: number, index: number, signing: Signing): string {
  if (signing === 'none') return '';
  if (signing === 'first') return index === 0 ? '-' : '';
  if (amount < 0) return '-';
  return index === 0 ? '' : '+';
}

/** Writes `1h 30m`, `1 hr 30 min` or `1 hour 30 minutes`; in English unless there is a locale. */
export function writeWords(
  shown: readonly Portion[],
  width: Width,
  locale: string | undefined,
): string {
  const signing = signingOf(shown);
  if (locale) {
    const signs = shown.map(({ amount }, i) => signOf(amount, i, signing));
    return writeInLanguage(shown, signs, width, locale);
  }
  // The commonest call of the package, so it makes no list of pieces to join.
  let text = '';
  let previous: Portion | undefined;
  for (let i = 0; i < shown.length; i++) {
    const part = shown[i];
    const lead = (previous ? ' ' : '') + signOf(part.amount, i, signing);
    text += lead + englishPart(part, previous, width);
    previous = part;
  }
  return text;
}

/** Folds the milliseconds into the seconds, as clocks and ISO 8601 have them. */
function withSeconds(shown: readonly Portion[]): Portion[] {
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
export function writeClock(shown: readonly Portion[], locale: string | undefined): string {
  const large = shown.filter(({ unit }) => unit < HOURS);
  const time = withSeconds(shown.filter(({ unit }) => unit >= HOURS));
  const timeAmount = time.find(({ amount }) => amount !== 0)?.amount ?? 0;
  // The reader takes the comma before a clock to mean that each part has its own sign.
  const signing = signingOf(shown) === 'none' ? 'none' : 'each';
  const words = large.map((part, i) => {
    const text = locale ? clearPart(part, 'long', locale) : englishPart(part, undefined, 'long');
    return signOf(part.amount, i, signing) + text;
  });
  const fields = time.map(({ unit, amount }, i) => {
    if (unit !== MILLISECONDS) return pad(amount, i === 0 ? 1 : 2);
    const needsZero = i > 0 && Math.abs(amount) < 10_000;
    return (needsZero ? '0' : '') + secondsText(amount);
  });
  const clock = signOf(timeAmount, large.length, signing) + fields.join(':');
  return [...words, clock].join(', ');
}

/** Writes `PT1H30M`. */
export function writeIso(shown: readonly Portion[]): string {
  const parts = withSeconds(shown);
  const isNegative = signingOf(parts) === 'first';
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
