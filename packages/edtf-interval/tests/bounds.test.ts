import { edtfBounds, parseEdtf } from '@spanwise/edtf-interval';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function outcomeOf(read, text, options) {
  try {
    const { earliest, latest } = read(text, options);
    return { earliest, latest };
  } catch (error) {
    expect(error.name).toBe('SpanwiseError');
    return { code: error.code, message: error.message };
  }
}

test.each([
  ['198X', '1980-01-01', '1989-12-31'],
  ['2004-02~', '2004-02-01', '2004-02-29'],
  ['2001-24', '2001-12-01', '2002-02-28'],
  ['1985-04-12T23:20:30+04:00', '1985-04-12', '1985-04-12'],
  ['[1667,1670..1672]', '1667-01-01', '1672-12-31'],
  ['1985/..', '1985-01-01', undefined],
  ['/1985', undefined, '1985-12-31'],
])('%s runs from %s to %s', (text, earliest, latest) => {
  expect(edtfBounds(text)).toStrictEqual({ earliest, latest });
});

test('it takes the options of parseEdtf', () => {
  expect(edtfBounds('199u', { draft: true }).latest).toBe('1999-12-31');
  expect(() => edtfBounds('199u')).toBeRefused('INVALID_TEXT');
  expect(() => edtfBounds('199X', { level: 0 })).toBeRefused('INVALID_TEXT');
  expect(() => edtfBounds('1990', { level: 3 })).toBeRefused('INVALID_ARGUMENT');
  expect(() => edtfBounds(1990)).toBeRefused('INVALID_ARGUMENT');
});

test('any text has the bounds or the error that it has for parseEdtf', () => {
  const year = fc.constantFrom(
    '1985',
    '2004',
    '19XX',
    '199u',
    '-0044',
    'Y17E7',
    '1950S2',
    '..',
    '',
  );
  const rest = fc.constantFrom(...' -02 -24 -XX -02-29 -1X-3X ~ -06? T10:00:00'.split(' '));
  const date = fc.tuple(year, rest).map((parts) => parts.join(''));
  const layout = fc.constantFrom('a', 'a/b', '[a,b]', '{a..b}', 'a b');
  const options = fc.record({ level: fc.constantFrom(0, 1, 2, 2), draft: fc.boolean() });
  let valid = 0;
  fc.assert(
    fc.property(layout, date, date, options, (form, a, b, given) => {
      const text = form.replace(/[ab]/g, (name) => (name === 'a' ? a : b));
      const outcome = outcomeOf(edtfBounds, text, given);
      expect(outcome).toEqual(outcomeOf(parseEdtf, text, given));
      if (!outcome.code) valid++;
    }),
    { numRuns: 3000 },
  );
  expect(valid).toBeGreaterThan(200);
});

test('the bounds of a date with X are the first and the last day that fit it', () => {
  const days = Array.from({ length: 3653 }, (_, i) =>
    new Date(Date.UTC(2000, 0, 1 + i)).toISOString().slice(0, 10),
  );
  const masked = fc.subarray([3, 5, 6, 8, 9]);
  fc.assert(
    fc.property(fc.constantFrom(...days), masked, fc.constantFrom(4, 7, 10), (day, at, length) => {
      const text = [...day.slice(0, length)]
        .map((sign, i) => (at.includes(i) ? 'X' : sign))
        .join('');
      const pattern = new RegExp(`^${text.replaceAll('X', '.')}`);
      const fitting = days.filter((each) => pattern.test(each));
      expect(edtfBounds(text)).toEqual({ earliest: fitting[0], latest: fitting.at(-1) });
    }),
    { numRuns: 300 },
  );
});
