import { BusinessCalendar, BusinessHours } from '@spanwise/business-days';
import { countryCalendar, holidayCaveats, publicHolidays } from '@spanwise/business-days/holidays';
import { describe, expect, test } from 'vitest';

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

describe('places', () => {
  test("GB is England's calendar unless a state is given", () => {
    expect(publicHolidays('GB')(2025)).toContain('2025-08-25');
    expect(publicHolidays('gb', { state: 'SCT' })(2025)).not.toContain('2025-08-25');
    expect(countryCalendar('GB').isBusinessDay('2025-08-25')).toBe(false);
  });

  test.each([
    ['UK', {}, /is GB/],
    ['US-CA', {}, /country US and the state CA/],
    ['US', { state: 'us-ca' }, /country US and the state CA/],
    ['DE', { region: 'A' }, /a state to go with/],
  ])('%s %j is refused with a hint', (country, options, hint) => {
    expect(() => countryCalendar(country, options)).toBeRefused('UNKNOWN_REGION');
    expect(() => publicHolidays(country, options)).toThrow(hint);
  });
});

describe('countryCalendar', () => {
  test("has the country's own weekend, unless given one", () => {
    expect(countryCalendar('SA').add('2025-01-09', 1)).toBe('2025-01-12');
    expect(countryCalendar('SA', { weekend: ['fri'] }).add('2025-01-09', 1)).toBe('2025-01-11');
    expect(countryCalendar('DE').add('2025-01-10', 1)).toBe('2025-01-13');
  });

  test.each([
    ['US', '2023-11-10', undefined, false],
    ['US', '2023-11-10', ['public', 'optional'], false],
    ['NL', '2025-12-31', undefined, true],
    ['NL', '2025-12-31', ['public', 'bank'], false],
    ['IE', '2025-04-18', undefined, true],
    ['IE', '2024-03-18', undefined, false],
  ])('counts public days and their substitutes: %s %s %j', (country, day, types, isOpen) => {
    expect(countryCalendar(country, { types }).isBusinessDay(day)).toBe(isOpen);
  });

  test('takes corrections on top of the data', () => {
    const korea = countryCalendar('KR', { holidays: ['2025-06-03'], workdays: ['2025-06-07'] });
    expect(korea.days('2025-06-02', '2025-06-09')).toEqual([
      '2025-06-02',
      '2025-06-04',
      '2025-06-05',
      '2025-06-07',
    ]);
    expect(countryCalendar('KR', { workdays: ['2025-06-06'] }).add('2025-06-05', 1)).toBe(
      '2025-06-06',
    );
    expect(countryCalendar('KR').count('2025-06-02', '2025-06-09')).toBe(4);
  });

  test('corrections keep the weekend, and may be a function of the year', () => {
    const holidays = (year) => [`${year}-01-12`];
    expect(countryCalendar('SA', { holidays }).add('2025-01-09', 1)).toBe('2025-01-13');
    expect(() => countryCalendar('SA', { holidays: ['2025-02-30'] })).toBeRefused('INVALID_VALUE');
  });
});

describe('holidayCaveats', () => {
  test.each([
    ['CN', /make-up/],
    ['in', /Diwali/],
    ['RU', /decree/],
    ['TW', /bridge/],
    ['ID', /election/],
    ['SA', /Eid/],
    ['KR', /temporary/],
  ])('%s has one, and is still answered', (country, words) => {
    expect(holidayCaveats(country)[0]).toMatch(words);
    expect(countryCalendar(country).count('2025-07-01', '2025-08-01')).toBeGreaterThan(20);
  });

  test('names every table that runs out, for the place and types asked for', () => {
    expect(holidayCaveats('SG')).toEqual([
      'The dates of Vesak Day are known only up to 2026.',
      'The dates of Deepavali are known only up to 2030.',
    ]);
    expect(holidayCaveats('MY', { state: '10' })[0]).toContain('Vesak Day and Thaipusam');
    expect(holidayCaveats('SG', { types: ['school'] })).toEqual([]);
  });

  test('throws for an unknown country', () => {
    expect(() => holidayCaveats('UK')).toBeRefused('UNKNOWN_REGION');
  });
});

describe('dated tables', () => {
  test.each([
    ['TH', 2026],
    ['SG', 2026],
    ['MY', 2026],
    ['GY', 2024],
    ['FJ', 2025],
    ['ID', 2027],
    ['NZ', 2052],
    ['AR', 2026],
  ])('%s is complete up to %i', (country, year) => {
    const june = [`${year + 1}-06-01`, `${year + 1}-07-01`];
    expect(holidayCaveats(country).join()).toContain(`known only up to ${year}`);
    expect(() => countryCalendar(country).count(...june)).toBeRefused('OUT_OF_RANGE');
    expect(countryCalendar(country, { incomplete: 'allow' }).count(...june)).toBeGreaterThan(15);
    expect(publicHolidays(country)(year + 1).length).toBeGreaterThan(5);
    expect(() => publicHolidays(country, { incomplete: 'refuse' })(year + 1)).toBeRefused(
      'OUT_OF_RANGE',
    );
  });

  test.each(['GB', 'IL', 'JP', 'CN', 'HK', 'ZA', 'US'])(
    'the single days of %s are no table',
    (country) => {
      expect(holidayCaveats(country).join()).not.toContain('known only');
    },
  );

  test('what lies within the last complete year is answered', () => {
    const calls = [
      (calendar) => calendar.count('2026-12-01', '2027-01-01'),
      (calendar) => calendar.days('2026-12-28', '2026-12-31', { includeTo: true }),
      (calendar) => calendar.add('2027-01-01', -1),
      (calendar) => calendar.add('2026-12-29', 1),
      (calendar) => calendar.nthOfMonth('2026-12', -1),
      (calendar) => calendar.roll('2026-12-31', 'preceding'),
      (calendar) => calendar.roll('2026-12-31', 'modifiedFollowing'),
      (calendar) => calendar.roll('2026-12-31', 'modifiedPreceding'),
      (calendar) => calendar.roll('2026-12-30', 'nearest'),
      (calendar) =>
        calendar
          .union(
            new BusinessCalendar({
              weekend: [1, 2, 3, 4, 5, 6, 7],
              workdays: ['2026-12-26', '2026-12-27'],
            }),
          )
          .add('2026-12-25', 5),
    ];
    for (const call of calls)
      expect(call(countryCalendar('TH'))).toEqual(
        call(countryCalendar('TH', { incomplete: 'allow' })),
      );
    expect(() => countryCalendar('TH').add('2026-12-30', 2)).toBeRefused('OUT_OF_RANGE');
  });

  test('opening hours look no further than their answer', () => {
    const holidays = publicHolidays('SG', { incomplete: 'refuse' });
    const desk = new BusinessHours({
      zone: 'Asia/Singapore',
      hours: { 'mon-fri': '09:00-17:00' },
      holidays,
    });
    expect(desk.add('2026-12-31T09:00', { hours: 8 })).toBe('2026-12-31T17:00:00+08:00');
    expect(desk.nextClose('2026-12-31T09:00')).toBe('2026-12-31T17:00:00+08:00');
    expect(desk.within(['2026-12-31', '2027-01-01']).size).toBe(1);
    expect(() => desk.add('2026-12-31T09:00', { hours: 9 })).toBeRefused('OUT_OF_RANGE');
  });
});
