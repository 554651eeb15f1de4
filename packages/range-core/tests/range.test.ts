import {
  compareRanges,
  days,
  defineDomain,
  integers,
  letters,
  range,
  Range,
  SpanwiseError,
} from '@spanwise/range-core';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';

const ints = (begin, end) => range(begin, end, { domain: integers });

describe('members', () => {
  test('has asks for a member, covers for a place between the ends', () => {
    expect([ints(1, 3).has(2.5), ints(1, 3).covers(2.5), ints(1, 3).covers(3.5)]).toEqual([
      false,
      true,
      false,
    ]);
    expect(range('a', 'z').has('cc')).toBe(true);
    expect(range('A', 'Z', { domain: letters }).has('CC')).toBe(false);
  });

  test('min and max are members', () => {
    expect(range(1, 5, { excludeEnd: true }).max).toBeUndefined();
    expect(range(1, 5, { excludeEnd: true, domain: integers }).max).toBe(4);
    expect(range(1, 1, { excludeEnd: true })).toMatchObject({
      isEmpty: true,
      min: undefined,
      size: 0,
      measure: 0,
    });
    expect([range(1, 5).measure, ints(1, 5).measure]).toEqual([4, 5]);
  });

  test('a Date changed later changes nothing', () => {
    const date = new Date(5);
    const subject = range(date, new Date(9));
    date.setTime(7);
    subject.begin.setTime(8);
    expect(subject.begin).toEqual(new Date(5));
  });

  test('-0 is 0', () => {
    expect(range(-0, 1).begin).toBe(0);
    expect(ints(-1, 1).clamp(-0)).toBe(0);
  });
});

describe('two ranges', () => {
  test('intersect and join', () => {
    expect(String(ints(0, 10).intersection(ints(5, 20)))).toBe('[5, 10]');
    expect(String(ints(0, 10).join(ints(5, 20)))).toBe('[0, 20]');
    expect([ints(0, 10).intersection(ints(15, 20)), ints(0, 10).join(ints(15, 20))]).toEqual([
      undefined,
      undefined,
    ]);
    expect(ints(0, 10).isAdjacentTo(ints(11, 20))).toBe(true);
    expect(String(ints(0, 3).join(ints(4, 8)))).toBe('[0, 8]');
    expect(String(range(0.5, 3.145).join(range(3.145, 12.3)))).toBe('[0.5, 12.3]');
    expect(range(0.5, 3.145).join(range(3.146, 12.3))).toBeUndefined();
    expect(range(1, 2).join(range(3, 4))).toBeUndefined();
  });

  test('are ordered by begin, then end', () => {
    expect([compareRanges(ints(4, 8), ints(5, 7)), compareRanges(ints(4, 8), ints(4, 7))]).toEqual([
      -1, 1,
    ]);
  });

  test.each([
    [4, 7, 'contains'],
    [7, 11, 'overlaps'],
    [-1, 3, 'overlappedBy'],
    [10, 12, 'before'],
    [-5, 0, 'after'],
    [1, 9, 'equals'],
    [1, 12, 'starts'],
    [1, 5, 'startedBy'],
    [0, 9, 'finishes'],
    [5, 9, 'finishedBy'],
    [0, 10, 'during'],
  ])('1..9 against %i..%i: %s', (begin, end, relation) => {
    expect(range(1, 9).relationTo(range(begin, end))).toBe(relation);
  });

  test('meet when nothing lies between', () => {
    expect([ints(1, 9).relationTo(ints(10, 12)), ints(10, 12).relationTo(ints(1, 9))]).toEqual([
      'meets',
      'metBy',
    ]);
  });

  test('must share a domain', () => {
    expect(() => ints(1, 2).overlaps(range(1, 2))).toBeRefused('DOMAIN_MISMATCH');
    expect(ints(1, 2).equals(range(1, 2))).toBe(false);
  });
});

describe('derived ranges', () => {
  test('clamp, shift and splitAt', () => {
    expect([-3, 3, 9].map((value) => range(1, 5).clamp(value))).toEqual([1, 3, 5]);
    expect(() => range(1, 5, { excludeEnd: true }).clamp(9)).toBeRefused('UNSUPPORTED');
    expect(String(range('2024-02-27', '2024-02-28', { domain: days }).shift(2))).toBe(
      '[2024-02-29, 2024-03-01]',
    );
    expect(() => ints(1, Number.MAX_SAFE_INTEGER).shift(1)).toBeRefused('OUT_OF_RANGE');
    expect(() => range(1, 5).shift(1e300)).toBeRefused('OUT_OF_RANGE');
    expect(range(1, 5).splitAt([4, 2, 2, 1, 9]).map(String)).toEqual([
      '[1, 2)',
      '[2, 4)',
      '[4, 5]',
    ]);
  });
});

describe('refusals', () => {
  test.each([
    [5, 1, 'REVERSED_RANGE'],
    [NaN, 1, 'INVALID_VALUE'],
    [undefined, 1, 'INVALID_VALUE'],
    [1, 'a', 'INVALID_VALUE'],
    [new Date(NaN), new Date(), 'INVALID_VALUE'],
    [{}, {}, 'INVALID_VALUE'],
    [1, Infinity, 'UNSUPPORTED'],
  ])('range(%s, %s)', (begin, end, code) => {
    expect(() => range(begin, end)).toBeRefused(code);
  });

  test.each(['2023-02-29', '2024-2-01', '12024-01-01', '2024-13-01', '2024-01-01T00:00', ''])(
    'the day %j',
    (day) => {
      expect(() => range(day, '9999-01-01', { domain: days })).toBeRefused('INVALID_VALUE');
    },
  );

  test('say what was expected, and shorten the input', () => {
    const call = () => ints('x'.repeat(1e6), 1);
    expect(call).toThrow(SpanwiseError);
    expect(call).toThrow(/^Expected a safe integer, got "x{79}…$/);
  });

  test('a domain cannot take a built-in name', () => {
    expect(() => defineDomain({ name: 'reals', compare: () => 0 })).toBeRefused('INVALID_ARGUMENT');
  });
});

describe('text and JSON', () => {
  test.each([
    range(0.1, 1e21),
    range(1n, 10n ** 30n),
    range('', 'a"b'),
    range(new Date(-1e15), new Date(1)),
    ints(1, 2),
  ])('%s survives JSON', (subject) => {
    expect(Range.fromJSON(JSON.parse(JSON.stringify(subject))).isIdenticalTo(subject)).toBe(true);
  });

  test("a user's domain is stored through its format and parse", () => {
    const parts = {
      name: 'versions',
      compare: (a, b) => a.major - b.major,
      format: (v) => `v${v.major}`,
    };
    const domain = defineDomain({ ...parts, parse: (text) => ({ major: +text.slice(1) }) });
    const json = range({ major: 1 }, { major: 3 }, { domain }).toJSON();
    expect(Range.fromJSON(json, { domain }).end).toEqual({ major: 3 });
    expect(() => Range.fromJSON(json)).toBeRefused('DOMAIN_MISMATCH');
    expect(() =>
      range({ major: 1 }, { major: 3 }, { domain: defineDomain(parts) }).toJSON(),
    ).toBeRefused('UNSUPPORTED');
  });

  test('console.log shows the value', () => {
    expect(inspect(ints(1, 5))).toBe('Range<integers> [1, 5]');
    expect(ints(1, 5)).toBeInstanceOf(Range);
  });
});
