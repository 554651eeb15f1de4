import {
  clockOfZone,
  MAX_INSTANT,
  readZonedTime,
  type ZoneRules,
} from '@spanwise/range-core/internal/calendar';
import { expectArgument, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { isStartEnd } from '@spanwise/range-core/internal/ranges';
import { isDate, millisOfTime } from '@spanwise/range-core/internal/time-values';
import { merge } from '@spanwise/spans';
import { rulesOfZone } from '../zones/zone-names.js';
import { Timetable, type Span } from './timetable.js';
import { readWindows, type OpeningHours } from './windows.js';

// Nothing here may import Luxon, which would make the bundle three times as large.

/** The opening hours that `openSpans` takes. */
export type OpenSpansOptions = OpeningHours &
  (
    | {
        /** The name of the zone whose clock the hours refer to, such as `Europe/Paris`. */
        readonly zone: string;
      }
    | {
        /** The same as `zone`, by the name that `Intl` and Temporal use. */
        readonly timeZone: string;
      }
  );

const MAX_SPANS = 1_000_000;

function millisIn(zone: ZoneRules, end: unknown): number {
  if (end === null) refuse('TOO_LARGE', 'a window with a start and an end', end);
  const given = typeof end === 'string' ? millisOfTime(readZonedTime(end), zone) : end;
  const millis = (isDate(given) ? given.getTime() : given) as number;
  if (Number.isInteger(millis) && Math.abs(millis) <= MAX_INSTANT) return millis;
  return refuse('INVALID_VALUE', 'a valid Date, whole epoch milliseconds or ISO 8601 text', end);
}

function readWindow(zone: ZoneRules, window: unknown): Span {
  const ends = isStartEnd(window) ? [window.start, window.end] : window;
  expectArgument(
    Array.isArray(ends) && ends.length === 2,
    '{ start, end } or [start, end]',
    window,
  );
  const [from, to] = ends.map((end) => millisIn(zone, end));
  return from <= to ? [from, to] : refuse('REVERSED_RANGE', 'the start before the end', ends);
}

/**
 * Returns the times in a window at which weekly opening hours are open, in ascending order and cut to
 * fit the window. It answers as `WeeklySchedule` does, but with plain `Date`s and without Luxon.
 *
 * @param window A span of `Date`s, epoch milliseconds or ISO 8601 text. Text without an offset is read
 * in the zone of the hours. The end is left out.
 * @throws `INVALID_TEXT` for a bad day or window, `UNKNOWN_ZONE`, and `TOO_LARGE` for more than 1,000
 * years or 1,000,000 spans.
 * @example
 * ```ts
 * const shop = { zone: 'Europe/Paris', hours: { 'mon-fri': '09:00-17:00' }, holidays: ['2025-12-25'] };
 * openSpans(shop, ['2025-12-25', '2025-12-29']);
 * // => [ { start: 2025-12-26T08:00:00.000Z, end: 2025-12-26T16:00:00.000Z } ]
 * ```
 */
export function openSpans(
  options: OpenSpansOptions,
  window:
    | { readonly start: Date | number | string; readonly end: Date | number | string }
    | readonly (Date | number | string)[],
): { start: Date; end: Date }[] {
  const { timeZone, zone: name = timeZone } = optionsOf<{ zone?: string; timeZone?: string }>(
    options,
  );
  if (timeZone !== undefined && timeZone !== name)
    refuse('AMBIGUOUS', 'zone or timeZone, or the same for both', [name, timeZone]);
  const zone = rulesOfZone(name);
  const timetable = new Timetable(clockOfZone(zone), readWindows(options));
  const pieces: Span[] = [];
  for (const piece of timetable.walk(...readWindow(zone, window))) {
    if (pieces.push(piece) > MAX_SPANS) refuse('TOO_LARGE', `at most ${MAX_SPANS} spans`, window);
  }
  return merge(pieces).map(([start, end]) => ({ start: new Date(start), end: new Date(end) }));
}
