import { parseEdtf } from '@spanwise/edtf-interval';
import { IntervalIndex } from '@spanwise/interval-set';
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
