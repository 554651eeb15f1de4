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

/** An instant as ISO 8601 text at an offset. It is several times faster than `toISOString`. */
export function isoText(millis: number, offset: number, suppressMilliseconds = false): string {
  // ISO 8601 cannot write the seconds in an offset of local mean time.
  const minutes = offset % 60_000 ? 0 : offset / 60_000;
  const wall = millis + minutes * 60_000;
  const day = Math.floor(wall / DAY_MS);
  const time = (wall - day * DAY_MS) | 0;
  const seconds = (time / 1000) | 0;
  const clock = `${TWO_DIGITS[(seconds / 3600) | 0]}:${TWO_DIGITS[((seconds / 60) | 0) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  const fraction = suppressMilliseconds && time % 1000 === 0 ? '' : `.${pad(time % 1000, 3)}`;

  return `${dateText(day)}T${clock}${fraction}${offsetText(minutes)}`;
}
