import { parseDuration, parseDurationRange } from '@spanwise/duration-parse';
import { expect, test } from 'vitest';

test.each([
  'about 5 minutes',
  'Approx. 5 min',
  '~5m',
  'roughly five minutes',
  '5 minutes or so',
  '5 or so minutes',
  '5 minutes more or less',
  '5-ish minutes',
  '5 min (approx.)',
  'about 5 more minutes',
])('%s is five minutes, and approximate', (text) => {
  expect(parseDuration(text)).toEqual({ minutes: 5 });
  expect(parseDurationRange(text)).toMatchObject({
    min: { minutes: 5 },
    max: { minutes: 5 },
    isApproximate: true,
  });
});

test.each([
  '1 more hour',
  '1 additional hour',
  'an extra hour',
  'additional 1 hour',
  'another hour',
  'another 1 hour',
  'a further one hour',
  '1 hour more',
  'an hour longer',
])('%s is just an hour', (text) => {
  expect(parseDurationRange(text)).toMatchObject({
    min: { hours: 1 },
    max: { hours: 1 },
    isApproximate: false,
  });
});

test.each([
  ['about 20-25 minutes', 'about 20 min to 25 min'],
  ['20 to about 25 minutes', 'about 20 min to 25 min'],
  ['at least about an hour', 'at least about 1 hr'],
  ['under ~1h', 'less than about 1 hr'],
  ['an hour or two or so', 'about 1 hr to 2 hr'],
])('the hedge of %s covers the range, and is printed', (text, printed) => {
  expect(String(parseDurationRange(text))).toBe(printed);
  expect(parseDurationRange(printed)).toEqual(parseDurationRange(text));
});
