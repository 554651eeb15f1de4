import { expect, test } from 'vitest';
import { callIn, notesOf, rowsOf, spanwise } from '../../run.js';

const SHIFT = '2024-03-05T09:00:00Z,2024-03-05T17:00:00Z';

test.each([
  [
    'times left unused',
    "merge --start 'Start date' --end 'End date'",
    'Start date,Start time,End date,End time\n2024-03-05,09:00,2024-03-05,17:00',
    SHIFT,
  ],
  ['a date left unused beside numbers', 'merge', 'date,begin,end\n2024/3/5,9,17', SHIFT],
  [
    'a date left unused beside named times',
    'merge --start a --end b',
    "rota's day,a,b\n2024-03-05,9:00,17:00",
    SHIFT,
  ],
  [
    'an hour left unused',
    'bucket --every 8h',
    'Date,Hour\n2024-03-05,9',
    '2024-03-05T08:00:00Z,2024-03-05T16:00:00Z,1',
  ],
  ['epoch seconds', 'merge', 'start,end\n1709629200,1709658000', SHIFT],
  ['spreadsheet serials', 'merge', 'start,end\n45356.375,45356.70833', SHIFT],
  ['serials beside times of day', 'merge', 'date,start,end\n45356,9:00,17:00', SHIFT],
  ['chromosomes', 'merge', '#chrom\tchromStart\tchromEnd\nchr1\t1\t5', 'chr1,1,5'],
  ['compact dates', 'merge', 'start,end\n20240305,20240401', '2024-03-05,2024-04-01'],
  [
    'places taken for spans',
    'merge',
    'start_lat,end_lat,a,b\n1,2,2024-03-05 09:00,2024-03-05 17:00',
    SHIFT,
  ],
])('the note on %s names flags that give the right answer', async (_, args, input, expected) => {
  const run = (line) => spanwise(callIn(`spanwise ${line}`).args, input);
  const [, advice] = /, use (--.*)\n$/.exec((await run(args)).stderr);
  const { stdout, stderr } = await run(`${args} ${advice} --format csv`);
  expect([stdout.replace(/.*\n/, ''), stderr]).toEqual([`${expected}\n`, '']);
});

test('plain numbers stay numbers, whatever they look like', async () => {
  expect(await rowsOf('merge', 'date,begin,end\n2024/3/5,9,17')).toEqual(['9 17']);
  expect(await rowsOf('merge', 'start,end\n1709629200,1709658000')).toEqual([
    '1709629200 1709658000',
  ]);
});

test('rows that end on the day they start get a note', async () => {
  const leave = 'start,end\n2024-03-05,2024-03-05\n';
  expect(await notesOf('merge', leave)).toMatch(/1 row .*--inclusive/);
  expect(await notesOf('merge --inclusive', leave)).toBe('');
});

test('groups that differ only in case get a note, and a no-break space is a space', async () => {
  const input = 'who,start,end\nDesk 1,1,2\nDesk\u00a01,2,3\ndesk 1,3,4\n';
  expect(await rowsOf('merge --by who', input)).toEqual(['desk 1 3 4', 'Desk 1 1 3']);
  expect(await notesOf('merge --by who', input)).toContain('--ignore-case');
  expect(await rowsOf('merge --by who --ignore-case', input)).toEqual(['Desk 1 1 4']);
});

test('--explain names the format, the columns, their types and the conventions', async () => {
  expect(
    (
      await notesOf('merge --by who --explain', 'Rota\nwho;date;from;to\na;25/03/2024;22:00;6:00\n')
    ).replaceAll('spanwise: ', ''),
  ).toBe(
    `format: text, delimited by ";"
header: line 2
start: "date", dates, with "from", times of day
end: "date", dates, with "to", times of day; one before the start is on the next day
by: "who"
zone: UTC
convention: --date-order dmy, as "25/03/2024" shows
`,
  );
});

test('an end that may be the afternoon gets a note, and a night shift none', async () => {
  expect(await notesOf('merge', 'date,start,end\n2024-03-05,9:00,5:00\n')).toContain(
    'line 2: the end is read as the next morning',
  );
  expect(await notesOf('merge', 'date,start,end\n2024-03-05,22:00,5:00\n')).toBe('');
});

test('the same pair of columns, named twice, is read once', async () => {
  expect(await rowsOf('depth --start a --end b --start a --end b', 'a,b\n1,5')).toEqual(['1 5 1']);
});
