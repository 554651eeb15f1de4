import { parseIcal } from '@spanwise/ical';

const block =
  (name) =>
  (...lines) =>
    [`BEGIN:${name}`, ...lines, `END:${name}`].join('\r\n');

export const calendar = block('VCALENDAR');
export const event = block('VEVENT');
export const freeBusy = block('VFREEBUSY');

/** A zone as Exchange defines it: that of New York since 2007. */
export const eastern = (name) =>
  block('VTIMEZONE')(
    `TZID:${name}`,
    block('STANDARD')(
      'DTSTART:16010101T020000',
      'TZOFFSETFROM:-0400',
      'TZOFFSETTO:-0500',
      'RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=1SU;BYMONTH=11',
    ),
    block('DAYLIGHT')(
      'DTSTART:16010101T020000',
      'TZOFFSETFROM:-0500',
      'TZOFFSETTO:-0400',
      'RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=2SU;BYMONTH=3',
    ),
  );

/** A zone of observances, each `[start, from, to, ...further lines]`. */
export const zoneOf = (name, ...observances) =>
  block('VTIMEZONE')(
    `TZID:${name}`,
    ...observances.map(([start, from, to, ...rest]) =>
      block('STANDARD')(`DTSTART:${start}`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, ...rest),
    ),
  );

export const YEAR = ['2025-01-01', '2026-01-01'];

export const short = (time) => time.toFormat('MM-dd HH:mm');

/** The occurrences of 2025 in a calendar of these parts, in `zone`. */
export const occurrencesOf = (parts, zone = 'UTC') =>
  parseIcal(calendar(...[parts].flat()), { zone }).occurrences(YEAR);

export const startsOf = (parts, zone) =>
  occurrencesOf(parts, zone).map(({ start }) => short(start));

export const spansOf = (parts, zone) =>
  occurrencesOf(parts, zone).map(({ start, end }) => `${short(start)} to ${short(end)}`);

/** The errors that `onInvalid` gets, and the summaries of what is read all the same. */
export function outcomeOf(text, options) {
  const errors = [];
  const feed = parseIcal(text, { ...options, onInvalid: (error) => errors.push(error) });
  return { errors, summaries: feed.occurrences(YEAR).map(({ summary }) => summary) };
}
