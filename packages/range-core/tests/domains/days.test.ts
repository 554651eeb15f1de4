import { days, range } from '@spanwise/range-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('days agree with Date, and go far beyond it', () => {
  fc.assert(
    fc.property(fc.integer({ min: -719_000, max: 2_900_000 }), (day) => {
      const expected = new Date(day * 864e5).toISOString().slice(0, 10);
      const shifted = range('1970-01-01', '1970-01-01', { domain: days }).shift(day);
      expect(shifted.begin).toBe(expected);
      expect(shifted.has(expected)).toBe(true);
    }),
  );
  const all = range('-9999999999999-01-01', '+9999999999999-12-31', { domain: days });
  expect([...all.first(), ...all.last()]).toEqual([all.begin, all.end]);
  expect(() => all.shift(1)).toBeRefused('OUT_OF_RANGE');
  expect(() => all.shift(-1)).toBeRefused('OUT_OF_RANGE');
  expect(range('-0001-12-31', '0000-01-01', { domain: days }).size).toBe(2);
  expect(range('9999-12-31', '+10000-01-01', { domain: days }).last()).toEqual(['+10000-01-01']);
});

test.each(['2023-02-29', '2024-2-01', '12024-01-01', '2024-13-01', '2024-01-01T00:00', ''])(
  '%j is refused as a day',
  (day) => {
    expect(() => range(day, '9999-01-01', { domain: days })).toBeRefused('INVALID_VALUE');
  },
);
