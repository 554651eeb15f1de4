import { CyclicRange } from '@spanwise/range-extd';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const hours = (begin, end) => new CyclicRange(begin, end, { period: 24 });

test('wraps round', () => {
  const night = hours(22, 6);
  expect([23, 0, 6, 22, 25, -1].map((hour) => night.has(hour))).toEqual([
    true,
    true,
    false,
    true,
    true,
    true,
  ]);
  expect([night.measure, String(night.complement()), night.toRanges().join(' ')]).toEqual([
    8,
    '[6, 22) mod 24',
    '[0, 6) [22, 24)',
  ]);
  expect([hours(0, 24).measure, hours(5, 5).measure, hours(0, 24).complement().isEmpty]).toEqual([
    24,
    0,
    true,
  ]);
  expect(CyclicRange.fromJSON(JSON.parse(JSON.stringify(night)))).toEqual(night);
});

test('agrees with lists of hours', () => {
  const hour = fc.nat(24);
  const listOf = (begin, end) =>
    Array.from(
      { length: end - begin === 24 ? 24 : (end - begin + 24) % 24 },
      (_, i) => (begin + i) % 24,
    );
  fc.assert(
    fc.property(hour, hour, hour, hour, (a, b, c, d) => {
      const [xs, ys] = [listOf(a, b), listOf(c, d)];
      expect([hours(a, b).measure, hours(a, b).complement().measure]).toEqual([
        xs.length,
        24 - xs.length,
      ]);
      expect(hours(a, b).overlaps(hours(c, d))).toBe(ys.some((y) => xs.includes(y)));
      expect(hours(a, b).isSupersetOf(hours(c, d))).toBe(ys.every((y) => xs.includes(y)));
    }),
  );
});

test('refuses another period, or none', () => {
  expect(() => hours(1, 2).overlaps(new CyclicRange(1, 2, { period: 12 }))).toBeRefused(
    'DOMAIN_MISMATCH',
  );
  expect(() => new CyclicRange(1, 2)).toBeRefused('INVALID_ARGUMENT');
});
