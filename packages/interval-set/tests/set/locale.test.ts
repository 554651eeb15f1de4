import { TEMPORALS } from '@spanwise/config/temporal';
import { days, integers, IntervalSet, RangeExtd } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';

const [[, Temporal]] = TEMPORALS;
const DAY = { day: 'numeric', month: 'short' };
const CLOCK = { hour: '2-digit', minute: '2-digit' };
// Versions of ICU differ in the spaces that they put round a dash.
const shown = (value, options, locale = 'en-GB') =>
  value
    .toLocaleString(locale, options)
    .replace(/\s*–\s*/g, '–')
    .replace(/\s/g, ' ');
const at = (text, zone = 'Asia/Tokyo') => DateTime.fromISO(text, { zone });
const halfOpen = (begin, end) => RangeExtd.closedOpen(begin, end);

test.each([
  range('2025-03-03', '2025-03-05', { domain: days }),
  range('2025-03-03', '2025-03-05'),
  RangeExtd.open('2025-03-02', '2025-03-06', { domain: days }),
  halfOpen(Temporal.PlainDate.from('2025-03-03'), '2025-03-06'),
  halfOpen(at('2025-03-03'), '2025-03-06'),
  halfOpen(new Date(2025, 2, 3), new Date(2025, 2, 6)),
  halfOpen(Temporal.ZonedDateTime.from('2025-03-03[Pacific/Apia]'), '2025-03-06'),
  halfOpen(...['2025-03-03', '2025-03-06'].map((text) => Temporal.PlainDateTime.from(text))),
])('%s shows its last day', (leave) => {
  expect(shown(leave, DAY)).toBe('3–5 Mar');
});

test.each(['Asia/Tokyo', 'UTC', 'UTC-3', 'UTC+5:45'])(
  'times are shown in their zone, %s',
  (zone) => {
    expect(shown(halfOpen(at('2025-03-03T09:00', zone), '2025-03-03T10:30'), CLOCK)).toBe(
      '09:00–10:30',
    );
  },
);

test('options may name another zone, which days do not heed', () => {
  const timeZone = 'America/Los_Angeles';
  expect(shown(halfOpen(at('2025-03-03T09:00'), '2025-03-03T10:00'), { ...CLOCK, timeZone })).toBe(
    '16:00–17:00',
  );
  expect(shown(range('2025-03-03', '2025-03-03', { domain: days }), { ...DAY, timeZone })).toBe(
    '3 Mar',
  );
});

test('with no options, all that the values hold is shown', () => {
  const { PlainTime, PlainYearMonth } = Temporal;
  expect(shown(halfOpen(at('2025-03-03T10:00'), '2025-03-03T10:30'))).toMatch(
    /2025, 10:00:00–10:30:00$/,
  );
  expect(shown(range(PlainTime.from('10:00'), PlainTime.from('11:00')))).toBe('10:00:00–11:00:00');
  expect(
    shown(range(PlainYearMonth.from('2025-01'), PlainYearMonth.from('2025-03')), {
      month: 'short',
    }),
  ).toBe('Jan–Mar');
});

test('a DateTime brings its own locale', () => {
  const french = halfOpen(at('2025-03-03').setLocale('fr'), '2025-03-04');
  expect(french.toLocaleString(undefined, { month: 'long' })).toBe('mars');
});

test('a set is a list, and a missing end is shown as one', () => {
  const pages = IntervalSet.from(
    [
      [1, 4],
      [7, 8],
      [1000, null],
    ],
    { domain: integers },
  );
  expect(shown(pages)).toBe('1–3, 7 and 1,000–…');
  expect(shown(pages, undefined, 'de')).toBe('1–3, 7 und 1.000–…');
  expect([shown(IntervalSet.from([])), shown(RangeExtd.NONE), shown(range('a', 'c'))]).toEqual([
    '',
    '',
    '[a, c]',
  ]);
});

test('a locale or an option that Intl does not take throws', () => {
  expect(() => range(1, 2).toLocaleString('not a locale')).toBeRefused('INVALID_ARGUMENT');
  expect(() => range(new Date(0), new Date(1)).toLocaleString('en', { month: 'x' })).toBeRefused(
    'INVALID_ARGUMENT',
  );
});
