import { DAY_MS, formatDay, offsetText, pad } from '@spanwise/range-core/internal/calendar';

const TWO_DIGITS = /* @__PURE__ */ Array.from({ length: 60 }, (_, n) => pad(n));

// Instants are mostly written in order, so the day is most often the last one again.
let last = { day: NaN, text: '' };

function dateText(day: number): string {
  if (day !== last.day) {
    const text = formatDay(day);
    // Outside 0 to 9999, `Date` and Luxon read a year only with six digits.
    last = { day, text: text.length > 10 ? text[0] + text.slice(1).padStart(12, '0') : text };
  }
  return last.text;
}

function write(millis: number, offset: number, fractionOf: (millis: number) => string): string {
  // ISO 8601 cannot write the seconds in an offset of local mean time.
  const minutes = offset % 60_000 ? 0 : offset / 60_000;
  const wall = millis + minutes * 60_000;
  const day = Math.floor(wall / DAY_MS);
  const time = (wall - day * DAY_MS) | 0;
  const seconds = (time / 1000) | 0;
  const clock = `${TWO_DIGITS[(seconds / 3600) | 0]}:${TWO_DIGITS[((seconds / 60) | 0) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  return `${dateText(day)}T${clock}${fractionOf(time % 1000)}${offsetText(minutes)}`;
}

const fraction = (millis: number): string => `.${pad(millis, 3)}`;
const fractionIfAny = (millis: number): string => (millis === 0 ? '' : fraction(millis));

/**
 * An instant as ISO 8601 text at an offset, with milliseconds only if it has any. It is several
 * times faster than `toISOString`.
 */
export function isoText(millis: number, offset: number): string;
/** @deprecated The third argument says nothing; leave it out. */
export function isoText(millis: number, offset: number, isShort: true): string;
export function isoText(millis: number, offset: number): string {
  return write(millis, offset, fractionIfAny);
}

/** Like `isoText`, but always with milliseconds. */
export function fullIsoText(millis: number, offset: number): string {
  return write(millis, offset, fraction);
}
