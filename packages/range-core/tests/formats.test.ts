import { defineDomain, integers, range, Range } from '@spanwise/range-core';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';

const ints = (begin, end) => range(begin, end, { domain: integers });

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
