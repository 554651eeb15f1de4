import { monthContaining, monthsBetween } from '@spanwise/time-range';
import { describe, expect, test } from 'vitest';

describe('months', () => {
  test.each([
    ['2021-01-31', '2021-02-28', 'ceil', 1],
    ['2021-01-31', '2021-04-30', 'ceil', 3],
    ['2021-02-01', '2021-06-02', 'ceil', 5],
    ['2020-01-31', '2020-02-28', 'floor', 0],
    ['2020-01-31', '2020-02-29', 'floor', 1],
    ['2020-01-31', '2020-06-30', 'floor', 5],
    ['2020-03-15', '2020-01-20', 'floor', -2],
    ['2020-01-15T12:00', '2020-02-15T11:00', 'floor', 0],
    ['0001-01-01', '9999-01-01', 'floor', 119_976],
  ])('%s to %s, %s', (from, to, round, months) => {
    expect(monthsBetween(from, to, { round })).toBe(months);
  });

  test('a billing month runs from the day of its anchor, or the last of a short month', () => {
    const ends = ({ begin, end }) => [begin.toISODate(), end.toISODate()];
    expect(ends(monthContaining('2020-01-31', '2020-06-30'))).toEqual(['2020-06-30', '2020-07-31']);
    expect(ends(monthContaining('2019-12-30', '2020-02-29'))).toEqual(['2020-02-29', '2020-03-30']);
  });
});

test('months between a winter and a summer time need their zone where it changes the count', () => {
  const [winter, summer] = ['2027-01-15T00:00+01:00', '2027-04-15T00:00+02:00'];
  expect(() => monthsBetween(winter, summer)).toBeRefused('AMBIGUOUS');
  expect(monthsBetween(winter, summer, { zone: 'Europe/Paris' })).toBe(3);
  expect(monthsBetween(winter, summer, { zone: 'UTC' })).toBe(2);
  expect(monthsBetween(winter, '2027-04-20T00:00+02:00')).toBe(3);
});
