import { slots } from '@spanwise/spans';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { anySpans, TYPES } from './fixtures.js';

const KINDS = [
  ['numbers', (value) => value],
  ['Dates', (value) => value],
  ['text with offsets', (text) => new Date(text).toISOString()],
];

test.each(KINDS)('slots of %s are those that a walk over the cells finds', (name, made) => {
  const { values, unit } = TYPES.find((type) => type.name === name);
  const step = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(anySpans, step, step, (all, length, every) => {
      const spans = all.filter((span) => span.every(isFinite));
      const isFree = (cell) => spans.some(([start, end]) => start <= cell && cell < end);
      const expected = [];
      for (let cell = 0, since = 0; cell < 11; cell++) {
        since = isFree(cell - 1) ? since + 1 : 0;
        const fits = Array.from({ length }, (_, i) => cell + i).every(isFree);
        if (fits && since % every === 0) expected.push([cell, cell + length]);
      }
      const free = spans.map((span) => span.map((n) => values[n]));
      expect(slots(free, { length: length * unit, every: every * unit })).toEqual(
        expected.map((slot) => slot.map((n) => made(values[n]))),
      );
    }),
  );
});

test('fractions lose no slot and leave no crack', () => {
  const tenths = slots([[0, 0.7]], { length: 0.1 });
  expect(tenths.map(([, end]) => end)).toEqual([...tenths.slice(1).map(([start]) => start), 0.7]);
  expect(tenths).toHaveLength(7);
  expect(slots([[0, 1e12 - 1]], { length: 1e12 })).toEqual([]);
});

test('a slot lies inside text that is finer than a millisecond', () => {
  const free = [['2024-03-05T10:00:00.0001Z', '2024-03-05T10:00:00.0029Z']];
  expect(slots(free, { length: 1 })).toEqual([
    ['2024-03-05T10:00:00.001Z', '2024-03-05T10:00:00.002Z'],
  ]);
});

test.each([['9:00'], ['2024-03-05T10:00'], [DateTime.fromMillis(0)]])(
  'for %s, the error names slotsIn',
  (end) => {
    expect(() => slots([[end, end]], { length: 1 })).toThrow('slotsIn');
  },
);

test.each([
  [[0, null], { length: 1 }, 'TOO_LARGE'],
  [[null, 0], { length: 1 }, 'TOO_LARGE'],
  [[0, 1_000_001], { length: 1 }, 'TOO_LARGE'],
  [[0, 1], undefined, 'INVALID_ARGUMENT'],
  [[0, 1], { length: 0 }, 'INVALID_ARGUMENT'],
  [[0, 1], { length: 1, every: 0 }, 'INVALID_ARGUMENT'],
  [[new Date(0), new Date(9)], { length: 0.5 }, 'INVALID_ARGUMENT'],
])('%j with %j throws', (span, options, code) => {
  expect(() => slots([span], options)).toBeRefused(code);
});
