import { countryCalendar } from '@spanwise/business-days/holidays';
import { marketCalendar } from '@spanwise/business-days/markets';
import { TEMPORALS } from '@spanwise/config/temporal';
import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import { describe, expect, test } from 'vitest';

const target = marketCalendar('TARGET');
const endOfMonth = true;
const ROLLS = [
  'following',
  'preceding',
  'modifiedFollowing',
  'modifiedPreceding',
  'nearest',
  'none',
];

const plus = (day, amount) => DateTime.fromISO(day, { zone: 'UTC' }).plus(amount).toISODate();
const rolled = (day, roll) => (roll === 'none' ? day : target.roll(day, roll));
const nearMonthEnds = fc
  .tuple(fc.nat(120), fc.integer({ min: -5, max: 3 }))
  .map(([months, days]) => plus('2020-01-01', { months, days }));

describe('addTenor', () => {
  test.each([
    ['2025-01-31', { months: 1 }, {}, '2025-02-28'],
    ['2025-04-30', { months: 1 }, {}, '2025-05-30'],
    ['2025-03-31', { months: 2 }, {}, '2025-05-30'],
    ['2025-03-31', { months: 2 }, { roll: 'following' }, '2025-06-02'],
    ['2025-03-31', { months: 2 }, { roll: 'none' }, '2025-05-31'],
    ['2024-02-29', { years: 1, months: 1 }, { roll: 'none' }, '2025-03-29'],
    ['2025-04-11', { weeks: 1, months: 0 }, {}, '2025-04-22'],
    ['2025-04-18', { months: 0 }, {}, '2025-04-22'],
    ['2025-02-28', { months: 1 }, { endOfMonth }, '2025-03-31'],
    ['2025-02-28', { weeks: 1 }, { endOfMonth }, '2025-03-07'],
    ['2024-03-28', { months: 1 }, { endOfMonth }, '2024-04-30'],
    ['2024-03-30', { months: -2 }, { endOfMonth }, '2024-01-31'],
    ['2024-03-27', { months: 1 }, { endOfMonth }, '2024-04-29'],
    ['2025-04-30', { months: 1 }, { endOfMonth, roll: 'none' }, '2025-05-30'],
  ])('%s + %j %j', (day, tenor, options, result) => {
    expect(target.addTenor(day, tenor, options)).toBe(result);
  });

  test("is Luxon's sum, and then a roll or the last business day", () => {
    const tenors = fc
      .tuple(
        fc.constantFrom('weeks', 'months', 'years'),
        fc.integer({ min: -15, max: 15 }).filter(Boolean),
      )
      .map(([unit, count]) => ({ [unit]: count }));
    const law = (day, tenor, roll, endOfMonth) => {
      const sum = plus(day, tenor);
      const sticks = endOfMonth && !tenor.weeks && day >= target.nthOfMonth(day, -1);
      expect(target.addTenor(day, tenor, { roll, endOfMonth })).toBe(
        sticks ? target.nthOfMonth(sum, -1) : rolled(sum, roll),
      );
    };
    fc.assert(fc.property(nearMonthEnds, tenors, fc.constantFrom(...ROLLS), fc.boolean(), law), {
      seed: 1,
      numRuns: 500,
    });
  });

  test('keeps the type, zone and time of day, and takes durations', () => {
    const paris = DateTime.fromISO('2025-02-28T11:00', { zone: 'Europe/Paris' });
    expect(target.addTenor(paris, Duration.fromObject({ months: 2 })).toISO()).toBe(
      '2025-04-28T11:00:00.000+02:00',
    );
    expect(target.addTenor(new Date(2025, 1, 28, 9), { months: 1 })).toEqual(
      new Date(2025, 2, 28, 9),
    );
  });

  test.each(TEMPORALS)('takes the days and durations of %s', (_, Temporal) => {
    const plain = target.addTenor(
      Temporal.PlainDate.from('2025-02-28'),
      Temporal.Duration.from('P1Y'),
    );
    expect(plain.equals('2026-02-27')).toBe(true);
  });

  test.each([
    [{}],
    [{ days: 3 }],
    [{ month: 1 }],
    [{ months: 1, days: 1 }],
    [{ months: 1.5 }],
    [{ months: 1, weeks: 1 }],
    ['3M'],
    [3],
  ])('throws for the tenor %j', (tenor) =>
    expect(() => target.addTenor('2025-01-02', tenor)).toBeRefused('INVALID_ARGUMENT'),
  );

  test('checks a roll that it does not use, and the size of the result', () => {
    const options = { endOfMonth, roll: 'unadjusted' };
    expect(() => target.addTenor('2025-02-28', { months: 1 }, options)).toThrow('none');
    expect(() => target.addTenor('2025-01-02', { years: 1e14 })).toBeRefused('OUT_OF_RANGE');
  });
});

