import { IntervalMap } from '@spanwise/interval-set';
import { expect, test } from 'vitest';

test('keeps every value through JSON, or refuses', () => {
  const values = [
    0,
    null,
    Infinity,
    NaN,
    10n ** 30n,
    new Date(5),
    { a: [1n, undefined], $spanwise: 'bigint' },
  ];
  const json = JSON.parse(
    JSON.stringify(IntervalMap.from(values.map((value, i) => [[i, i + 1], value]))),
  );
  expect(Array.from(IntervalMap.fromJSON(json), ([, value]) => value)).toEqual(values);
  expect(() => new IntervalMap().set([0, 1], new Map()).toJSON()).toBeRefused('UNSUPPORTED');
  expect(() =>
    IntervalMap.fromJSON({ ...json, entries: [json.entries[0], json.entries[0]] }),
  ).toBeRefused('INVALID_JSON');
  expect(() =>
    IntervalMap.fromJSON({ ...json, entries: [{ ...json.entries[0], value: undefined }] }),
  ).toBeRefused('INVALID_JSON');
});
