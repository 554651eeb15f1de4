import { equalityTester, isBefore, parseEdtf } from '@spanwise/edtf-interval';
import { IntervalIndex } from '@spanwise/interval-set';
import { deepStrictEqual, notDeepEqual } from 'node:assert';
import { expect, test } from 'vitest';

test('values expose their parts', () => {
  expect(parseEdtf('?156X-12~-25')).toMatchObject({
    kind: 'date',
    year: undefined,
    month: 12,
    day: 25,
    digits: { year: '156X' },
    isUncertain: true,
    qualifiers: {
      year: { uncertain: true, approximate: true },
      month: { uncertain: false, approximate: true },
      day: { uncertain: false, approximate: false },
    },
  });
  expect(parseEdtf('1985-04-12T23:20:30-04:30')).toMatchObject({
    kind: 'dateTime',
    hour: 23,
    minute: 20,
    second: 30,
    offset: -270,
  });
  expect(parseEdtf('2001-34')).toMatchObject({ kind: 'season', season: 34, precision: 'quarter' });
  expect(parseEdtf('Y3388E2S3')).toMatchObject({ year: 338_800, significantDigits: 3 });
  expect(parseEdtf('[1200..1900]').members.map(String)).toEqual(['1200/1900']);
});

test('the exact days let a catalogue be searched', () => {
  expect(parseEdtf('156X-12-25').toIntervalSet()).toMatchObject({ size: 10, measure: 10 });
  expect(parseEdtf('[1200..1900]').toIntervalSet().size).toBe(1);
  const pieces = ['156X-12-25', '1565', '1570/..'].flatMap((text) =>
    parseEdtf(text)
      .toIntervalSet()
      .toArray()
      .map((days) => ({ text, days })),
  );
  expect(
    IntervalIndex.from(pieces, (piece) => piece.days)
      .containing('1565-06-01')
      .map((piece) => piece.text),
  ).toEqual(['1565']);
});

test('different values never pass as equal, and two read alike do', () => {
  const texts =
    '2004 2004~ 2005 2004-21 2004/2005 2004~/2005 2004/2005-06 [2004] {2004} 2004-06-11T10:00:00 2004-06-11T10:00:00Z'.split(
      ' ',
    );
  for (const a of texts) {
    deepStrictEqual(parseEdtf(a), parseEdtf(a));
    expect(parseEdtf(a)).toEqual(parseEdtf(a));
    for (const b of texts.filter((text) => text !== a)) {
      notDeepEqual(parseEdtf(a), parseEdtf(b));
      expect(parseEdtf(a)).not.toEqual(parseEdtf(b));
    }
  }
});

test('equalityTester compares spellings, also of intervals that cannot be walked', () => {
  for (const text of ['2004/..', '2004/', '../2004'])
    expect(equalityTester(parseEdtf(text), parseEdtf(text))).toBe(true);
  const open = parseEdtf('2004/..');
  expect(equalityTester(open, parseEdtf('2004/'))).toBe(false);
  expect(equalityTester(open, open.toRange())).toBe(false);
  expect(equalityTester(open, '2004/..')).toBeUndefined();
});

test('values work inside a Proxy that wraps all that it reaches', () => {
  const wrap = (value) =>
    typeof value === 'object' && value !== null
      ? new Proxy(value, {
          get: (target, key, receiver) => wrap(Reflect.get(target, key, receiver)),
        })
      : value;
  const interval = wrap(parseEdtf('2004-01/2004-03'));
  expect([
    interval.size,
    interval.has('2004-02'),
    [...interval].join(),
    isBefore(interval, '2005'),
  ]).toEqual([3, true, '2004-01,2004-02,2004-03', 'yes']);
  expect(wrap(parseEdtf('2004-06-11T10:00:00+01')).offset).toBe(60);
  expect(wrap(parseEdtf('[2004..2006]')).toIntervalSet().measure).toBe(1096);
});
