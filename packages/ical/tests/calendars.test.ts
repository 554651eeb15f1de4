import { expandRule } from '@spanwise/ical';
import fc from 'fast-check';
import { RRuleTemporal } from 'rrule-temporal';
import { describe, expect, test } from 'vitest';

const DAY = 86_400_000;
const dateOf = (millis) => new Date(millis).toISOString().slice(0, 10);
const daysOf = (rule, start, within = ['1990-01-01', '2400-01-01']) =>
  expandRule(rule, { start, within }).map((time) => time.toISODate());

describe('beside rrule-temporal', () => {
  const some = (...values) =>
    fc.uniqueArray(fc.constantFrom(...values), { minLength: 1, maxLength: 3 });
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const SKIP = fc.constantFrom('OMIT', 'BACKWARD', 'FORWARD');
  const BYDAY = some('MO', '1MO', '-1FR', '5SU', '-2WE');
  const YEARLY = { FREQ: fc.constant('YEARLY') };
  const MONTHLY = { FREQ: fc.constant('MONTHLY') };

  function expectAgreement(parts, numRuns) {
    const rules = fc.record({ INTERVAL: fc.constantFrom(1, 1, 2, 5), ...parts });
    const starts = fc.integer({ min: 11_000, max: 12_500 }).map((day) => day * DAY);
    fc.assert(
      fc.property(rules, starts, fc.nat(700), (rule, start, skipped) => {
        const entries = Object.entries(rule).filter(([, value]) => value !== undefined);
        const text = entries.map((part) => part.join('=')).join(';');
        const within = [start + skipped * DAY, start + 2200 * DAY];
        const rruleString = `DTSTART:${dateOf(start).replaceAll('-', '')}T000000Z\nRRULE:${text}`;
        const theirs = new RRuleTemporal({ rruleString })
          .between(new Date(within[0]), new Date(within[1] - 1), true)
          .map(({ epochMilliseconds }) => dateOf(epochMilliseconds));
        expect(daysOf(text, start, within)).toEqual([...new Set(theirs)].sort());
      }),
      { numRuns },
    );
  }

  const BYMONTH = maybe(some(1, 2, 6, 12));
  test.each([
    ['days of months', { ...MONTHLY, BYMONTH, BYMONTHDAY: maybe(some(1, 13, 29, 31, -1, -31)) }],
    ['weekdays of months', { ...MONTHLY, BYMONTH, BYDAY, BYSETPOS: maybe(some(1, 2, -1)) }],
    ['weekdays of years', { ...YEARLY, BYMONTH, BYDAY }],
    ['days of years', { ...YEARLY, BYMONTH, BYYEARDAY: some(1, 60, 366, -1, -366) }],
  ])('Gregorian %s agree', (_, parts) => expectAgreement(parts, 25));

  // It departs from RFC 7529 where parts are combined otherwise. The next tests have those.
  describe.each(['CHINESE', 'HEBREW', 'INDIAN'])('%s', (name) => {
    const scale = { RSCALE: fc.constant(name), SKIP };
    const BYMONTHDAY = maybe(some(1, 8, 29, 30, -1));
    test.each([
      ['anniversaries', YEARLY],
      ['days of months', { ...MONTHLY, BYMONTHDAY }],
      ['months of years', { ...YEARLY, BYMONTH: some(1, 2, '2L', '5L', 6, 12), BYMONTHDAY }],
      ['weekdays', { ...MONTHLY, BYMONTH, BYDAY }],
      ['days of years', { ...YEARLY, BYYEARDAY: some(1, 60, 350, -1) }],
    ])('%s agree', (_, parts) => expectAgreement({ ...scale, ...parts }, 5));
  });
});

