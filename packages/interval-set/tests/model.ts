import { bigints, defineDomain, integers, IntervalSet, reals } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { rangeExtd } from '@spanwise/range-extd';
import fc from 'fast-check';

export const set = (text) => IntervalSet.parse(text);
export const pg = (subject) => subject.format('postgres');
export const ints = (begin, end) => range(begin, end, { domain: integers });

const boxes = defineDomain({
  compare: (a, b) => a.n - b.n,
  format: ({ n }) => `#${n}`,
  parse: (text) => ({ n: +text.slice(1) }),
});

/** One domain for each kind of storage: numeric or not, dense or discrete. */
export const KINDS = [
  { name: 'reals', domain: reals, toValue: (n) => n, step: 0.5 },
  { name: 'integers', domain: integers, toValue: (n) => n, step: 1 },
  { name: 'bigints', domain: bigints, toValue: BigInt, step: 1 },
  { name: "a user's type", domain: boxes, toValue: (n) => ({ n }), step: 0.5 },
];

/** Ranges with ends from 0 to 12, each with the naive test of its members. */
export function modelOf({ domain, toValue, step }) {
  const probes = Array.from({ length: 16 / step + 1 }, (_, i) => i * step - 2);
  const end = (infinity) =>
    fc.oneof({ weight: 9, arbitrary: fc.nat(12) }, { weight: 1, arbitrary: fc.constant(infinity) });
  const range = fc.tuple(end(-Infinity), end(Infinity), fc.nat(5)).map(([a, b, shape]) => {
    const [from, to] = [Math.min(a, b), Math.max(a, b)];
    const ends = [from, to].map((n) => (isFinite(n) ? toValue(n) : n));
    const [excludeBegin, excludeEnd] = shape > 3 ? [false, true] : [!!(shape & 1), !!(shape & 2)];
    return {
      range: shape > 3 ? ends : rangeExtd(...ends, { domain, excludeBegin, excludeEnd }),
      has: (x) => (excludeBegin ? x > from : x >= from) && (excludeEnd ? x < to : x <= to),
    };
  });
  const runsOf = (has) =>
    probes.filter((x, i) => has(x) && (i === 0 || !has(probes[i - 1]))).length;
  return { probes, range, runsOf, membersOf: (set) => probes.filter((x) => set.has(toValue(x))) };
}

/** Seeded whole numbers from 0 up to but not `limit`. */
export function seeded(seed) {
  return (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
}
