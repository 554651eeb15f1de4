import { range, strings } from '@spanwise/range-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const utc = ['2024-03-12T14:00Z', '2024-03-12T15:00Z'];
const newYork = ['2024-03-12T10:00-04:00', '2024-03-12T11:00-04:00'];

test('times whose text order is not their time order are refused, with the domain to use', () => {
  const call = () => range(...utc).overlaps(newYork);
  expect(call).toBeRefused('AMBIGUOUS');
  expect(call).toThrow(/domain: isoTimes/);
});

test.each([
  ['2024-03-12T14:00:00.500Z', '2024-03-12T14:00:00Z'],
  ['2024-03-12 15:00', '2024-03-12T14:00'],
  ['2024-03-12T14:00:00Z', '2024-03-12T14:00Z'],
  ['2024-10-27T02:10+01:00[Europe/Paris]', '2024-10-27T02:30+02:00[Europe/Paris]'],
  ['20240312T1000-0500', '20240312T1400Z'],
  ['10:00-05:00', '14:00Z'],
  ['2024-03-12T1000-0500', '2024-03-12T1400Z'],
  ['2024-03-12T10-05:00', '2024-03-12T14Z'],
])('%s is not before %s', (begin, end) => {
  expect(() => range(begin, end)).toBeRefused('AMBIGUOUS');
  expect(range(begin, end, { domain: strings }).begin).toBe(begin);
});

test('an answer about times is never other than that of their instants', () => {
  const time = fc
    .tuple(
      fc.nat(23),
      fc.constantFrom('', ':00', ':00.5'),
      fc.constantFrom('Z', '-04:00', '+05:30'),
    )
    .map(
      ([hour, rest, offset]) => `2024-03-12T${String(hour).padStart(2, '0')}:30${rest}${offset}`,
    );
  fc.assert(
    fc.property(time, time, (a, b) => {
      const call = () => range(a, a).covers(b) || range(a, 'z').covers(b);
      const byTime = Math.sign(Date.parse(b) - Date.parse(a));
      if (byTime === strings.compare(b, a)) expect(call()).toBe(byTime >= 0);
      else expect(call).toBeRefused('AMBIGUOUS');
    }),
  );
});

test('ISO text of one form, and days against times, compare as text', () => {
  expect(range(...utc).has('2024-03-12T14:30Z')).toBe(true);
  expect(range('2024-03-12', '2024-03-13').has('2024-03-12T00:00Z')).toBe(true);
  expect(range(...utc).domain).toBe(strings);
});

test.each([
  ['2024-02-27', '2024-03-02'],
  ['2024-11', '2025-02'],
  ['20240227', '20240302'],
  ['10:58', '11:02'],
  ['2024-03-12T10:58', '2024-03-12T11:02'],
])('a walk from %s to %s would leave the calendar', (begin, end) => {
  expect(() => [...range(begin, end)]).toBeRefused('AMBIGUOUS');
  expect(() => range(begin, end).size).toBeRefused('AMBIGUOUS');
  expect(range(begin, end).first(2)).toEqual(range(begin, end, { domain: strings }).first(2));
  expect(range(begin, end, { domain: strings }).size).toBeGreaterThan(40);
});

test('a walk that stays on the calendar, or was never on it, goes on', () => {
  expect(range('2024-02-27', '2024-02-29').toArray()).toHaveLength(3);
  expect(range('1000-11', '1000-14').toArray()).toHaveLength(4);
  expect(() => range('2024-02-27', '2024-03-02').toArray()).toThrow(/domain: days/);
});

test.each([
  ['9:00', '10:00'],
  ['9:00', '09:00'],
  ['9:00:30', '11:00:00'],
  ['8:15', '25:10'],
  ['11:00 AM', '01:00 PM'],
  ['12:30 am', '01:00 am'],
  ['9am', '5pm'],
  ['2024-03-05 9:00', '2024-03-05 10:00'],
  ['2024-9-30', '2024-10-1'],
  ['2024-03-05T10:00[Europe/Paris]', '2024-03-05T09:30[Europe/London]'],
])('%s and %s are in another order as text than as times', (a, b) => {
  expect(() => range(a, b)).toBeRefused('AMBIGUOUS');
  expect(() => range(b, a)).toBeRefused('AMBIGUOUS');
});

test.each([
  ['09:00', '10:00'],
  ['8:00', '9:45'],
  ['23:00', '25:10'],
  ['2024-3-1', '2024-3-9'],
  ['100', '99'],
])('%s and %s are left in the order of their text', (a, b) => {
  expect(range(a, b).has(b)).toBe(true);
});

test('dates with the year last are refused where their text order is not that of their years', () => {
  const march = range('03/01/2027', '03/31/2027');
  expect(() => march.has('03/15/2020')).toBeRefused('AMBIGUOUS');
  expect(march.has('03/15/2027')).toBe(true);
});
