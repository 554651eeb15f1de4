import { expect, test } from 'vitest';
import { files, notesOf, refusalOf, rowsOf, spanwise } from '../run.js';

const TIMES = '2025-03-03 09:00,2025-03-03 17:00';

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

test('a row with no times is refused with the flag that leaves it out', async () => {
  const input = `start,end,type\n${TIMES},stay\n,,transfer\n`;
  expect(await refusalOf('merge', input)).toContain("use --where 'start!='");
  expect(await rowsOf('merge --where start!=', input)).toHaveLength(1);
});

test('a file, unlike a pipe, is searched to its end for the order of dates', async () => {
  const input = `start,end\n${'1/2/2025,2/2/2025\n'.repeat(205_000)}13/2/2025,14/2/2025\n`;
  expect(await rowsOf(['merge', ...files({ input })])).toHaveLength(2);
  expect(await refusalOf('merge', input)).toContain('--date-order dmy');
});

test('a night of zeros does not hide the decimal mark of later amounts', async () => {
  const input = `date;kwh\n${'2025-03-03;0\n'.repeat(9000)}2025-03-03;1,500\n2025-03-03;0,5\n`;
  expect(await rowsOf('bucket --every day --sum kwh', input)).toEqual([
    '2025-03-03 2025-03-04 9002 2',
  ]);
});

test.each(['Ann.', 'Ａｎｎ'])(
  '%s beside Ann gets a note, and --ignore-case joins them',
  async (name) => {
    const input = `who,start,end\nAnn,1,2\n${name},2,3\n`;
    expect(await notesOf('merge --by who', input)).toContain('--ignore-case');
    expect(await rowsOf('merge --by who --ignore-case', input)).toEqual(['Ann 1 3']);
  },
);

test('groups that differ only in case get a note, and a no-break space is a space', async () => {
  const input = 'who,start,end\nDesk 1,1,2\nDesk\u00a01,2,3\ndesk 1,3,4\n';
  expect(await rowsOf('merge --by who', input)).toEqual(['desk 1 3 4', 'Desk 1 1 3']);
  expect(await notesOf('merge --by who', input)).toContain('--ignore-case');
  expect(await rowsOf('merge --by who --ignore-case', input)).toEqual(['Desk 1 1 4']);
});

test('a row of units below the header is refused with its likely cause', async () => {
  expect(await refusalOf('merge', `start,end,n\n,,kWh\n${TIMES},1\n`)).toContain('a row of units');
});

test('an hour on the last day of a century gets no note', async () => {
  expect(await notesOf('merge', 'start,end\n2099-12-31 09:00,2099-12-31 10:00\n')).toBe('');
});

test('a row whose only range is a dash is left out with a note', async () => {
  const input = 'task,time\nplan,09:00-10:00\nnone,-';
  expect(await notesOf('merge', input)).toContain('left out 1 cell with no times');
});

test('a time of day may stand before its date', async () => {
  const input = 'start,end\n17:04:53 05-29-2014,5:28 PM 05-29-2014';
  expect(await rowsOf('merge', input)).toEqual(['2014-05-29T17:04:53Z 2014-05-29T17:28:00Z']);
});

test('an amount that is a dash is an empty cell', async () => {
  const input = 'date,score\n2025-03-03,80%\n2025-03-04,—';
  expect(await rowsOf('bucket --every month --mean score', input)).toEqual([
    '2025-03-01 2025-04-01 2 80',
  ]);
});