describe('SKIP', () => {
  test.each([
    ['BYMONTHDAY=31;SKIP=BACKWARD', '01-31 02-28 03-31 04-30'],
    ['BYMONTHDAY=31;SKIP=FORWARD', '01-31 03-01 03-31 05-01'],
    ['BYMONTHDAY=1,31;SKIP=FORWARD', '01-31 02-01 03-01 03-31'],
    ['BYMONTHDAY=29,30,31;SKIP=BACKWARD', '01-31 02-28 03-29 03-30'],
    ['BYMONTHDAY=-31;SKIP=FORWARD', '02-01 03-01 04-01 05-01'],
    ['BYMONTHDAY=-31;SKIP=BACKWARD', '01-31 03-01 03-31 05-01'],
    ['BYMONTHDAY=31;SKIP=FORWARD;INTERVAL=3', '01-31 05-01 07-31 10-31'],
    ['BYMONTHDAY=31;SKIP=BACKWARD;BYDAY=MO,TU,WE,TH', '03-31 04-30 06-30 07-31'],
    ['SKIP=FORWARD;BYMONTH=2,4,6,7', '03-01 05-01 07-01 07-31'],
  ])('in months, %s picks %s', (parts, days) => {
    const found = daysOf(`RSCALE=GREGORIAN;FREQ=MONTHLY;COUNT=4;${parts}`, '2025-01-31');
    expect(found.map((day) => day.slice(5)).join(' ')).toBe(days);
  });

  test.each([
    ['BYYEARDAY=366;SKIP=BACKWARD', '2024-12-31 2025-12-31 2026-12-31'],
    ['BYYEARDAY=366;SKIP=FORWARD', '2024-12-31 2026-01-01 2027-01-01'],
    ['BYYEARDAY=-366;SKIP=FORWARD', '2024-01-01 2025-01-01 2026-01-01'],
    ['BYYEARDAY=-366;SKIP=BACKWARD', '2024-01-01 2024-12-31 2025-12-31'],
    ['BYMONTH=2;BYMONTHDAY=29;SKIP=BACKWARD', '2024-02-29 2025-02-28 2026-02-28'],
    ['BYMONTH=2;BYMONTHDAY=30;SKIP=FORWARD', '2024-03-01 2025-03-01 2026-03-01'],
  ])('in years, %s picks %s', (parts, days) => {
    const rule = `RSCALE=GREGORIAN;FREQ=YEARLY;COUNT=3;${parts}`;
    expect(daysOf(rule, '2024-01-01').join(' ')).toBe(days);
  });

  test('brings a day into a window from the period before it or after it', () => {
    const on = (parts, day, next) => daysOf(`RSCALE=GREGORIAN;${parts}`, '2024-01-31', [day, next]);
    expect(on('FREQ=MONTHLY;SKIP=FORWARD', '2025-03-01', '2025-03-02')).toHaveLength(1);
    expect(on('FREQ=YEARLY;BYYEARDAY=-366;SKIP=BACKWARD', '2025-12-31', '2026-01-01')).toHaveLength(
      1,
    );
  });

  test('takes the month after a last leap month from the next year', () => {
    const rule = 'RSCALE=CHINESE;FREQ=YEARLY;BYMONTH=12L;BYMONTHDAY=1;SKIP=FORWARD;COUNT=2';
    expect(daysOf(rule, '2023-06-01')).toEqual(['2024-02-10', '2025-01-29']);
  });
});

test('BYDAY narrows BYMONTHDAY in another calendar', () => {
  // The first of Tishri was a Saturday in these years.
  const rule = 'RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1;BYDAY=SA;COUNT=3';
  expect(daysOf(rule, '2019-01-01')).toEqual(['2020-09-19', '2023-09-16', '2026-09-12']);
});

test('a yearly BYMONTHDAY of another calendar keeps to the month of the start', () => {
  const rule = 'RSCALE=HEBREW;FREQ=YEARLY;BYMONTHDAY=15;COUNT=2';
  expect(daysOf(rule, '2024-04-10')).toEqual(['2024-04-23', '2025-04-13']);
});

test('a far window of another calendar is reached without a walk, and in step', () => {
  const rule = 'RSCALE=HEBREW;FREQ=MONTHLY;INTERVAL=235';
  const [day] = daysOf(rule, '2000-09-30', ['9010-01-01', '9012-01-01']);
  const format = new Intl.DateTimeFormat('en-u-ca-hebrew', { dateStyle: 'long', timeZone: 'UTC' });
  // The calendar repeats its months every 19 years, which are 235 months.
  expect(format.format(new Date(day))).toBe(`1 Tishri ${5761 + 369 * 19}`);
});
