import { findSlots, slotsIn, splitByBucket, WeeklySchedule } from '@spanwise/time-range';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const on = (...times) => times.map((time) => `2025-03-03T${time}`);
const begins = (slots, format = 'HH:mm') => slots.map(({ begin }) => begin.toFormat(format));

test('slots are counted from the start of each free stretch', () => {
  const twoHours = { length: { hours: 2 } };
  expect(slotsIn(on('09:00', '11:00'), twoHours)).toEqual([]);
  expect(begins(slotsIn(on('09:00', '11:00'), { ...twoHours, align: 'start' }))).toEqual(['09:00']);
  const free = [on('12:00', '12:20'), on('12:20', '12:40'), on('15:05', '15:30')];
  expect(begins(slotsIn(free, { length: { minutes: 17 }, align: 'start' }))).toEqual([
    '12:00',
    '12:17',
    '15:05',
  ]);
});

test('days count on the calendar, and hours as they pass', () => {
  const weekend = ['2025-03-29T15:00', '2025-04-01T16:00'];
  const from = (every) =>
    begins(
      slotsIn(weekend, { length: { hours: 1 }, every, align: 'start', zone: 'Europe/Paris' }),
      'd HH',
    );
  expect(from('day')).toEqual(['29 15', '30 15', '31 15', '1 15']);
  expect(from({ hours: 36 })).toEqual(['29 15', '31 04']);
});

test('findSlots counts from the begin of each range in which enough are free', () => {
  const end = fc.integer({ min: 0, max: 14 });
  const rows = fc.array(
    fc.tuple(end, end).map((pair) => pair.sort((a, b) => a - b)),
    { maxLength: 3 },
  );
  const step = fc.integer({ min: 1, max: 3 });
  fc.assert(
    fc.property(
      fc.record({ ann: rows, bob: rows, eve: rows }),
      step,
      step,
      step,
      (people, atLeast, length, every) => {
        const freeFor = (from, count) =>
          Object.keys(people).filter((name) =>
            Array.from({ length: count }, (_, i) => from + i).every((cell) =>
              people[name].some(([start, end]) => start <= cell && cell < end),
            ),
          );
        const expected = [];
        for (let at = 0, since = 0; at < 14; at++) {
          since = freeFor(at - 1, 1).length >= atLeast ? since + 1 : 0;
          if (since % every === 0 && freeFor(at, length).length >= atLeast)
            expected.push([at, freeFor(at, length)]);
        }
        const found = findSlots({ ...people }, { atLeast, length, every, align: 'start' });
        expect(found.map(([slot, names]) => [+slot.begin, names])).toEqual(expected);
      },
    ),
  );
});

test.each([{ align: 'left' }, { anchor: 0 }, { every: 0 }, { every: 'fortnight' }])(
  '%j throws',
  (options) => {
    expect(() => slotsIn([0, 9], { length: 1, align: 'start', ...options })).toBeRefused(
      'INVALID_ARGUMENT',
    );
  },
);

test('rows from a database will do for a set', () => {
  const desk = new WeeklySchedule({ zone: 'UTC', hours: { daily: '09:00-17:00' } });
  const rows = [
    { start: new Date('2025-03-03T16:00Z'), end: null },
    { start: null, end: new Date('2025-03-03T10:00Z') },
  ];
  expect(desk.within(on('00:00', '24:00')).difference(rows).measure).toBe(6 * 3_600_000);
  expect(desk.within([on('08:00', '10:00'), on('09:30', '11:00')]).measure).toBe(2 * 3_600_000);
  expect([desk.within([]).isEmpty, splitByBucket([], { every: 'day' })]).toEqual([true, []]);
});
