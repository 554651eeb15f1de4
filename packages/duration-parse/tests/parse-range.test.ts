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
  ['at least 1 hour or up to 6 hours', '[60, 360]'],
  ['at least 1 and up to 2 hours', '[60, 120]'],
  ['30 minutes, or up to 2 hours', '[30, 120]'],
  ['more than 1 hour but less than 2 hours', '(60, 120)'],
  ['over 1 hour, at most 2 hours', '(60, 120]'],
  ['at least 1 hour and under 2 hours', '[60, 120)'],
  ['an hour at least', '[60, Infinity)'],
  ['an hour or two', '[60, 120]'],
  ['1-1/2 hours', '[90, 90]'],
  ['1 to 1-1/4 hours', '[60, 75]'],
  ['1-1/2-2 hours', '[90, 120]'],
  ['0-1/2 hour', '[0, 30]'],
  ['5-10 more minutes', '[5, 10]'],
  ['0-02:00:00', '[120, 120]'],
  ['1:00:00-02:00:00', '[60, 120]'],
  ['0-01:00:00 to 1-00:00:00', '[60, 1440]'],
  ['2 to 3 hours ago', '[-180, -120]'],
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

test.each([
  ['1 hour or 90', 'AMBIGUOUS'],
  ['2 days ago or 3', 'AMBIGUOUS'],
  ['2 days ago or 3 days', 'AMBIGUOUS'],
  ['1-2:30:00', 'AMBIGUOUS'],
  ['at least 3 days ago', 'INVALID_TEXT'],
  ['10 minutes under 1 hour', 'INVALID_TEXT'],
  ['at least 2 hours or overnight', 'INVALID_TEXT'],
  ['at least 2 days or up to 1 day', 'REVERSED_RANGE'],
])('%s is refused as %s', (text, code) => {
  expect(() => parseDurationRange(text)).toBeRefused(code);
});
