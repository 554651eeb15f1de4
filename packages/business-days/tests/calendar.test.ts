import { BusinessCalendar, parseDates, tryParseDates } from '@spanwise/business-days';
import { publicHolidays } from '@spanwise/business-days/holidays';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';

const plain = new BusinessCalendar();

describe('BusinessCalendar', () => {
  test('counts', () => {
    const pairs = [
      ['2018-10-17', '2018-10-22'],
      ['2010-12-24', '2010-12-27'],
      ['2019-07-20', '2019-07-28'],
      ['2018-10-22', '2018-10-17'],
    ];
    expect(pairs.map(([from, to]) => plain.count(from, to))).toEqual([3, 1, 5, -3]);
    expect(plain.count(new Date(2021, 1, 2), new Date(2021, 1, 3, 1, 59))).toBe(1);
    const months = Array.from({ length: 12 }, (_, i) =>
      plain.count(new Date(2016, i), new Date(2016, i + 1)),
    );
    expect(months).toEqual([21, 21, 23, 21, 22, 22, 21, 23, 22, 21, 22, 22]);
  });

  test('adds', () => {
    expect([plain.add('1969-08-04', 8), plain.add('2024-01-04', 3)]).toEqual([
      '1969-08-14',
      '2024-01-09',
    ]);
    expect([1, -1, 0].map((n) => plain.add('2024-01-06', n))).toEqual([
      '2024-01-08',
      '2024-01-05',
      '2024-01-06',
    ]);
    expect(plain.add('2024-01-06', 1, { roll: 'following' })).toBe('2024-01-09');
    expect(plain.count('2024-01-08', plain.add('2024-01-08', 5e9))).toBe(5e9);
  });

  test.each([
    ['2024-03-30', 'following', '2024-04-01'],
    ['2024-03-30', 'modifiedFollowing', '2024-03-29'],
    ['2024-06-02', 'preceding', '2024-05-31'],
    ['2024-06-02', 'modifiedPreceding', '2024-06-03'],
    ['2024-06-01', 'nearest', '2024-05-31'],
    ['2024-06-02', 'nearest', '2024-06-03'],
  ])('rolls %s %s', (day, roll, result) => {
    expect(plain.roll(day, roll)).toBe(result);
  });

  test('finds the nth day of a month', () => {
    expect([1, -1, 23, 24].map((n) => plain.nthOfMonth('2024-05', n))).toEqual([
      '2024-05-01',
      '2024-05-31',
      '2024-05-31',
      undefined,
    ]);
  });

  test('a result has the type, zone and time of its input', () => {
    expect(plain.isBusinessDay('2024-01-08')).toBe(true);
    expect(plain.add(new Date(2024, 2, 8, 23, 30), 1)).toEqual(new Date(2024, 2, 11, 23, 30));
    const late = DateTime.fromISO('2024-03-08T23:30', { zone: 'America/New_York' });
    expect(plain.add(late, 1).toISO()).toBe('2024-03-11T23:30:00.000-04:00');
    const afterChange = DateTime.fromISO('2024-11-04T01:30', { zone: 'America/New_York' });
    expect(new BusinessCalendar({ weekend: [] }).add(afterChange, -1).toISO()).toBe(
      '2024-11-03T01:30:00.000-04:00',
    );
  });

  test('a Sunday can be made a workday', () => {
    const calendar = new BusinessCalendar({ workdays: ['2025-01-26'] });
    expect([calendar.count('2025-01-25', '2025-01-27'), calendar.add('2025-01-24', 1)]).toEqual([
      1,
      '2025-01-26',
    ]);
  });

  test('a holiday listed under the next year counts', () => {
    const calendar = new BusinessCalendar({
      holidays: (year) => (year === 2022 ? ['2021-12-31'] : []),
    });
    expect(calendar.add('2021-12-30', 1)).toBe('2022-01-03');
  });

  test('refuses what has no answer', () => {
    const weekend = [1, 2, 3, 4, 5, 6, 7];
    const everyDay = (year) => Array.from({ length: 366 }, (_, i) => new Date(year, 0, i + 1));
    expect(() => new BusinessCalendar({ weekend })).toBeRefused('NEVER_OPEN');
    expect(() =>
      new BusinessCalendar({ weekend, workdays: ['2024-01-01'] }).add('2024-01-01', 1),
    ).toBeRefused('NEVER_OPEN');
    expect(() => new BusinessCalendar({ holidays: everyDay }).add('2024-01-01', 1)).toBeRefused(
      'NEVER_OPEN',
    );
    expect(() => new BusinessCalendar({ holidays: () => [] }).add('2024-01-01', 1e9)).toBeRefused(
      'TOO_LARGE',
    );
    expect(() => new BusinessCalendar({ weekend: [0] })).toBeRefused('INVALID_ARGUMENT');
    for (const day of ['2023-02-29', new Date(NaN), 5])
      expect(() => plain.add(day, 1)).toBeRefused('INVALID_VALUE');
    for (const day of ['2024-01-01', new Date(), DateTime.now()])
      expect(() => plain.add(day, 9e15)).toBeRefused('OUT_OF_RANGE');
  });

  test('joint calendars, by list or by year, agree with a walk over days', () => {
    const text = (n) => new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10);
    const near = fc.integer({ min: -25, max: 25 });
    const model = fc
      .tuple(
        fc.subarray([1, 2, 4, 5, 6, 7]),
        fc.array(near, { maxLength: 30, size: 'max' }),
        fc.array(near),
        fc.boolean(),
      )
      .map(([weekend, off, on, isByYear]) => ({
        calendar: new BusinessCalendar({
          weekend,
          workdays: on.map(text),
          holidays: isByYear
            ? (year) => off.map(text).filter((day) => day.startsWith(year))
            : off.map(text),
        }),
        isOpen: (n) =>
          on.includes(n) || (!off.includes(n) && !weekend.includes((((n % 7) + 7) % 7) + 1)),
      }));
    fc.assert(
      fc.property(
        model,
        model,
        near,
        near,
        fc.boolean(),
        fc.boolean(),
        (a, b, from, n, includeFrom, includeTo) => {
          for (const [calendar, isOpen] of [
            [a.calendar, a.isOpen],
            [a.calendar.union(b.calendar), (day) => a.isOpen(day) || b.isOpen(day)],
            [a.calendar.intersection(b.calendar), (day) => a.isOpen(day) && b.isOpen(day)],
          ]) {
            let day = from;
            for (let left = Math.abs(n); left; left -= +isOpen(day)) day += Math.sign(n);
            expect(calendar.add(text(from), n)).toBe(text(day));
            const to = from + Math.abs(n);
            const days = Array.from({ length: to - from + 1 }, (_, i) => from + i).filter(
              (each) => isOpen(each) && (includeFrom || each > from) && (includeTo || each < to),
            );
            expect(calendar.days(text(from), text(to), { includeFrom, includeTo })).toEqual(
              days.map(text),
            );
            if (n)
              expect(calendar.count(text(to), text(from), { includeFrom, includeTo })).toBe(
                0 - days.length,
              );
          }
        },
      ),
    );
  });
});

