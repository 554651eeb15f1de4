import { TEMPORALS } from '@spanwise/config/temporal';
import { rotation } from '@spanwise/time-range';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';

const zone = 'Europe/Paris';
const [[, Temporal]] = TEMPORALS;
const shown = (turns) =>
  Array.from(turns, ([{ begin }, name]) => `${begin.toFormat('MM-dd HH:mm')} ${name}`);

test('turns run both ways from the anchor, and are cut to fit', () => {
  const options = {
    every: { days: 7 },
    anchor: '2025-03-24T09:00',
    zone,
    within: ['2025-03-15', '2025-04-02'],
  };
  expect(shown(rotation(['ann', 'bob', 'eve'], options))).toEqual([
    '03-15 00:00 bob',
    '03-17 09:00 eve',
    '03-24 09:00 ann',
    '03-31 09:00 bob',
  ]);
});

test('each instant has the turn that counting from the anchor gives', () => {
  const every = fc.constantFrom(
    { days: 4 },
    { hours: 36 },
    { weeks: 2 },
    { months: 1 },
    { days: 1, hours: 12 },
  );
  fc.assert(
    fc.property(every, fc.integer({ min: -30, max: 30 }), (every, turn) => {
      const anchor = DateTime.fromISO('2025-01-31T08:00', { zone });
      const handover = anchor.plus(
        Object.fromEntries(Object.entries(every).map(([unit, n]) => [unit, n * turn])),
      );
      const turns = rotation([0, 1, 2], { every, anchor, within: [+handover - 1, +handover + 1] });
      expect([turns.get(+handover - 1), turns.get(handover)]).toEqual([
        (turn + 32) % 3,
        (turn + 33) % 3,
      ]);
    }),
    { numRuns: 100 },
  );
});

test('a handover that the clock skips on one day keeps its time on the others', () => {
  const options = {
    every: 'day',
    anchor: '2025-03-30T02:30',
    zone,
    within: ['2025-03-30T03:30', '2025-04-01'],
  };
  expect(shown(rotation(['ann', 'bob'], options))).toEqual(['03-30 03:30 ann', '03-31 02:30 bob']);
});

test('turns of one name are joined, and Temporal comes out where it went in', () => {
  const day = Temporal.PlainDate.from('2025-03-03');
  const turns = rotation(['on', 'on', 'off'], {
    every: 'day',
    anchor: day,
    zone,
    within: [day, day.add({ days: 3 })],
  });
  expect(Array.from(turns, ([{ end }]) => String(end))).toEqual([
    '2025-03-05T00:00:00+01:00[Europe/Paris]',
    '2025-03-06T00:00:00+01:00[Europe/Paris]',
  ]);
});

test.each([
  [[], {}, 'INVALID_ARGUMENT'],
  [['ann'], { every: undefined }, 'INVALID_ARGUMENT'],
  [['ann'], { every: { days: -1 } }, 'INVALID_ARGUMENT'],
  [['ann'], { anchor: undefined }, 'INVALID_ARGUMENT'],
  [['ann'], { within: undefined }, 'INVALID_ARGUMENT'],
  [['ann'], { within: { start: 0, end: null } }, 'TOO_LARGE'],
  [['ann'], { every: 1, within: [0, 1_000_001] }, 'TOO_LARGE'],
])('%j with %j throws', (names, options, code) => {
  expect(() =>
    rotation(names, { every: 'day', anchor: 0, within: [0, 1], ...options }),
  ).toBeRefused(code);
});
