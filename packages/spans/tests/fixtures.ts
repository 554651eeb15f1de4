import { TEMPORALS } from '@spanwise/config/temporal';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment';

const HOUR = 3_600_000;
/** Hours 0 to 11 from here take in the night on which Paris repeats 02:00. */
const ORIGIN = Date.parse('2024-10-26T20:00Z');
const millisAt = (n) => ORIGIN + n * HOUR;
const inParis = (n) => DateTime.fromMillis(millisAt(n), { zone: 'Europe/Paris' });
const dayAt = (n) => new Date(Date.UTC(2024, 1, 24 + n)).toISOString().slice(0, 10);

/** Each type of end: its name, its nth value, and the distance from one value to the next. */
export const TYPES = [
  ['numbers', (n) => n / 2 - 2, 0.5],
  ['bigints', (n) => 2n ** 70n + BigInt(n), 1],
  ['Dates', (n) => new Date(millisAt(n)), HOUR],
  ['DateTimes', inParis, HOUR],
  ['Day.js', (n) => dayjs(millisAt(n)), HOUR],
  ['Moments', (n) => moment(millisAt(n)), HOUR],
  ['days', dayAt, 24 * HOUR],
  [
    'text with offsets',
    (n) =>
      inParis(n)
        .setZone(n % 3 ? 'Europe/Paris' : 'UTC-7')
        .toISO(),
    HOUR,
  ],
  ['text without offsets', (n) => `2024-03-31 ${String(n).padStart(2, '0')}:30`, HOUR],
  ['times of day', (n) => `${n + 4}:30`, HOUR],
  ...TEMPORALS.flatMap(([name, Temporal]) => [
    [`Instants of ${name}`, (n) => new Temporal.Instant(10n ** 18n + BigInt(n) * 500n), 0.0005],
    [
      `ZonedDateTimes of ${name}`,
      (n) => new Temporal.ZonedDateTime(BigInt(millisAt(n)) * 1_000_000n, 'Europe/Paris'),
      HOUR,
    ],
    [
      `PlainDates of ${name}`,
      (n) => Temporal.PlainDate.from(dayAt(n)).withCalendar('gregory'),
      24 * HOUR,
    ],
    [`PlainDateTimes of ${name}`, (n) => new Temporal.PlainDateTime(2024, 3, 31, n), HOUR],
    [`PlainTimes of ${name}`, (n) => new Temporal.PlainTime(n + 4), HOUR],
  ]),
].map(([name, at, unit]) => ({ name, unit, values: Array.from({ length: 12 }, (_, n) => at(n)) }));

const place = fc.integer({ min: 0, max: 11 });

/** A span as the numbers of its values, with an infinity for a missing end. */
export const anySpan = fc
  .tuple(place, place, fc.integer({ min: 0, max: 24 }))
  .map(([a, b, odd]) => [
    odd === 0 ? -Infinity : Math.min(a, b),
    odd === 1 ? Infinity : Math.max(a, b),
  ]);

// Lists of more than 16 are sorted another way.
export const anySpans = fc.oneof(
  { weight: 4, arbitrary: fc.array(anySpan, { maxLength: 5 }) },
  fc.array(anySpan, { minLength: 17, maxLength: 24 }),
);
