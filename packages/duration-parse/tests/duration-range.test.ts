import { equalityTester, parseDurationRange } from '@spanwise/duration-parse';
import { deepStrictEqual, notDeepEqual } from 'node:assert';
import { expect, test } from 'vitest';

test('has takes text, fields and milliseconds, and never guesses at a month', () => {
  const notice = parseDurationRange('2 weeks to 1 month');
  expect(['13 days', { days: 28 }, 32 * 864e5, 'P1M'].map((each) => notice.has(each))).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect(() => notice.has('30 days')).toBeRefused('AMBIGUOUS');
  expect(() => notice.toRange()).toBeRefused('AMBIGUOUS');
  expect(notice.toRange({ calendarUnits: 'average' }).end).toBe(2_629_746_000);
});

test('different ranges never pass as equal, and two read alike do', () => {
  const make = () => [
    ...[
      '1 day',
      'about 1 day',
      '1-2 days',
      'at least 1 day',
      'over 1 day',
      'up to 1 day',
      'under 1 day',
      '1 month',
    ].map((text) => parseDurationRange(text)),
    parseDurationRange('1 day', { hoursPerDay: 8 }),
    parseDurationRange('1 month', { calendarUnits: 'average' }),
  ];
  for (const [i, a] of make().entries()) {
    for (const [j, b] of make().entries()) {
      expect(equalityTester(a, b)).toBe(i === j);
      if (i === j) {
        deepStrictEqual(a, b);
      } else {
        notDeepEqual(a, b);
        expect(a).not.toEqual(b);
      }
    }
  }
});

test('equalityTester compares lengths, and leaves other values to the runner', () => {
  const hour = parseDurationRange('1 hour');
  expect(equalityTester(hour, parseDurationRange('60 min'))).toBe(true);
  expect(equalityTester(hour, hour.toRange())).toBe(false);
  expect(equalityTester(hour, { ...hour })).toBeUndefined();
});

test('works inside a Proxy', () => {
  const range = new Proxy(parseDurationRange('1-2 h'), {});
  expect([range.has('90 min'), range.toRange().end, String(range)]).toEqual([
    true,
    7_200_000,
    '1 hr to 2 hr',
  ]);
});

test('a refusal quotes the text with its words for a bound', () => {
  expect(() => parseDurationRange('at least 4 hours or overnight')).toThrow('"at least 4 hours or');
});
