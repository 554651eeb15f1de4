import { parseDurationRange } from '@spanwise/duration-parse';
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
