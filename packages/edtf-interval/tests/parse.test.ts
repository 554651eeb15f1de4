import { edtfFrom, edtfFromJSON, parseEdtf, tryParseEdtf } from '@spanwise/edtf-interval';
import { IntervalIndex } from '@spanwise/interval-set';
import { range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';

test.each([
  ['0068', 0, '0068-01-01', '0068-12-31'],
  ['0000-02-29', 0, '0000-02-29', '0000-02-29'],
  ['2020/2020', 0, '2020-01-01', '2020-12-31'],
  ['-0004-02', 1, '-0004-02-01', '-0004-02-29'],
  ['21XX-02-29', 2, '2104-02-29', '2196-02-29'],
  ['2023-XX-31', 2, '2023-01-31', '2023-12-31'],
  ['2023-X2-3X', 2, '2023-12-30', '2023-12-31'],
  ['-19XX', 1, '-1999-01-01', '-1900-12-31'],
  ['2017-24/2018-21', 1, '2017-12-01', '2018-05-31'],
  ['[1667,1670..1672]', 2, '1667-01-01', '1672-12-31'],
  ['Y9E12', 2, '+9000000000000-01-01', '+9000000000000-12-31'],
  ['1950S3', 2, '1950-01-01', '1959-12-31'],
  ['-1950S2', 2, '-1999-01-01', '-1900-12-31'],
  ['Y-3388E2S1', 2, '-399999-01-01', '-300000-12-31'],
  ['2004-06-11T23:59:59-11', 0, '2004-06-11', '2004-06-11'],
  ['2003-21', 1, '2003-03-01', '2003-05-31'],
  ['2003-22', 1, '2003-06-01', '2003-08-31'],
  ['2003-23', 1, '2003-09-01', '2003-11-30'],
  ['2003-24', 1, '2003-12-01', '2004-02-29'],
  ['2003-25', 2, '2003-03-01', '2003-05-31'],
  ['2003-28', 2, '2003-12-01', '2004-02-29'],
  ['2003-29', 2, '2003-09-01', '2003-11-30'],
  ['2003-30', 2, '2003-12-01', '2004-02-29'],
  ['2003-31', 2, '2003-03-01', '2003-05-31'],
  ['2003-32', 2, '2003-06-01', '2003-08-31'],
  ['2003-37', 2, '2003-01-01', '2003-04-30'],
  ['2003-38', 2, '2003-05-01', '2003-08-31'],
])('%s is level %i, from %s to %s', (text, level, earliest, latest) => {
  expect(parseEdtf(text, { level })).toMatchObject({ level, earliest, latest });
  if (level) expect(() => parseEdtf(text, { level: level - 1 })).toBeRefused('INVALID_TEXT');
});

test.each([
  ['21X3-02-29', 'INVALID_TEXT', 8],
  ['1900-02-29', 'INVALID_TEXT', 8],
  ['2004-13', 'INVALID_TEXT', 5],
  ['2004-2X', 'INVALID_TEXT', 5],
  ['-0000', 'INVALID_TEXT', 0],
  ['2006/2004', 'REVERSED_RANGE', 5],
  ['[1672..1670]', 'REVERSED_RANGE', 7],
  ['Y2004', 'INVALID_TEXT', 1],
  ['Y1E99', 'OUT_OF_RANGE', 1],
  ['1950S5', 'INVALID_TEXT', 5],
  ['/', 'INVALID_TEXT', 1],
  ['[]', 'INVALID_TEXT', 1],
  ['', 'INVALID_TEXT', 0],
  ['2004-06-11T10:00:00/2005', 'INVALID_TEXT', 19],
  ['1'.repeat(10_001), 'TOO_LARGE', 10_000],
])('case %# is refused', (text, code, position) => {
  expect(() => parseEdtf(text)).toBeRefused(code, position);
});

test.each([
  ['2004/open', '2004/..'],
  ['unknown/2006', '/2006'],
  ['199u', '199X'],
  ['196x', '196X'],
  ['1999-uu-uu', '1999-XX-XX'],
  ['1984?~', '1984%'],
  ['y17e7', 'Y17E7'],
  ['y-17101e4p3', 'Y-17101E4S3'],
  ['2004-(06)?-11', '2004-?06-11'],
  ['(2011)-06-04~', '2011-~06-~04'],
  ['2011-(06-04)~', '2011-~06-~04'],
  ['(2004-(06)~)?', '?2004-%06'],
  ['2004-06-(01)~/2004-06-(20)~', '2004-06-~01/2004-06-~20'],
  ['[1667, 1668, 1670 .. 1672]', '[1667,1668,1670..1672]'],
])('the draft %s is %s today', (draft, today) => {
  expect(String(parseEdtf(draft, { draft: true }))).toBe(today);
  expect(() => parseEdtf(draft)).toThrow(`today's spelling "${today}"`);
});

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

test.each([
  ['2004-06~', 'about June 2004'],
  ['198X', 'the 1980s'],
  ['-0043-03-15?', 'possibly 15 March 44 BC'],
  ['2004-?06-11', '11 June 2004 (month uncertain)'],
  ['1985-04-XX', 'some day in April 1985'],
  ['156X-12-25', '25 December in the 1560s'],
  ['2001-34', 'the second quarter of 2001'],
  ['2001-30', 'southern summer 2001'],
  ['2004/..', '2004 onwards'],
  ['/2004', 'an unknown date to 2004'],
  ['[..1760,1800]', 'one of 1760 or earlier, 1800'],
  ['1985-04-12T23:20:30Z', '12 April 1985 at 23:20:30 UTC'],
])('%s is described', (text, words) => {
  expect(parseEdtf(text).describe()).toBe(words);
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

test('values are made from dates and ranges', () => {
  const evening = DateTime.fromISO('2024-01-08T23:30:05', { zone: 'America/New_York' });
  const made = [
    edtfFrom(new Date(2024, 0, 8, 23)),
    edtfFrom(evening, { precision: 'month' }),
    edtfFrom(evening, { precision: 'second' }),
    edtfFrom(range('2024-01-01', '2024-01-31')),
    edtfFrom(['2024-01-01', '2025-01-01'], { precision: 'year' }),
    edtfFrom(RangeExtd.atLeast('0068-01-01')),
  ];
  expect(made.map(String)).toEqual([
    '2024-01-08',
    '2024-01',
    '2024-01-08T23:30:05-05:00',
    '2024-01-01/2024-01-31',
    '2024/2024',
    '0068-01-01/..',
  ]);
  expect(() => edtfFrom(new Date(NaN))).toBeRefused('INVALID_VALUE');
});

test('masked dates equal brute force', () => {
  const all = Array.from({ length: 73_050 }, (_, i) =>
    new Date(Date.UTC(1896, 0, 1 + i)).toISOString().slice(0, 10),
  ).filter((day) => day >= '19' && day < '20');
  const day = fc.tuple(
    fc.constantFrom('1900', '1904', '1957', '1999'),
    fc.constantFrom('02', '04', '10', '12'),
    fc.constantFrom('01', '19', '29', '30', '31'),
  );
  fc.assert(
    fc.property(
      day,
      fc.subarray([2, 3, 5, 6, 8, 9]),
      fc.constantFrom(4, 7, 10, 10),
      (parts, masked, length) => {
        const text = [...parts.join('-')]
          .map((digit, i) => (masked.includes(i) ? 'X' : digit))
          .join('')
          .slice(0, length);
        const pattern = new RegExp(`^${text.replaceAll('X', '.')}`);
        const days = all.filter((each) => pattern.test(each));
        const value = tryParseEdtf(text);
        expect([value?.earliest, value?.latest, value?.toIntervalSet().measure ?? 0]).toEqual([
          days[0],
          days.at(-1),
          days.length,
        ]);
      },
    ),
  );
});

test('any text is refused, or prints and stores as what reads back the same', () => {
  const token = fc.constantFrom(
    ...'2004 1999 19XX 199u -06 -XX -24 -31 - / .. , [ ] { } ( ) ? ~ % Y1 E3 S2 T10:00:00 Z open'.split(
      ' ',
    ),
    ' ',
  );
  let valid = 0;
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: token, maxLength: 6 }), fc.string({ unit: 'binary' })),
      (text) => {
        const value = tryParseEdtf(text, { draft: true });
        if (!value) return;
        valid++;
        const facts = (each) => [String(each), each.kind, each.level, each.earliest, each.latest];
        expect(facts(parseEdtf(String(value)))).toEqual(facts(value));
        expect(facts(edtfFromJSON(JSON.parse(JSON.stringify(value))))).toEqual(facts(value));
        expect(value.describe()).not.toMatch(/undefined|NaN/);
      },
    ),
    { numRuns: 20_000 },
  );
  expect(valid).toBeGreaterThan(200);
});
