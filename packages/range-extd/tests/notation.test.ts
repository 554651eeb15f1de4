import {
  bigints,
  days,
  instants,
  integers,
  letters,
  rangeExtd,
  RangeExtd,
  reals,
  strings,
} from '@spanwise/range-extd';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const OWN = {
  prefix: '[',
  beginIncluded: '(in)',
  beginExcluded: '(ex)',
  separator: ', ',
  endExcluded: '(ex)',
  endIncluded: '(in)',
  suffix: ']',
};

test.each([
  ['interval', '[2, 6)', '(2, 6]'],
  ['ruby', '2...6', '2<..6'],
  ['math', '2<=x<6', '2<x<=6'],
  ['postgres', '[2,6)', '(2,6]'],
  [OWN, '[2(in), (ex)6]', '[2(ex), (in)6]'],
])('prints %j', (notation, closedOpen, openClosed) => {
  expect([
    RangeExtd.closedOpen(2, 6).format(notation),
    RangeExtd.openClosed(2, 6).format(notation),
  ]).toEqual([closedOpen, openClosed]);
});

test.each([
  [' ( 2 , 6 ] ', '(2, 6]'],
  ['2 < x <= 6', '(2, 6]'],
  ['1..', '[1, Infinity)'],
  ['..4', '(-Infinity, 4]'],
  ['1.5...2.5', '[1.5, 2.5)'],
  ['-5..-3', '[-5, -3]'],
  ['(-∞, ∞)', '(-Infinity, Infinity)'],
  ['[,5)', '(-Infinity, 5)'],
  ['EMPTY', 'empty'],
  ['["1",2e3]', '[1, 2000]'],
])('reads %j', (text, interval) => {
  expect(String(RangeExtd.parse(text))).toBe(interval);
});

test.each([
  ['', 'INVALID_TEXT', 0],
  ['[1', 'INVALID_TEXT', 2],
  ['[1,2', 'INVALID_TEXT', 4],
  ['[1,2,3]', 'INVALID_TEXT', 4],
  ['[1,2]x', 'INVALID_TEXT', 5],
  ['[1,two]', 'INVALID_TEXT', 3],
  ['[NaN,1]', 'INVALID_TEXT', 1],
  ['[5,1]', 'REVERSED_RANGE', 0],
  ['[0,9007199254740993]', 'INVALID_TEXT', 3],
  ['[0,1e999]', 'INVALID_TEXT', 3],
])('refuses %j', (text, code, position) => {
  expect(() => RangeExtd.parse(text)).toBeRefused(code, position);
  expect(RangeExtd.tryParse(text)).toBeUndefined();
});

test('refuses text that is too long, or that would lose something', () => {
  expect(() => RangeExtd.parse(' '.repeat(1e6))).toBeRefused('TOO_LARGE');
  for (const time of ['2024-01-01 00:00:00.000001+00', '2024-01-01 10:00', '2024-02-30T00:00Z']) {
    expect(() => RangeExtd.parse(`["${time}",)`, { domain: instants })).toBeRefused(
      'INVALID_TEXT',
      1,
    );
  }
  expect(() =>
    RangeExtd.parse('[1, 2]', { notation: { ...OWN, endExcluded: '(in)' } }),
  ).toBeRefused('AMBIGUOUS');
});

const awkward = fc.string({
  unit: fc.constantFrom(...'a x.<=,"\\()[]{}∞\n', 'inf', 'Infinity', 'empty', '..'),
});

test.each([
  [reals, fc.double({ noNaN: true, noDefaultInfinity: true })],
  [integers, fc.maxSafeInteger()],
  [bigints, fc.bigInt()],
  [strings, awkward],
  [letters, fc.constantFrom('A', 'INF', 'EMPTY', 'ZZ')],
  [instants, fc.date({ noInvalidDate: true })],
  [days, fc.constantFrom('2024-02-29', '0000-01-01', '-1985-01-01', '+170000002-01-01')],
])('every notation and JSON read back in domain %#', (domain, value) => {
  fc.assert(
    fc.property(value, value, fc.nat(15), (a, b, shape) => {
      const [begin, end] = [a, b].sort(domain.compare);
      const subject = rangeExtd(shape & 4 ? -Infinity : begin, shape & 8 ? Infinity : end, {
        domain,
        excludeBegin: !!(shape & 1),
        excludeEnd: !!(shape & 2),
      });
      for (const notation of ['interval', 'ruby', 'math', OWN]) {
        const text = subject.format(notation);
        expect(
          RangeExtd.parse(text, {
            domain,
            notation: notation === OWN ? OWN : undefined,
          }).isIdenticalTo(subject),
          text,
        ).toBe(true);
      }
      expect(RangeExtd.parse(subject.format('postgres'), { domain }).equals(subject)).toBe(true);
      expect(RangeExtd.fromJSON(JSON.parse(JSON.stringify(subject))).isIdenticalTo(subject)).toBe(
        true,
      );
    }),
  );
});

test('NONE and ALL survive JSON, and malformed JSON is refused', () => {
  expect(RangeExtd.fromJSON(RangeExtd.NONE.toJSON()).isEmpty).toBe(true);
  expect(RangeExtd.fromJSON(RangeExtd.ALL.toJSON()).has('a')).toBe(true);
  const json = rangeExtd(1, 2).toJSON();
  for (const change of [
    { version: 2 },
    { type: 'x' },
    { begin: '1' },
    { begin: 3 },
    { end: undefined },
    { bounds: '[[' },
  ]) {
    expect(() => RangeExtd.fromJSON({ ...json, ...change })).toBeRefused('INVALID_JSON');
  }
});
