import { parseDurationRange, tryParseDurationRange } from '@spanwise/duration-parse';
import { expect, test } from 'vitest';

const MINUTE = 60_000;

test.each([
  ['10 mins - 20 mins', '[10, 20]'],
  ['1 min - 10 mins', '[1, 10]'],
  ['10 mins - 1 hour 30 mins', '[10, 90]'],
  ['1 hour 10 mins - 3 hours', '[70, 180]'],
  ['twenty-five to thirty minutes', '[25, 30]'],
  ['twenty-five minutes', '[25, 25]'],
  ['between 1 hour and 30 minutes and 2 hours', '[90, 120]'],
  ['1:30-2:00 h', '[90, 120]'],
  ['2 or more hours', '[120, Infinity)'],
  ['more than 1h', '(60, Infinity)'],
  ['under 5 min', '[0, 5)'],
  ['5 min or less', '[0, 5]'],
  ['PT1M - PT2M', '[1, 2]'],
])('%s is %s in minutes, and prints as what reads back', (text, minutes) => {
  expect(
    String(parseDurationRange(text).toRange()).replace(/\d+/g, (millis) => millis / MINUTE),
  ).toBe(minutes);
  expect(parseDurationRange(String(parseDurationRange(text)))).toEqual(parseDurationRange(text));
});

test('a plus opens a range only after a number or at the end', () => {
  expect(
    ['2+ h', '2h+', '2 hours +', '2h+ half an hour'].map(
      (text) => tryParseDurationRange(text)?.min,
    ),
  ).toEqual([{ hours: 2 }, { hours: 2 }, { hours: 2 }, undefined]);
});

test('a reversed range is refused', () => {
  expect(() => parseDurationRange('1 hour 10 mins - 40 mins')).toBeRefused('REVERSED_RANGE', 15);
  expect(() => parseDurationRange('2 hours -30 minutes')).toBeRefused('REVERSED_RANGE');
});
