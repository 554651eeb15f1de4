import { pad } from '@spanwise/range-core/internal/calendar';
import { listFormat, unitFormat, type Width } from './locale.js';
import { FIELDS, HOURS, MILLISECONDS, MINUTES, SECONDS, YEARS } from './units.js';

/** A number of one unit, to be written. */
export type Shown = readonly [unit: number, amount: number];

// English is fixed here, not taken from Intl, whose narrow `m` is both a month and a minute.
const NARROW = ['y', 'mo', 'w', 'd', 'h', 'm', 's', 'ms'];
const SHORT = ['yr', 'mo', 'wk', 'day', 'hr', 'min', 'sec', 'ms'];

function decimal(amount: number, digits: number): string {
  if (Number.isInteger(amount)) return String(Math.abs(amount));
  return Math.abs(amount)
    .toFixed(digits)
    .replace(/\.?0+$/, '');
}

function englishUnit([unit, amount]: Shown, previous: Shown | undefined, width: Width): string {
  // After years, a bare `m` would read as months.
  if (width === 'narrow') return unit === MINUTES && previous?.[0] === YEARS ? 'min' : NARROW[unit];
  const word = width === 'long' ? FIELDS[unit].slice(0, -1) : SHORT[unit];
  const isPlural = Math.abs(amount) !== 1 && (width === 'long' || unit < HOURS);
  return ` ${word}${isPlural ? 's' : ''}`;
}

/** The sign of each part: one in front if they all agree, or else one for each. */
function signsOf(amounts: number[], isEachOwn: boolean): string[] {
  const isNegative = amounts.some((amount) => amount < 0);
  const isMixed = isNegative && (isEachOwn || amounts.some((amount) => amount > 0));
  return amounts.map((amount, i) =>
    isMixed ? (amount < 0 ? '-' : i ? '+' : '') : isNegative && !i ? '-' : '',
  );
}

function writeParts(
  shown: readonly Shown[],
  signs: string[],
  width: Width,
  locale: string | undefined,
): string[] {
  return shown.map((part, i) => {
    const [unit, amount] = part;
    if (locale) return signs[i] + unitFormat(locale, FIELDS[unit], width).format(Math.abs(amount));
    return signs[i] + decimal(amount, 6) + englishUnit(part, shown[i - 1], width);
  });
}

/** Writes `1h 30m`, `1 hr 30 min` or `1 hour 30 minutes`; in English unless there is a locale. */
export function writeWords(
  shown: readonly Shown[],
  width: Width,
  locale: string | undefined,
): string {
  const parts = writeParts(
    shown,
    signsOf(
      shown.map(([, amount]) => amount),
      false,
    ),
    width,
    locale,
  );
  return locale ? listFormat(locale, width).format(parts) : parts.join(' ');
}

/** Folds the milliseconds into the seconds, as clocks and ISO 8601 have them. */
function withSeconds(shown: readonly Shown[]): Shown[] {
  const small = shown.filter(([unit]) => unit >= SECONDS);
  const millis = small.reduce(
    (sum, [unit, amount]) => sum + amount * (unit === MILLISECONDS ? 1 : 1000),
    0,
  );
  return [
    ...shown.filter(([unit]) => unit < SECONDS),
    ...(small.length ? [[MILLISECONDS, millis] as const] : []),
  ];
}

// Seconds are written from whole milliseconds and their fraction, since a division would round.
function secondsText(millis: number): string {
  const [whole, fraction] = Math.abs(millis).toFixed(6).padStart(11, '0').split('.');
  return `${whole.slice(0, -3)}.${whole.slice(-3)}${fraction}`.replace(/\.?0*$/, '');
}

/** Writes `1:30:00`, after any larger units in words, as Python does: `2 days, 1:30:00`. */
export function writeClock(shown: readonly Shown[], locale: string | undefined): string {
  const large = shown.filter(([unit]) => unit < HOURS);
  const time = withSeconds(shown.filter(([unit]) => unit >= HOURS));
  const signs = signsOf(
    [...large.map(([, amount]) => amount), time.find(([, amount]) => amount)?.[1] ?? 0],
    true,
  );
  const digits = time.map(([unit, amount], i) => {
    if (unit === MILLISECONDS)
      return (i && Math.abs(amount) < 10_000 ? '0' : '') + secondsText(amount);
    return pad(amount, i ? 2 : 1);
  });
  return [...writeParts(large, signs, 'long', locale), signs[large.length] + digits.join(':')].join(
    ', ',
  );
}

/** Writes `PT1H30M`. */
export function writeIso(shown: readonly Shown[]): string {
  const parts = withSeconds(shown);
  const isNegative =
    parts.some(([, amount]) => amount < 0) && parts.every(([, amount]) => amount <= 0);
  const [date, time] = [false, true].map((isTime) =>
    parts
      .filter(([unit]) => unit >= HOURS === isTime)
      .map(
        ([unit, amount]) =>
          (amount < 0 && !isNegative ? '-' : '') +
          (unit === MILLISECONDS ? secondsText(amount) : Math.abs(amount)) +
          'YMWDHMSS'[unit],
      )
      .join(''),
  );
  return `${isNegative ? '-' : ''}P${date}${time && 'T'}${time}`;
}
