import { IntervalSet } from '@spanwise/interval-set';
import { expect, test } from 'vitest';
import { set } from '../model.js';

test.each([
  ['[1,2)', 0],
  ['{[1,2)', 6],
  ['{[1,2),}', 7],
  ['{[1,2) [3,4)}', 6],
  ['{[1,x)}', 4],
])('the text %j is refused', (text, position) => {
  expect(() => set(text)).toBeRefused('INVALID_TEXT', position);
});

test('malformed JSON is refused', () => {
  const json = set('{[1,2)}').toJSON();
  for (const ranges of [null, [null], [...json.ranges, { begin: 3 }]])
    expect(() => IntervalSet.fromJSON({ ...json, ranges })).toBeRefused('INVALID_JSON');
});
