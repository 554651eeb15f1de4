import {
  bigints,
  days,
  instants,
  letters,
  reals,
  SparseRange,
  strings,
} from '@spanwise/sparse-range';
import { describe, expect, test } from 'vitest';

const { parse } = SparseRange;

describe('text', () => {
  test.each([
    ['1-3, 5, 9-', '1-3,5,9-'],
    [' 1 – 3 ,4,', '1-4'],
    ['1..3,7—8', '1-3,7-8'],
    ['-5--3,-1-1', '-5--3,-1-1'],
    ['−2', '-2'],
    ['..5', '..5'],
    ['..', '..'],
    ['', ''],
    ['5,1,5', '1,5'],
    ['[1,4), (4,6]', '1-3,5-6'],
  ])('%j is %j', (text, printed) => {
    expect(String(parse(text))).toBe(printed);
  });

  test.each([
    ['1,5-3', 'REVERSED_RANGE', 2],
    ['1-2-3', 'INVALID_TEXT', 0],
    ['1,,2', 'INVALID_TEXT', 2],
    ['1 2', 'INVALID_TEXT', 0],
    ['4, 1.5', 'INVALID_TEXT', 3],
    ['1...3', 'AMBIGUOUS', 1],
    ['–5', 'AMBIGUOUS', 0],
    ['1,000', 'AMBIGUOUS', 2],
    ['1..x', 'INVALID_TEXT', 3],
    ['9007199254740993', 'INVALID_TEXT', 0],
  ])('%j is refused', (text, code, position) => {
    expect(() => parse(text)).toBeRefused(code, position);
    expect(SparseRange.tryParse(text)).toBeUndefined();
  });

  test.each([
    [letters, 'A-C,AA'],
    [days, '0001-01-01,0002-01-01,2024-02-28..2024-03-01,2025-01-01..'],
    [bigints, '1-100000000000000000000'],
    [reals, '0.5-1.5,[2, 3),4,(5, Infinity)'],
    [strings, 'a..c,"x-y"'],
    [instants, '2024-01-01T00:00:00.000Z..2024-01-02T00:00:00.000Z'],
  ])('text and JSON read back in domain %#', (domain, text) => {
    const subject = parse(text, { domain });
    expect(String(subject)).toBe(text);
    expect(String(SparseRange.fromJSON(JSON.parse(JSON.stringify(subject))))).toBe(text);
  });

  test('a hyphen between days is found, and one between strings is ambiguous', () => {
    expect(parse('2024-01-01 - 2024-01-05', { domain: days }).size).toBe(5);
    expect(() => parse('a-c', { domain: strings })).toBeRefused('AMBIGUOUS');
  });
});
