import { parseDuration, parseDurationRange, parseMillis } from '@spanwise/duration-parse';
import { describe, expect, test } from 'vitest';

describe('two numbers with a slash', () => {
  test.each([
    ['1/2 hours', { minutes: 30 }],
    ['3/4 hr', { minutes: 45 }],
    ['2/3 of an hour', { minutes: 40 }],
    ['5/2 hours', { hours: 2, minutes: 30 }],
    ['1 1/2 hours', { hours: 1, minutes: 30 }],
    ['15/60 h', { minutes: 15 }],
    ['1/250 sec', { milliseconds: 4 }],
  ])('%j is a fraction', (text, fields) => {
    expect(parseDuration(text)).toEqual(fields);
  });

  test.each(['20/30 mins', '5/10 min', '2/3 days', '48/72h', '1/2 weeks', '21/2 hours', '13/4 h'])(
    '%j may be a choice, or a mixed number without its space',
    (text) => {
      expect(() => parseDuration(text)).toBeRefused('AMBIGUOUS', 0);
      expect(() => parseMillis(text)).toBeRefused('AMBIGUOUS', 0);
      expect(() => parseDurationRange(text)).toBeRefused('AMBIGUOUS');
    },
  );
});

describe('punctuation after a word', () => {
  test.each([
    ['approx: 5 min', 300_000],
    ['approx., 5 min', 300_000],
    ['about - 5 min', 300_000],
    ['est. 5 min', 300_000],
    ['approx.5 min', 300_000],
    ['about .5 min', 30_000],
    ['1h.5m', 3_630_000],
  ])('%j is %d ms', (text, millis) => {
    expect(parseMillis(text)).toBe(millis);
  });

  test('a limit may have a colon', () => {
    expect(parseDurationRange('at most: 5 min').max).toEqual({ minutes: 5 });
  });

  test.each(['about,5 min', 'ca.,30 s', '1 hr.30 min', 'approx-5 min'])(
    'the mark of %j may belong to the word or to the number',
    (text) => {
      expect(() => parseDuration(text)).toBeRefused('AMBIGUOUS');
    },
  );
});

test.each([
  ['1e3 ms', 1000],
  ['1.25E+2s', 125_000],
  ['2.500e3ms', 2500],
  ['1.5e-3s', 1.5],
])('%j has an exponent', (text, millis) => {
  expect(parseMillis(text)).toBe(millis);
});

test('an exponent cannot make a number inexact', () => {
  expect(() => parseDuration('1e21 ms')).toBeRefused('OUT_OF_RANGE');
});

describe('ISO 8601 laid out as a date', () => {
  test.each([
    ['P0001-02-03T04:05:06', { years: 1, months: 2, days: 3, hours: 4, minutes: 5, seconds: 6 }],
    ['P00000005T013000', { days: 5, hours: 1, minutes: 30 }],
    ['P0000-045', { days: 45 }],
    ['-PT00:00:01.5', { seconds: -1, milliseconds: -500 }],
    ['PT100000S', { seconds: 100_000 }],
  ])('%j', (text, fields) => {
    expect(parseDuration(text)).toEqual(fields);
  });

  test.each(['P0000-13-00', 'P0000-00-00T36:00:00'])('%j passes the point of carrying', (text) => {
    expect(() => parseDuration(text)).toBeRefused('INVALID_TEXT');
  });
});

test.each([
  ['2--3 min', 2, 3],
  ['2 --- 3 min', 2, 3],
  ['2-to-3 min', 2, 3],
  ['2...3 min', 2, 3],
  ['2…3 min', 2, 3],
  ['-3--2 min', -3, -2],
])('%j is a range', (text, min, max) => {
  expect(parseDurationRange(text)).toMatchObject({ min: { minutes: min }, max: { minutes: max } });
});
