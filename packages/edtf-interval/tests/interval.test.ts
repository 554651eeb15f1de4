import { parseEdtf } from '@spanwise/edtf-interval';
import { expect, test } from 'vitest';

const texts = (values) => Array.from(values, String).join(' ');

test('has asks for a member, covers for a place between the ends', () => {
  const years = parseEdtf('2003/2006');
  expect([
    years.size,
    years.has('2004'),
    years.has('2004-03'),
    years.covers('2004-03'),
    years.has('200X'),
  ]).toEqual([4, true, false, true, false]);
  expect(String(years.toRange())).toBe('[2003-01-01, 2006-12-31]');
  expect([parseEdtf('2007/2008').latest, parseEdtf('2007-12/2008-10').latest]).toEqual([
    '2008-12-31',
    '2008-10-31',
  ]);
});

test('iterates by the precision of its start', () => {
  expect(texts(parseEdtf('2007-12/2008-10').step(4))).toBe('2007-12 2008-04 2008-08');
  expect(parseEdtf('2004-06/2006')).toMatchObject({
    precision: 'month',
    hasMixedPrecision: true,
    size: 31,
  });
  expect(texts(parseEdtf('2017-23/2018-21'))).toBe('2017-23 2017-24 2018-21');
  expect(texts(parseEdtf('2017-29/2018-31'))).toBe('2017-29 2017-30 2018-31');
  expect(texts(parseEdtf('-0001/0001').reversed())).toBe('0001 0000 -0001');
  expect(texts(parseEdtf('2024-02-28/2024-03').first(3))).toBe('2024-02-28 2024-02-29 2024-03-01');
});

test('never iterates to count or to find a member', () => {
  const ages = parseEdtf('Y-9E12/Y9E12');
  expect([ages.size, ages.has('Y5E11'), texts(ages.last(1))]).toEqual([
    18e12 + 1,
    true,
    'Y9000000000000',
  ]);
  expect(() => ages.toArray()).toBeRefused('TOO_LARGE');
});

test('an open end goes on, and an unknown one is not guessed', () => {
  const [open, unknown] = [parseEdtf('2004/..'), parseEdtf('2004/')];
  expect([open.to, open.covers('2050'), texts(open.first(2)), open.size]).toEqual([
    'open',
    true,
    '2004 2005',
    Infinity,
  ]);
  expect([
    unknown.to,
    unknown.covers('2004-01-01'),
    unknown.covers('2005'),
    unknown.toIntervalSet().measure,
  ]).toEqual(['unknown', true, false, 366]);
  expect(texts(parseEdtf('../2004').last(2))).toBe('2003 2004');
  for (const call of [() => unknown.size, () => [...unknown], () => open.last(1)])
    expect(call).toBeRefused('UNSUPPORTED');
});
