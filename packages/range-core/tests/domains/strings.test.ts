import { letters, range } from '@spanwise/range-core';
import { expect, test } from 'vitest';

test.each([
  ['ay', 'bb', 'ay az ba bb'],
  ['08', '11', '08 09 10 11'],
  ['A8', 'B1', 'A8 A9 B0 B1'],
  ['1.9', '2.1', '1.9 2.0 2.1'],
  ['α', 'γ', 'α β γ'],
])('strings from %s to %s turn like an odometer', (begin, end, all) => {
  expect(range(begin, end).toArray().join(' ')).toBe(all);
});

test('strings of different lengths or shapes are not iterated', () => {
  expect(() => [...range('a', 'bb')]).toBeRefused('UNSUPPORTED');
  expect(() => [...range('A1', 'zz')]).toBeRefused('UNSUPPORTED');
});

test('letters go by length and then alphabet', () => {
  expect(range('Y', 'AB', { domain: letters }).toArray()).toEqual(['Y', 'Z', 'AA', 'AB']);
  expect(range('A', 'XFD', { domain: letters }).size).toBe(16384);
  expect(range('A', 'ZZZZZZZZZZZ', { domain: letters }).last(2)).toEqual([
    'ZZZZZZZZZZY',
    'ZZZZZZZZZZZ',
  ]);
});
