import { BusinessHours, parseDates } from '@spanwise/business-days';
import { IntervalSet } from '@spanwise/interval-set';
import { days, range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const HOUR = 3_600_000;
const desk = new BusinessHours({ zone: 'UTC', hours: { 'mon-fri': '09:00-17:00' } });
const MONDAY = '2024-03-11T10:00:00Z';
const waiting = ['2024-03-11T12:00Z', '2024-03-12T11:00Z'];

test.each([
  ['a list of pairs', [waiting]],
  ['a list of { start, end }', [{ start: new Date(waiting[0]), end: new Date(waiting[1]) }]],
  ['a set', IntervalSet.from([waiting.map((time) => new Date(time))])],
  ['one range', range(...waiting)],
  ['ranges that overlap, in any order', new Set([['2024-03-11T15:00', waiting[1]], waiting])],
])('pauses may be %s', (_, pauses) => {
  expect(desk.add(MONDAY, { hours: 4 }, { pauses })).toBe('2024-03-12T13:00:00Z');
  expect(desk.add('2024-03-12T13:00Z', { hours: -4 }, { pauses })).toBe(MONDAY);
  expect(desk.between(MONDAY, '2024-03-12T13:00Z', { pauses })).toBe(4 * HOUR);
  expect(desk.between('2024-03-12T13:00Z', MONDAY, { pauses })).toBe(-4 * HOUR);
});

test('a deadline that runs out as a pause begins is not moved', () => {
  expect(desk.add(MONDAY, { hours: 2 }, { pauses: [waiting] })).toBe('2024-03-11T12:00:00Z');
  expect(desk.add('2024-03-11T13:00Z', 0, { pauses: [waiting] })).toBe('2024-03-11T13:00:00Z');
});

test('paused days are paused whole', () => {
  for (const pauses of [
    parseDates('2024-03-11 - 2024-03-12'),
    [range('2024-03-11', '2024-03-12', { domain: days })],
  ])
    expect(desk.add(MONDAY, HOUR, { pauses })).toBe('2024-03-13T10:00:00Z');
});

test('a pause may be of any length', () => {
  expect(desk.add(MONDAY, HOUR, { pauses: [['2024-01-01', '9000-01-01']] })).toBe(
    '9000-01-01T10:00:00Z',
  );
});

test('a pause with no end is refused, with its cause, once it is reached', () => {
  const pauses = [[waiting[0], Infinity]];
  expect(desk.add(MONDAY, { hours: 2 }, { pauses })).toBe('2024-03-11T12:00:00Z');
  expect(desk.between(MONDAY, '2025-01-01', { pauses })).toBe(2 * HOUR);
  expect(() => desk.add(MONDAY, { hours: 3 }, { pauses })).toBeRefused('NEVER_OPEN');
  expect(() => desk.add(MONDAY, { hours: 3 }, { pauses })).toThrow(
    /pause that ends.*3600000 ms.*2024-03-11T12:00:00Z/,
  );
  expect(() => desk.add(MONDAY, -1, { pauses: RangeExtd.ALL })).toBeRefused('NEVER_OPEN');
});

test('what is no list of ranges is refused', () => {
  for (const pauses of [waiting, 'lunch', 5, null, [null]])
    expect(() => desk.add(MONDAY, HOUR, { pauses })).toBeRefused('INVALID_ARGUMENT');
  expect(() => desk.add(MONDAY, HOUR, { pauses: [[waiting[1], waiting[0]]] })).toBeRefused(
    'REVERSED_RANGE',
  );
});

test('agrees with a walk by half hours, around clock changes', () => {
  const STEP = HOUR / 2;
  const near = fc.integer({ min: -100, max: 100 });
  fc.assert(
    fc.property(
      fc.constantFrom(
        ['Europe/Berlin', '2024-03-31T01:00Z'],
        ['Europe/Berlin', '2024-10-27T01:00Z'],
        ['Australia/Lord_Howe', '2023-04-01T15:00Z'],
        ['Pacific/Apia', '2011-12-30T10:00Z'],
      ),
      fc.array(fc.tuple(near, fc.nat(40))),
      near,
      fc.integer({ min: -60, max: 60 }),
      ([zone, change], list, start, amount) => {
        const nights = new BusinessHours({
          zone,
          hours: { daily: ['22:00-02:30', '09:00-12:00'] },
        });
        const at = (n) => Date.parse(change) + n * STEP;
        const counts = (n) =>
          nights.isOpen(at(n)) && !list.some(([from, size]) => n >= from && n < from + size);
        let end = start;
        for (let left = Math.abs(amount); left > 0; end += Math.sign(amount))
          if (counts(amount > 0 ? end : end - 1)) left--;
        const pauses = list.map(([from, size]) => [at(from), at(from + size)]);
        expect(nights.add(at(start), amount * STEP, { pauses })).toBe(at(end));
        expect(nights.between(at(start), at(end), { pauses })).toBe(amount * STEP);
      },
    ),
  );
});