describe('parseDates', () => {
  const FIVE = '2014-01-01 - 2014-01-05';

  test.each([
    ['2014-01-01 - 2014-01-03, 2014-02-01 - 2014-02-03', '01-01 01-02 01-03 02-01 02-02 02-03'],
    [`${FIVE}, -weekends`, '01-01 01-02 01-03'],
    [`${FIVE}, none, +weekends`, '01-04 01-05'],
    [`${FIVE}, none, +monday, +wednesdays, +fridays`, '01-01 01-03'],
    [`${FIVE}, +2014-07-31`, '01-01 01-02 01-03 01-04 01-05 07-31'],
    [`${FIVE}, -2014-01-05`, '01-01 01-02 01-03 01-04'],
    ['2014-01-01 - 2014-12-31, none, +holidays', '01-01 12-25'],
    [' 2014-01-01–2014-01-05 ,- WEEKDAY,Holiday ', '01-01 01-04 01-05'],
  ])('%s', (expression, days) => {
    expect(
      parseDates(expression, { holidays: ['2014-01-01', '2014-12-25'] })
        .toArray()
        .join(' ')
        .replaceAll('2014-', ''),
    ).toBe(days);
  });

  test.each([
    ['invalid', 'INVALID_TEXT', 0],
    ['-weekends', 'INVALID_TEXT', 0],
    [`${FIVE}, -fortnights`, 'INVALID_TEXT', 26],
    [`${FIVE}, -holidays`, 'INVALID_ARGUMENT', 26],
    ['2014-01-01 - 2014-02-30', 'INVALID_TEXT', 13],
    ['2014-01-05 - 2014-01-01', 'REVERSED_RANGE', 0],
    [`${FIVE}, none, ${FIVE}`, 'INVALID_TEXT', 31],
  ])('%s is refused', (expression, code, position) => {
    expect(() => parseDates(expression)).toBeRefused(code, position);
    expect(tryParseDates(expression)).toBeUndefined();
  });
});

describe('publicHolidays', () => {
  test.each([
    ['a substitute under the year before', 'US', '2021-12-31', true],
    ['an observance', 'US', '2024-02-14', false],
    ['an observed day typed bank', 'US', '2023-11-10', true],
    ['the last day of a long holiday', 'RU', '2024-01-06', true],
    ['a holiday that runs into the next year', 'TR', '2007-01-03', true],
    ['the morning on which it ends', 'TR', '2007-01-04', false],
    ['an Islamic day', 'AE', '2024-04-10', true],
    ['its eve', 'AE', '2024-04-09', false],
    ['a Hebrew day', 'IL', '2024-10-12', true],
    ['its eve', 'IL', '2024-10-11', false],
    ['a half day', 'DE', '2024-12-24', false],
    ['a day of 25 hours', 'TR', '2006-10-29', true],
    ['the day after it', 'TR', '2006-10-30', false],
  ])('%s (%s %s)', (_, country, day, isHoliday) => {
    expect(publicHolidays(country)(+day.slice(0, 4)).includes(day)).toBe(isHoliday);
  });

  test('takes a state and types', () => {
    expect(
      [publicHolidays('de', { state: 'by' }), publicHolidays('DE')].map((inYear) =>
        inYear(2024).includes('2024-01-06'),
      ),
    ).toEqual([true, false]);
    expect(publicHolidays('US', { types: ['observance'] })(2024)).toContain('2024-02-14');
    expect(new BusinessCalendar({ holidays: publicHolidays('GB') }).add('2022-12-23', 1)).toBe(
      '2022-12-28',
    );
  });

  test('refuses unknown places, and years beyond its tables', () => {
    expect(() => publicHolidays('XX')).toBeRefused('UNKNOWN_REGION');
    expect(() => publicHolidays('US', { state: 'ZZ' })).toBeRefused('UNKNOWN_REGION');
    expect(() => publicHolidays('AE')(2077)).toBeRefused('OUT_OF_RANGE');
    expect(() => publicHolidays('IL')(2100)).toBeRefused('OUT_OF_RANGE');
    expect(
      new BusinessCalendar({ holidays: publicHolidays('AE') }).isBusinessDay('2076-01-01'),
    ).toBe(false);
  });
});
