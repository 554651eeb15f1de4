import { describe, expect, test } from 'vitest';
import { spanwise } from '../run.js';

// Past its first lines, a file of ISO times is read in a shorter way. A space before each start rules
// that way out and changes no value, so the two spellings must come to the same.

const HEADER = 'id,who,start,end,status';
const ROWS = 2600;
const ODD_ROW = 2500;
const timeAt = (minutes) => new Date(Date.UTC(2024, 4, 1, 0, minutes)).toISOString().slice(0, 19);

function fileWith(odd, { space = '', header = HEADER } = {}) {
  const rows = Array.from({ length: ROWS }, (_, i) => {
    const [start, end] = [timeAt(10 * i), timeAt(10 * i + (i % 13))];
    return [
      `${i},p${i % 3},${space}${start}Z,${end}Z,booked`,
      `${i},"p, ${i % 3}","${space}${start}",${end.replace('T', ' ')},łé`,
    ][i % 2];
  });
  return [header, ...rows.toSpliced(ODD_ROW, 0, odd), ''].join('\n');
}

/** How much is printed before a fault depends on where the chunks of the file end. */
async function outcomeOf(args, input) {
  const { status, stdout, stderr } = await spanwise(`${args} --format csv`, input);
  return { status, stderr, stdout: status ? '' : stdout };
}

async function expectBothWaysToAgree(args, odd, header) {
  const outcome = await outcomeOf(args, fileWith(odd, { header }));
  expect(outcome).toEqual(await outcomeOf(args, fileWith(odd, { header, space: ' ' })));
  return outcome;
}

describe('far down in a large file of ISO times', () => {
  const span = '2024-06-01T09:00:00,2024-06-01T10:00:00';

  test.each([
    ['a span that runs backwards', 'x,a,2024-06-01T09:00:00,2024-06-01T08:00:00,', 'line 2502'],
    ['a day that does not exist', 'x,a,2024-06-01T09:00:00,2024-06-31T10:00:00,', 'line 2502'],
    [
      'a letter whose low byte is a digit',
      'x,a,2024-06-01T09:00:0İ,2024-06-01T10:00:00,',
      'line 2502',
    ],
    ['a row with no end', 'x,a,2024-06-01T09:00:00', 'the end is missing'],
    ['a cell too many', `x,a,${span},booked,more`, '6 cells under 5 headers'],
    ['a repeated hour', 'x,a,2024-10-27T02:30:00,2024-10-27T05:00:00,', 'comes twice'],
    ['a skipped hour', 'x,a,2024-03-31T01:00:00,2024-03-31T02:30:00,', 'does not exist'],
    ['an end that stands for none', 'x,a,2024-06-01T09:00:00,9999-12-31T00:00:00,', 'real date'],
    ['a cancelled row', `x,a,${span},cancelled`, 'marks 1 row'],
    ['a row of totals', 'Total,,,,', 'row of totals on line 2502'],
  ])('%s is told of', async (_, odd, words) => {
    const { stderr } = await expectBothWaysToAgree('rows --zone Europe/Paris', odd);
    expect(stderr).toContain(words);
  });

  test.each([
    ['a blank line', '', ''],
    ['the header again', HEADER, ''],
    ['a short row', `x,a,${span}`, ',x,a,\n'],
    ['a guarded cell', `x,'=a,${span},`, ",x,'=a,\n"],
    ['a quote in a cell', `x,"a ""b""",${span},`, ',x,"a ""b""",\n'],
    ['a date of another spelling', 'x,a,13/06/2024 09:00,14/06/2024,', '2024-06-13T09:00:00Z'],
  ])('%s is read', async (_, odd, text) => {
    const { status, stdout, stderr } = await expectBothWaysToAgree('rows', odd);
    expect([status, stderr, stdout.split('\n').length]).toEqual([0, '', ROWS + (text ? 3 : 2)]);
    expect(stdout).toContain(text);
  });

  test.each([
    'merge --by who --zone Asia/Tokyo',
    'overlaps --keep id,end',
    'rows --keep status --inclusive --missing-end 2030-01-01',
    'rows --where who=p1',
    'flatten --label status --priority booked,łé --skip-invalid',
  ])('`%s` gives what it gives for any other spelling', async (args) => {
    const { status, stdout } = await expectBothWaysToAgree(args, `x,a,${span},other`);
    expect([status, stdout.length > 1000]).toEqual([0, true]);
  });

  test('times under a header that says UTC stay in UTC', async () => {
    const header = 'id,who,start (UTC),end (UTC),status';
    const { stdout } = await expectBothWaysToAgree(
      'rows --zone Asia/Tokyo',
      `x,a,${span},`,
      header,
    );
    expect(stdout).toContain('2024-06-01T18:00:00+09:00,2024-06-01T19:00:00+09:00,x');
  });

  test('rows keep their order behind one that waits for the order of dates', async () => {
    const [header, ...rows] = fileWith('x,a,13/06/2024,14/06/2024,').split('\n');
    const input = [header, rows[0], 'w,a,01/06/2024,02/06/2024,', ...rows.slice(1)].join('\n');
    const { stdout } = await outcomeOf('rows --keep id', input);
    const ids = stdout.split('\n', 5).map((line) => line.split(',')[2]);
    expect(ids).toEqual(['id', '0', 'w', '1', '2']);
  });
});
