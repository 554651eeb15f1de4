import { IntervalMap, IntervalSet, MutableIntervalSet } from '@spanwise/interval-set';
import {
  days,
  integers,
  range,
  reals,
  SpanwiseError,
  strings,
  type Domain,
} from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import type { Check, Checks } from './check.js';

type Value = number | string;

const DOMAINS: Record<string, Domain<Value>> = {
  reals,
  integers,
  dates: days,
  integer: integers,
  float: reals,
  string: strings,
};

const text = (value: { format(notation: 'postgres'): string }): string => value.format('postgres');

const rangePairs: Check<Record<string, string>> = (row, expect) => {
  const domain = DOMAINS[row.domain];
  const [a, b] = [row.a, row.b].map((each) => RangeExtd.parse(each, { domain }));
  expect('overlaps', a.overlaps(b), row.overlaps);
  expect('aEnclosesB', a.isSupersetOf(b), row.aEnclosesB);
  expect('adjacent', a.isAdjacentTo(b), row.adjacent);
  expect('equal', a.equals(b), row.equal);
  expect('intersection', text(a.intersection(b)), row.intersection);
  expect('span', text(a.span(b)), row.span);
  expect('difference', `{${a.difference(b).map(text).join(',')}}`, row.difference);
};

interface AlgebraRow extends Record<string, unknown> {
  domain: string;
  a: string[];
  b: string[];
  probes: [Value, boolean][];
}

const setAlgebra: Check<AlgebraRow> = (row, expect) => {
  const options = { domain: DOMAINS[row.domain] };
  const [a, b] = [row.a, row.b].map((list) =>
    IntervalSet.from(
      list.map((each) => RangeExtd.parse(each, options)),
      options,
    ),
  );
  expect('aNormal', text(a), row.aNormal);
  for (const name of ['union', 'intersection', 'difference', 'symmetricDifference'] as const)
    expect(name, text(a[name](b)), row[name]);
  expect('complement', text(a.complement()), row.complement);
  expect('aSupersetOfB', a.isSupersetOf(b), row.aSupersetOfB);
  expect('disjoint', a.isDisjointFrom(b), row.disjoint);
  for (const [value, isIn] of row.probes) expect(`has ${value}`, a.has(value), isIn);
};

interface SetStep extends Record<string, unknown> {
  op: 'add' | 'delete';
  on: 'set' | 'complement' | 'view';
  range: string;
}

const mutableSet: Check<{ view: string; steps: SetStep[] }> = (row, expect) => {
  const set = new MutableIntervalSet<number>();
  const targets = {
    set,
    complement: set.complementView(),
    view: set.view(RangeExtd.parse(row.view)),
  };
  for (const [i, step] of row.steps.entries()) {
    let throws: true | undefined;
    try {
      targets[step.on][step.op](RangeExtd.parse(step.range));
    } catch (error) {
      if (!(error instanceof SpanwiseError)) throw error;
      throws = true;
    }
    expect(
      `step ${i}`,
      [throws, ...Object.values(targets).map(text)],
      [step.throws, step.after, step.complement, step.viewAfter],
    );
  }
};

const intervalMap: Check<{
  steps: { op: string; range: string; value: string }[];
  entries: unknown;
}> = (row, expect) => {
  const map = new IntervalMap<number, string>();
  for (const step of row.steps) {
    if (step.op === 'set') map.set(RangeExtd.parse(step.range), step.value);
    else map.delete(RangeExtd.parse(step.range));
  }
  expect(
    'entries',
    Array.from(map, ([each, value]) => [text(each), value]),
    row.entries,
  );
};

interface RubyRow extends Record<string, unknown> {
  kind: string;
  begin: Value;
  end: Value;
  excludeEnd: boolean;
  step: { by: number; values: Value[] };
  covers: [Value, boolean][];
  includes: [Value, boolean][];
  toArray: Value[];
  last3: Value[];
}

const rubyRange: Check<RubyRow> = (row, expect) => {
  const subject = range(row.begin, row.end, {
    excludeEnd: row.excludeEnd,
    domain: DOMAINS[row.kind],
  });
  expect('step', [...subject.step(row.step.by)], row.step.values);
  for (const [value, answer] of row.covers)
    expect(`covers ${value}`, subject.covers(value), answer);
  if (row.kind === 'float') return;
  // The last probe is off the domain, where `has` differs from Ruby's `include?` by design.
  for (const [value, answer] of row.includes.slice(0, -1))
    expect(`has ${value}`, subject.has(value), answer);
  expect('toArray', subject.toArray(), row.toArray);
  expect('first3', subject.first(3), row.first3);
  expect('min', subject.min ?? null, row.min);
  // Strings are dense, so there is no greatest one below an excluded end.
  if (row.kind === 'integer' || !row.excludeEnd) expect('max', subject.max ?? null, row.max);
  if (row.kind === 'integer') expect('size', subject.size, row.size);
  expect('last3', subject.last(3), row.last3);
};

/** The checks of ranges, sets and maps. */
export const SET_CHECKS: Checks = {
  'range-pairs': rangePairs,
  'set-algebra': setAlgebra,
  'mutable-set': mutableSet,
  'interval-map': intervalMap,
  'ruby-range': rubyRange,
};
