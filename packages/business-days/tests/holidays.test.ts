import { BusinessCalendar } from '@spanwise/business-days';
import { publicHolidays } from '@spanwise/business-days/holidays';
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
