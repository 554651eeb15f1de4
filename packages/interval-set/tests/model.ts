import {
  bigints,
  defineDomain,
  integers,
  IntervalSet,
  MutableIntervalSet,
  reals,
} from '@spanwise/interval-set';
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
  add: ({ n }, amount) => ({ n: n + amount }),
  distance: (a, b) => b.n - a.n,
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
  /** The unbroken runs of a test's members. One that reaches an outermost probe is endless. */
  function runsIn(has) {
    const runs = [];
    probes.forEach((x, i) => {
      if (has(x) && (i === 0 || !has(probes[i - 1]))) runs.push([]);
      if (has(x)) runs.at(-1).push(x);
    });
    return runs.map((members) => {
      const first = members[0] === probes[0] ? -Infinity : Math.floor(members[0]);
      const last = members.at(-1) === probes.at(-1) ? Infinity : Math.ceil(members.at(-1));
      return { members, first, last, measure: last - first + (domain.isDiscrete ? 1 : 0) };
    });
  }
  // Each way to hold the same members: fixed, mutable, and as a view.
  const anySet = fc.tuple(fc.array(range, { maxLength: 5 }), fc.nat(2)).map(([parts, form]) => {
    const fixed = IntervalSet.from(
      parts.map((part) => part.range),
      { domain },
    );
    const view = new MutableIntervalSet(fixed.complement()).complementView();
    const subject = [fixed, new MutableIntervalSet(fixed), view][form];
    return { subject, has: (x) => parts.some((part) => part.has(x)) };
  });
  const membersOf = (subject) => probes.filter((x) => subject.has(toValue(x)));
  return { probes, range, anySet, runsOf, runsIn, membersOf };
}

/** Seeded whole numbers from 0 up to but not `limit`. */
export function seeded(seed) {
  return (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
}
