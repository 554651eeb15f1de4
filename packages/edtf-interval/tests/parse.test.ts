import { edtfFromJSON, parseEdtf, tryParseEdtf } from '@spanwise/edtf-interval';
import fc from 'fast-check';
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
])('%j is refused as %s', (text, code, position) => {
  expect(() => parseEdtf(text)).toBeRefused(code, position);
});

test('text of more than 10,000 characters is refused', () => {
  expect(() => parseEdtf('1'.repeat(10_001))).toBeRefused('TOO_LARGE', 10_000);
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
