import { expect, test } from 'vitest';
import { refusalOf, rowsOf, spanwise } from '../run.js';

test('an expression lists its days, without those filtered out', async () => {
  expect(
    await rowsOf(['dates', '2024-12-24 - 2024-12-29, -weekends, -holidays', '--country', 'GB']),
  ).toEqual(['2024-12-24', '2024-12-27']);
});

// 1 March 2024 is a Friday.
const WEEK = '2024-03-01 - 2024-03-07';

test.each([
  [WEEK, [1, 2, 3, 4, 5, 6, 7]],
  [`${WEEK}, -weekdays`, [2, 3]],
  [`${WEEK}, -weekends, +saturdays`, [1, 2, 4, 5, 6, 7]],
  [`${WEEK}, +saturdays, -weekends`, [1, 4, 5, 6, 7]],
  [`${WEEK}, none, Monday, +2024-03-20`, [4, 20]],
  ['2024-03-10 - 2024-03-11, 2024-03-01 - 2024-03-02, -2024-03-02', [1, 10, 11]],
  [`${WEEK}, none`, []],
])('%s lists the days %j', async (text, days) => {
  expect(await rowsOf(['dates', text])).toEqual(
    days.map((day) => `2024-03-${String(day).padStart(2, '0')}`),
  );
});

test('the expression needs no quotes, and the table ends with a count', async () => {
  expect((await spanwise('dates 2024-02-28 - 2024-03-01')).stdout).toBe(
    'date\n2024-02-28\n2024-02-29\n2024-03-01\n\n3 days\n',
  );
});

test('--holidays adds to those of a country and its state', async () => {
  const text = '2025-01-01 - 2025-01-31, none, +holidays';
  const flags = '--country DE --state BY --holidays 2025-01-20'.split(' ');
  expect(await rowsOf(['dates', text, ...flags])).toEqual([
    '2025-01-01',
    '2025-01-06',
    '2025-01-20',
  ]);
});

test('each run of days is an all-day event of a calendar', async () => {
  const { stdout } = await spanwise(['dates', `${WEEK}, -weekends`, '--format', 'ics']);
  expect(stdout.match(/^DT(?:START|END).*/gm)).toEqual([
    'DTSTART;VALUE=DATE:20240301',
    'DTEND;VALUE=DATE:20240302',
    'DTSTART;VALUE=DATE:20240304',
    'DTEND;VALUE=DATE:20240308',
  ]);
});

test.each([
  [`${WEEK}, -holidays`, '--holidays'],
  [`${WEEK}, -fortnights`, 'a filter'],
  ['2024-02-01 - 2024-02-30', '2024-02-30'],
])('%s is refused', async (text, message) => {
  expect(await refusalOf(['dates', text])).toContain(message);
});
