import { describe, expect, test } from 'vitest';
import { rowsOf, spanwise } from './run.js';

const PLAIN = 'Room,Start time,End time\nCafé €,2024-03-05 14:30,2024-03-25 09:00\n';
const EXPECTED = ['Café € 2024-03-05T14:30:00Z 2024-03-25T09:00:00Z'];
const withDates = (start, end) => `Room,start,end\nCafé €,"${start}","${end}"\n`;

describe('the same file', () => {
  test.each([
    ['with a mark', `\ufeff${PLAIN}`],
    ['in UTF-16', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
    ['in big-endian UTF-16 without a mark', Buffer.from(PLAIN, 'utf16le').swap16()],
    ['in Windows-1252', Buffer.from(PLAIN.replace('€', '\x80'), 'latin1')],
    [
      'in Windows-1252 after much ASCII',
      Buffer.from(PLAIN.replace('\n', '\n'.repeat(200_000)).replace('€', '\x80'), 'latin1'),
    ],
    [
      'with semicolons and Windows line ends',
      PLAIN.replaceAll(',', ' ; ').replaceAll('\n', '\r\n'),
    ],
    ['with old Mac line ends', PLAIN.replaceAll('\n', '\r')],
    [
      'with a title and empty rows',
      `Bookings from start to end,,\nFrom,2024-03-01,To\n\n${PLAIN.replace('\n', '\n,,\n\n')}`,
    ],
    [
      'with other headers',
      PLAIN.replace('Room,Start time,End time', ' ROOM ,downtime_start,endsAt,assigned to'),
    ],
    ['with points in dates', withDates('05.03.2024 14:30', '25.03.2024 9:00')],
    ['with American dates', withDates('3/5/2024 2:30 PM', '3/25/2024 9:00 AM')],
    ['with British dates', withDates('05/03/2024 14:30', '25/03/2024 09:00')],
    ['with names of months', withDates('5 Mar 2024 14:30', 'Monday, March 25, 2024 at 9am')],
    ['with offsets', withDates('2024-03-05 15:30:00 +0100', '2024/03/25 09:00 UTC')],
  ])('%s', (_, input) => {
    expect(rowsOf('merge --by room', input)).toEqual(EXPECTED);
  });

  test('with quoted cells over several lines, across many chunks', () => {
    const rows = Array.from(
      { length: 9000 },
      (_, i) =>
        `${i}\t\t${i + 1}\t${['plain', '"a\tb"', '5" disk', '"x\n1\t\t0\n""y"""'][i % (i < 5000 ? 3 : 4)]}\n`,
    );
    expect(rowsOf('merge', `start\tnone\tend\tnote\n${rows.join('')}`)).toEqual(['0 9000']);
  });

  test('with the date and the time apart', () => {
    expect(
      rowsOf('merge --start day+in --end day+out', 'day,in,out\n2024-03-05,9:00,17:00\n'),
    ).toEqual(['2024-03-05T09:00:00Z 2024-03-05T17:00:00Z']);
  });
});

describe('conventions hold for the whole file', () => {
  test('a later row settles the earlier ones', () => {
    expect(rowsOf('merge', 'start,end\n03/02/2024,02/03/2024\n13/04/2024,14/04/2024\n')).toEqual([
      '2024-02-03 2024-03-02',
      '2024-04-13 2024-04-14',
    ]);
    expect(rowsOf('merge', 'start;end\n1,500;2\n3,5;1.000\n')).toEqual(['1.5 2', '3.5 1000']);
  });

  test('or else a flag does', () => {
    const input = 'start,end\n03/02/2024,04/02/2024\n';
    expect(spanwise('merge --skip-invalid', input)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 2.*--date-order/),
    });
    expect(rowsOf('merge --date-order mdy', input)).toEqual(['2024-03-02 2024-04-02']);
    expect(rowsOf('merge --decimal ,', 'start;end\n1.500;2.500\n')).toEqual(['1500 2500']);
  });
});

describe('faults', () => {
  test.each([
    ['start,end\n1,2\n5,3\n', 'line 3, column "end": the end "3" is before the start'],
    ['start,end,note\r\n1,2,"a\r\nb"\r\n\r\n3,\r\n', 'line 5, column "end": the end is missing'],
    ['start,end\n2024-02-30,2024-03-01\n', 'line 2, column "start": "2024-02-30" is not a date'],
    ['start,end\n1,2\n2024-01-01,2024-01-02\n', 'line 3, column "start"'],
    ['start,end\n1,5,2,5\n', 'line 2: 4 cells under 2 headers'],
    ['start,end\n13/01/2024,01/14/2024\n', 'written in different ways'],
    ['start,end\n13/01/24,14/01/24\n', '--date-order'],
    ['start;end\n1.500;2.500\n', '--decimal'],
    [
      'start_date,start_time,end\n',
      'line 1: the start column could be any of "start_date", "start_time"',
    ],
    ['a,b\n1,2\n', 'no start column'],
    ['start,end,note\n1,2,"open\n3,4,x\n', 'line 2: a quote is not closed'],
    ['start,end,note\n1,2,"open\n3,4,5" disk\n5,6,x\n', 'line 2: a quote is not closed'],
    [`start,end\n1,2\n3,${'4'.repeat(2e6)}`, 'line 3: the row is longer'],
    [`start,end\n${','.repeat(3e6)}`, 'line 2: the row is longer'],
    ['PK\x03\x04', 'save it as CSV'],
    ['', 'the file is empty'],
  ])('case %# names its cause', (input, message) => {
    expect(spanwise('merge', input)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('what may be a mistake gets a note', () => {
    expect(spanwise('merge', 'start,end\n45355.125,45355.5\n')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('spreadsheet dates'),
    });
    expect(spanwise('bucket --every day --sum n', 'time,n\n2024-01-01,\n')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 empty cell'),
    });
  });

  test('flags say what to do with bad rows', () => {
    const input = 'start,end\n1,2\n5,3\n7,\n';
    expect(spanwise('merge --skip-invalid --format csv', input)).toMatchObject({
      status: 0,
      stdout: 'start,end\n1,2\n',
      stderr: expect.stringContaining('skipped 2 invalid rows'),
    });
    expect(rowsOf('merge --skip-invalid --missing-end 9', input)).toEqual(['1 2', '7 9']);
  });
});
