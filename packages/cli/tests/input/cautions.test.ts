import { expect, test } from 'vitest';
import { notesOf, refusalOf, rowsOf, spanwise } from '../run.js';

const TIMES = '2025-03-03 09:00,2025-03-03 17:00';

test.each([
  ['Show time as', '3', "'Show time as!=3'"],
  ['showAs', 'free', "'showAs!=free'"],
  ['isCancelled', 'true', "'isCancelled!=true'"],
  ['transparency', 'transparent', "'transparency!=transparent'"],
  ['status', 'Cancelled', "'status!=cancelled'"],
])('a row whose %s is %s counts, with a note', async (header, value, condition) => {
  const input = `start,end,${header}\n${TIMES},${value}\n`;
  expect(await rowsOf('merge', input)).toHaveLength(1);
  expect(await notesOf('merge', input)).toContain(`--where ${condition}`);
  expect(await notesOf(['merge', '--by', header], input)).toBe('');
  expect(await notesOf('merge', `start,end,${header}\n${TIMES},2\n`)).toBe('');
});

test('a break that is not deducted gets a note, unless it is nothing', async () => {
  expect(await notesOf('merge', `start,end,Lunch (min)\n${TIMES},30\n`)).toContain(
    '"Lunch (min)" are not deducted',
  );
  expect(await notesOf('merge', `start,end,Break\n${TIMES},0:00\n`)).toBe('');
});

test.each([
  ['2025-03-03,9999-12-31', '9999-12-31 in "valid_to"', '--to'],
  ['2025-03-03,2099-12-31', '2099-12-31 in "valid_to"', '--to'],
  ['0001-01-01,2025-03-05', '0001-01-01 in "valid_from"', '--from'],
])('%s is read as it stands, with a note', async (row, note, flag) => {
  const input = `valid_from,valid_to\n${row}\n`;
  expect(await rowsOf('merge --inclusive', input)).toEqual([row.replace(',', ' ')]);
  expect(await notesOf('merge --inclusive', input)).toContain(note);
  expect(await notesOf(`merge ${flag} 2025-03-04`, input)).toBe('');
});

test('a day of a work log is 24 hours, with a note, until the flags say otherwise', async () => {
  const sum = 'bucket --every day --sum spent';
  const input = 'date,spent\n2025-03-03,1w 1d 2h\n';
  const hoursOf = async (flags) => (await rowsOf(sum + flags, input))[0].split(' ').at(-1);
  expect(await hoursOf('')).toBe('194');
  expect(await notesOf(sum, input)).toContain('--hours-per-day');
  expect(await notesOf(`${sum} --hours-per-day 8`, input)).toContain('--days-per-week');
  expect(await hoursOf(' --hours-per-day 7.5 --days-per-week 5')).toBe('47');
  expect((await spanwise(`${sum} --hours-per-day 25`, input)).status).toBe(2);
  expect((await rowsOf('duration 1d --hours-per-day 8'))[0]).toContain('28800000');
});

test('words in place of an end need --missing-end, and unknown ones get a note', async () => {
  const withEnd = (end) => `start,end\n2025-01-01,2025-01-02\n2025-03-03,${end}\n`;
  const merge = 'merge --missing-end 2025-04-01';
  expect(await refusalOf('merge', withEnd('Present'))).toContain('--missing-end');
  expect((await rowsOf(merge, withEnd('Present')))[1]).toBe('2025-03-03 2025-04-01');
  expect(await notesOf(merge, withEnd('Present'))).toBe('');
  expect(await notesOf(merge, withEnd('void'))).toContain('line 3: the end "void"');
  expect(await rowsOf(`${merge} --skip-invalid`, withEnd('void'))).toHaveLength(1);
  expect(await refusalOf(merge, withEnd('#REF!'))).toContain('line 3');
});

test.each(['+44 desk', '=1+1', "'-x", "'plain", '@home'])(
  'the name %s comes back from our own CSV',
  async (name) => {
    const rows = JSON.stringify([{ who: name, start: 1, end: 2 }]);
    const { stdout } = await spanwise('merge --by who --format csv', rows);
    expect(await rowsOf('merge --by who', stdout)).toEqual([`${name} 1 2`]);
  },
);

test('thousands of rows may wait for the one that settles the order of dates', async () => {
  const input = `start,end\n${'01/02/2025,02/02/2025\n'.repeat(9000)}13/02/2025,14/02/2025\n`;
  expect(await rowsOf('depth', input)).toEqual([
    '2025-02-01 2025-02-02 9000',
    '2025-02-13 2025-02-14 1',
  ]);
});

test('a cancelled row with no times is refused with the flag that leaves it out', async () => {
  expect(await refusalOf('merge', `start,end,status\n${TIMES},ok\n,,cancelled\n`)).toContain(
    "use --where 'status!=cancelled'",
  );
});

test('a row of units below the header is refused with its likely cause', async () => {
  expect(await refusalOf('merge', `start,end,n\n,,kWh\n${TIMES},1\n`)).toContain('a row of units');
});

test('an hour on the last day of a century gets no note', async () => {
  expect(await notesOf('merge', 'start,end\n2099-12-31 09:00,2099-12-31 10:00\n')).toBe('');
});
