import { DAY_MS, modulo } from './civil.js';
import { formatDay, pad } from './iso-day.js';
import { offsetText, type WrittenTime } from './iso-time.js';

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

/** Milliseconds since midnight as `HH:MM:SS`. */
export function clockText(millis: number): string {
  const seconds = (millis / 1000) | 0;
  return `${TWO_DIGITS[(seconds / 3600) | 0]}:${TWO_DIGITS[((seconds / 60) | 0) % 60]}:${TWO_DIGITS[seconds % 60]}`;
}

/** The fraction of a second with no trailing zero: `.5`, `.000001` or nothing. */
export function fractionText(millis: number, nanos = 0): string {
  return `.${pad(millis, 3)}${pad(nanos, 6)}`.replace(/\.?0*$/, '');
}

/** A wall time up to its seconds. */
function wallText(wall: number): string {
  const day = Math.floor(wall / DAY_MS);
  return `${dateText(day)}T${clockText((wall - day * DAY_MS) | 0)}`;
}

function write(millis: number, offset: number, fraction: string): string {
  // ISO 8601 cannot write the seconds in an offset of local mean time.
  const minutes = offset % 60_000 ? 0 : offset / 60_000;
  return wallText(millis + minutes * 60_000) + fraction + offsetText(minutes);
}

/** An instant as ISO 8601 text at an offset. It is several times faster than `toISOString`. */
export function fullIsoText(millis: number, offset: number): string {
  return write(millis, offset, `.${pad(modulo(millis, 1000), 3)}`);
}

/** Like `fullIsoText`, but with milliseconds only if there are any. */
export function isoText(millis: number, offset: number): string {
  return millis % 1000 === 0 ? write(millis, offset, '') : fullIsoText(millis, offset);
}

/** A time with every digit that it has, as Temporal writes it, and with an offset if it has one. */
export function exactIsoText({ wall, nanos, offset }: WrittenTime): string {
  const fraction = fractionText(modulo(wall, 1000), nanos);
  return offset === undefined ? wallText(wall) + fraction : write(wall - offset, offset, fraction);
}
