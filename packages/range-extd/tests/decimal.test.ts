import { integers, RangeExtd } from '@spanwise/range-extd';
import { expect, test } from 'vitest';

test.each([
  '9007199254740993.0',
  '9007199254740993.',
  '+9007199254740993',
  '-09007199254740993.000',
  '9.007199254740993e15',
  '90071992547409930E-1',
  '"9007199254740993"',
])('the whole number %s would be rounded, and is refused', (number) => {
  expect(() => RangeExtd.parse(`[${number},)`)).toBeRefused('INVALID_TEXT', 1);
});

test.each([
  ['9007199254740992.00', 2 ** 53],
  ['1e+23', 1e23],
  ['100000000000000000000000', 1e23],
  ['99999999999999991611392', 1e23],
  ['0.1000000000000000000001', 0.1],
  ['0e400', 0],
])('%s is read as %d', (number, value) => {
  expect(RangeExtd.parse(`[${number},)`).begin).toBe(value);
});

test.each([
  '[1.00000000000000000001,1.00000000000000000002)',
  '[1.00000000000000000002,1.00000000000000000001]',
  '0<x<1e-400',
])('the ends of %s would become equal, and are refused', (text) => {
  expect(() => RangeExtd.parse(text)).toBeRefused('INVALID_TEXT');
});

test('two spellings of one number are equal ends', () => {
  expect(RangeExtd.parse('[ 1.50, "15e-1")').isEmpty).toBe(true);
  expect(RangeExtd.parse('[-0.0,0]').has(0)).toBe(true);
});

test('a fraction never becomes an integer by rounding', () => {
  const options = { domain: integers };
  expect(() => RangeExtd.parse('[1.00000000000000000001,5]', options)).toBeRefused('INVALID_TEXT');
  expect(RangeExtd.parse('[1.00000000000000000000,5]', options).size).toBe(5);
});
