import { TEMPORALS } from '@spanwise/config/temporal';
import { parseDuration, parseMillis, toTemporalFields } from '@spanwise/duration-parse';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

describe.each(TEMPORALS)('%s', (_, Temporal) => {
  test.each([
    ['1.5 ms', 'PT0.0015S'],
    ['25 nanos', 'PT0.000000025S'],
    ['0', 'PT0S'],
    ['90 min', 'PT90M'],
    ['1 year 3 weeks ago', '-P1Y3W'],
    ['-1 day, 23:00:00', '-PT1H'],
    ['1 year -2 mons +3 days -04:00:00', 'P10M2DT20H'],
  ])('takes the fields of %s as %s', (text, iso) => {
    expect(Temporal.Duration.from(toTemporalFields(parseDuration(text))).toString()).toBe(iso);
    expect(Temporal.Duration.from(toTemporalFields(text)).toString()).toBe(iso);
  });

  test('takes any fields of fixed length, and finds the same total', () => {
    const amount = fc.integer({ min: -8000, max: 8000 }).map((eighths) => eighths / 8);
    const names = ['days', 'hours', 'minutes', 'seconds', 'milliseconds'];
    const fields = fc.record(Object.fromEntries(names.map((name) => [name, amount])), {
      requiredKeys: [],
    });
    fc.assert(
      fc.property(fields, (given) => {
        const total = Object.entries(given).reduce(
          (sum, [name, count]) => sum + count * parseMillis(`1 ${name}`),
          0,
        );
        expect(Temporal.Duration.from(toTemporalFields(given)).total('milliseconds') + 0).toBe(
          total,
        );
      }),
    );
  });
});

test('months are set against days only at their average length', () => {
  expect(() => toTemporalFields({ months: 1, days: -1 })).toBeRefused('AMBIGUOUS');
  expect(toTemporalFields({ months: 1, days: -30 }, { calendarUnits: 'average' })).toEqual({
    hours: 10,
    minutes: 29,
    seconds: 6,
  });
});

test('more than Temporal can hold is refused', () => {
  expect(() => toTemporalFields({ weeks: 2 ** 32 })).toBeRefused('OUT_OF_RANGE');
  expect(() => toTemporalFields({ hours: 2 ** 50 })).toBeRefused('OUT_OF_RANGE');
});
