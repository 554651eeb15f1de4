import { BusinessCalendar, parseDates } from '@spanwise/business-days';
import { TEMPORALS } from '@spanwise/config/temporal';
import { range } from '@spanwise/range-core';
import dayjs from 'dayjs';
import moment from 'moment';
import { describe, expect, test } from 'vitest';

const plain = new BusinessCalendar();

test.each([
  ['Day.js', dayjs],
  ['Moment', moment],
])('a %s value keeps its time of day, and is not changed', (_, make) => {
  const friday = make('2024-03-08T23:30');
  const text = (value) => value.format('YYYY-MM-DD HH:mm');
  expect([text(plain.add(friday, 1)), text(friday)]).toEqual([
    '2024-03-11 23:30',
    '2024-03-08 23:30',
  ]);
});

describe.each(TEMPORALS)('days of %s', (_, Temporal) => {
  const date = (text) => Temporal.PlainDate.from(text);

  test.each([
    ['PlainDate', '2024-03-08', '2024-03-11'],
    ['PlainDate', '2024-03-08[u-ca=hebrew]', '2024-03-11[u-ca=hebrew]'],
    ['PlainDateTime', '2024-03-08T23:30:00.000000001', '2024-03-11T23:30:00.000000001'],
    [
      'ZonedDateTime',
      '2024-03-08T23:30[America/New_York]',
      '2024-03-11T23:30:00-04:00[America/New_York]',
    ],
  ])('a %s gives one: %s', (type, friday, monday) => {
    const result = plain.add(Temporal[type].from(friday), 1);
    expect([result instanceof Temporal[type], String(result)]).toEqual([true, monday]);
  });

  test('are holidays, as a list or a range', () => {
    const holidays = range(date('2024-12-24'), date('2024-12-26'));
    expect(new BusinessCalendar({ holidays }).add('2024-12-23', 1)).toBe('2024-12-27');
    expect(parseDates('2024-12-23 - 2024-12-27, -holidays', { holidays: [...holidays] }).size).toBe(
      2,
    );
  });

  test('a PlainYearMonth has an nth PlainDate', () => {
    const last = plain.nthOfMonth(Temporal.PlainYearMonth.from('2024-03'), -1);
    expect(last.equals(date('2024-03-29'))).toBe(true);
  });

  test('an Instant shows no day, and no result lies past the last one', () => {
    expect(() => plain.isBusinessDay(Temporal.Instant.from('2024-03-08T12:00Z'))).toThrow(
      /Temporal.Instant/,
    );
    expect(() => plain.add(date('2024-03-08'), 1e9)).toBeRefused('OUT_OF_RANGE');
  });
});
