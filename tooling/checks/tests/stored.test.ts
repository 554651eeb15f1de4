import { parseDuration } from '@spanwise/duration-parse';
import { edtfFromJSON } from '@spanwise/edtf-interval';
import { IntervalMap, IntervalSet } from '@spanwise/interval-set';
import * as core from '@spanwise/range-core';
import { CyclicRange, RangeExtd } from '@spanwise/range-extd';
import { SparseRange } from '@spanwise/sparse-range';
import { dateTimes } from '@spanwise/time-range';
import { expect, test } from 'vitest';
import { read } from '../workspace.js';

// What users may have stored. Add to these files; never change or remove a line.
const linesOf = (file) =>
  read('tooling/checks/stored', file)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const CLASSES = {
  Range: RangeExtd,
  IntervalSet,
  IntervalMap,
  SparseRange,
  CyclicRange,
  Edtf: { fromJSON: edtfFromJSON },
};
const domainOf = (name) => (name === 'dateTimes' ? dateTimes('Europe/Paris') : core[name]);

test.each(linesOf('json.jsonl'))('stored JSON still opens as $means', ({ json, means }) => {
  const options = json.domain === 'dateTimes' ? { domain: domainOf(json.domain) } : undefined;
  expect(String(CLASSES[json.type].fromJSON(json, options))).toBe(means);
});

test.each(linesOf('text.jsonl'))(
  'the printed $type $text still opens',
  ({ type, domain, notation, text, means }) => {
    const value =
      type === 'Duration'
        ? parseDuration(text)
        : String(CLASSES[type].parse(text, { domain: domainOf(domain), notation }));
    expect(value).toEqual(means);
  },
);
