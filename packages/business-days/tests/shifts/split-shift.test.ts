import { parseDates, splitShift } from '@spanwise/business-days';
import { describe, expect, test } from 'vitest';

const HOUR = 3_600_000;

describe('splitShift', () => {
  const zone = { zone: 'UTC' };

  test('names pieces by the first rule that matches', () => {
    const pieces = splitShift(
      ['2024-01-05T20:00', '2024-01-08T06:00'],
      [{ name: 'weekend', hours: { sat: ['08:00-sun 22:00'] } }, { name: 'standard' }],
      zone,
    );
    expect([...pieces.measureByValue()]).toEqual([
      ['standard', 20 * HOUR],
      ['weekend', 38 * HOUR],
    ]);
    expect(pieces.size).toBe(3);
  });

  test.each([
    [
      [30, 20, 25, 22],
      [
        ['03T15:30', '04T00:15'],
        ['06T08:00', '06T16:00'],
        ['07T00:00', '07T09:00'],
      ],
      795.5,
    ],
    [
      [32, 22, 27, 24],
      [
        ['04T23:30', '05T08:30'],
        ['06T23:00', '07T07:00'],
      ],
      698,
    ],
  ])('pays rates %j', (rates, shifts, pay) => {
    const bands = [
      { 'mon-fri': '00:00-08:00' },
      { 'mon-fri': '08:00-16:00' },
      { 'mon-fri': '16:00-24:00' },
      { weekends: '00:00-24:00' },
    ];
    const rules = bands.flatMap((hours, i) => [
      { name: `${2 * rates[i]}`, hours, days: ['2015-04-05', '2015-04-06'] },
      { name: `${rates[i]}`, hours },
    ]);
    const totals = shifts.flatMap((shift) => [
      ...splitShift(
        shift.map((time) => `2015-04-${time}`),
        rules,
        zone,
      ).measureByValue(),
    ]);
    expect(totals.reduce((sum, [rate, millis]) => sum + (rate * millis) / HOUR, 0)).toBe(pay);
  });

  test('refuses time that no rule names, and a misspelt rule', () => {
    expect(() =>
      splitShift([0, 9 * HOUR], [{ name: 'night', hours: { daily: '22:00-06:00' } }], zone),
    ).toBeRefused('INVALID_ARGUMENT');
    expect(() => splitShift([0, HOUR], [{ name: 'night', hour: {} }], zone)).toBeRefused(
      'INVALID_ARGUMENT',
    );
  });
});

test('a shift of days covers them whole, in a timeZone', () => {
  const rules = [{ name: 'night', hours: { daily: '22:00-06:00' } }, { name: 'day' }];
  const pieces = splitShift(parseDates('2024-03-30 - 2024-03-31'), rules, {
    timeZone: 'Europe/Paris',
  });
  expect(Object.fromEntries(pieces.measureByValue())).toEqual({ night: 15 * HOUR, day: 32 * HOUR });
});
