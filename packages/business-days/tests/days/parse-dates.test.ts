import { parseDates, tryParseDates } from '@spanwise/business-days';
import { describe, expect, test } from 'vitest';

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

test('a first filter with no sign, which would change nothing, is refused', () => {
  const fortnight = '2027-03-01 - 2027-03-14';
  expect(() => parseDates(`${fortnight}, weekdays`)).toBeRefused('AMBIGUOUS');
  expect(() => parseDates(`${fortnight}, mon, wed`)).toThrow('none, +mon');
  expect(parseDates(`${fortnight}, none, mon, wed`).size).toBe(4);
  expect(parseDates(`${fortnight}, 2027-04-01`).size).toBe(15);
});