describe('paymentDates', () => {
  const datesOf = (from, to, months, options) =>
    target
      .paymentDates(from, to, { every: { months }, ...options })
      .map((day) => day.slice(5))
      .join(' ');

  test.each([
    [
      'does not drift after a short month',
      '2025-01-30',
      '2025-04-30',
      1,
      {},
      '01-30 02-28 03-31 04-30',
    ],
    ['has a short last period', '2025-01-15', '2025-08-05', 3, {}, '01-15 04-15 07-15 08-05'],
    [
      'or a short first one',
      '2025-01-15',
      '2025-08-05',
      3,
      { stub: 'first' },
      '01-15 02-05 05-05 08-05',
    ],
    ['rolls both ends', '2025-03-15', '2025-06-15', 6, {}, '03-17 06-16'],
    ['or nothing', '2025-03-15', '2025-09-15', 3, { roll: 'none' }, '03-15 06-15 09-15'],
    [
      'drops a period that rolls to nothing',
      '2025-01-15',
      '2025-03-17',
      1,
      {},
      '01-15 02-17 03-17',
    ],
    ['has one date for no time', '2025-03-15', '2025-03-15', 1, {}, '03-17'],
    [
      'keeps to month ends',
      '2025-02-28',
      '2025-05-31',
      1,
      { endOfMonth, roll: 'following' },
      '02-28 03-31 04-30 05-30',
    ],
    [
      'but for an end in mid-month',
      '2025-02-28',
      '2025-04-15',
      1,
      { endOfMonth },
      '02-28 03-31 04-15',
    ],
    [
      'by the end that it counts from',
      '2025-02-28',
      '2025-04-15',
      1,
      { endOfMonth, stub: 'first' },
      '02-28 03-17 04-15',
    ],
    [
      'with no extra day before an end that is not rolled',
      '2025-03-31',
      '2025-05-31',
      1,
      { endOfMonth, roll: 'none' },
      '03-31 04-30 05-31',
    ],
  ])('%s', (_, from, to, months, options, dates) => {
    expect(datesOf(from, to, months, options)).toBe(dates);
  });

  test('is addTenor of each multiple from one end', () => {
    const options = fc.record({
      roll: fc.constantFrom(...ROLLS),
      stub: fc.constantFrom('first', 'last'),
    });
    const law = (from, length, unit, count, { roll, stub }) => {
      const to = plus(from, { days: length });
      const [anchor, sign] = stub === 'last' ? [from, 1] : [to, -1];
      const multiples = Array.from({ length: 60 }, (_, n) => ({ [unit]: sign * n * count }))
        .filter((tenor) => plus(anchor, tenor) >= from && plus(anchor, tenor) <= to)
        .map((tenor) => target.addTenor(anchor, tenor, { roll }));
      const all = new Set([rolled(from, roll), rolled(to, roll), ...multiples]);
      expect(target.paymentDates(from, to, { every: { [unit]: count }, roll, stub })).toEqual(
        [...all].sort(),
      );
    };
    const units = fc.constantFrom('weeks', 'months');
    fc.assert(
      fc.property(nearMonthEnds, fc.nat(400), units, fc.integer({ min: 1, max: 4 }), options, law),
      { seed: 1, numRuns: 100 },
    );
  });

  test('returns the type of its first day', () => {
    const dates = target.paymentDates(new Date(2025, 0, 15, 9), '2025-07-15', {
      every: { years: 1 },
      stub: 'first',
    });
    expect(dates).toEqual([new Date(2025, 0, 15, 9), new Date(2025, 6, 15, 9)]);
  });

  test('asks for no holidays beyond its ends', () => {
    expect(datesOf('2000-01-10', '2000-05-31', 3, { stub: 'first', endOfMonth })).toBe(
      '01-10 02-29 05-31',
    );
    const dates = countryCalendar('TH').paymentDates('2026-09-15', '2026-12-22', {
      every: { months: 3 },
    });
    expect(dates).toEqual(['2026-09-15', '2026-12-15', '2026-12-22']);
  });

  test('throws for reversed ends, a period that goes nowhere, and too long a schedule', () => {
    expect(() => datesOf('2025-02-01', '2025-01-01', 1)).toBeRefused('REVERSED_RANGE');
    expect(() => datesOf('2025-01-01', '3026-01-01', 1)).toBeRefused('TOO_LARGE');
    for (const options of [
      undefined,
      { every: { months: 0 } },
      { every: { weeks: -1 } },
      { every: { weeks: 1 }, stub: 'long' },
    ])
      expect(() => target.paymentDates('2025-01-01', '2026-01-01', options)).toBeRefused(
        'INVALID_ARGUMENT',
      );
  });
});
