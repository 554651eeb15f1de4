import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { notesOf, refusalOf, rowsOf } from '../run.js';
import { cellsIn } from './open.js';
import { date, ods, time, workbook } from './workbooks.js';

const MARCH_5 = 45_356;

test('dates are on the wall clock of --zone, to the second', async () => {
  const book = workbook({
    A: { 1: ['start', 'end'], 2: [date(MARCH_5 + 1 / 3), date(MARCH_5 + 1)] },
  });
  expect(await rowsOf('merge --zone Asia/Tokyo', book)).toEqual([
    '2024-03-05T08:00:00+09:00 2024-03-06T00:00:00+09:00',
  ]);
});

test('a column of whole days stays days', async () => {
  const book = workbook({ A: { 1: ['from', 'to'], 2: [date(MARCH_5), date(MARCH_5)] } });
  expect(await rowsOf('merge --inclusive', book)).toEqual(['2024-03-05 2024-03-05']);
});

test('times of day join their date, and durations may pass a day', async () => {
  const book = workbook({
    A: {
      1: ['Rota'],
      3: ['Date', 'Start', 'End', 'Paid'],
      4: [date(MARCH_5), time(22), time(6), time(26.5)],
    },
  });
  expect(await rowsOf('merge', book)).toEqual(['2024-03-05T22:00:00Z 2024-03-06T06:00:00Z']);
  expect(await rowsOf('bucket --every day --sum Paid', book)).toEqual([
    '2024-03-05 2024-03-06 1 26.5',
  ]);
});

test('the first sheet with rows is read, with a note, unless --sheet chooses', async () => {
  const book = workbook({
    Blank: {},
    May: { 1: ['start', 'end'], 2: [1, 2.125] },
    June: { 1: ['from', 'to'], 2: [3, 4] },
  });
  expect(await rowsOf('merge', book)).toEqual(['1 2.125']);
  expect(await notesOf('merge', book)).toContain('--sheet chooses "June"');
  expect(await rowsOf('merge --sheet june', book)).toEqual(['3 4']);
  expect(await rowsOf('merge --sheet 3', book)).toEqual(['3 4']);
  expect(await refusalOf('merge --sheet July', book)).toContain('"Blank", "May", "June"');
});

test('a fault names the row as the spreadsheet numbers it', async () => {
  expect(await refusalOf('merge', workbook({ A: { 3: ['start', 'end'], 7: [5, 3] } }))).toContain(
    'row 7, column "end"',
  );
});

test('a small workbook that would fill memory is refused', async () => {
  const rows = Object.fromEntries(Array.from({ length: 1300 }, (_, i) => [i + 1, [1]]));
  rows[1] = [{ xml: '<c r="XFD1"><v>1</v></c>' }];
  expect(await refusalOf('merge', workbook({ A: rows }))).toContain('million cells');

  const book = workbook({ A: { 1: ['start', 'end'] } });
  const entry = book.indexOf('PK\x01\x02');
  book.writeUInt32LE(300e6, entry + 24);
  expect(await refusalOf('merge', book)).toContain('unpacks to more than 200 MB');
});

const SHIFT = '2024-03-05T09:00:00Z 2024-03-05T17:00:00Z';
const TIMES = [date(MARCH_5 + 9 / 24), date(MARCH_5 + 17 / 24)];
const raw = (attributes, inside) => ({ xml: `<c ${attributes}>${inside}</c>` });

test.each(['1', 'true'])('dates count from 1904 under date1904="%s"', async (flag) => {
  const rows = { 1: ['start', 'end'], 2: TIMES.map(({ serial }) => date(serial - 1462)) };
  const book = workbook({ A: rows }, { settings: `<workbookPr date1904="${flag}"/>` });
  expect(await rowsOf('merge', book)).toEqual([SHIFT]);
});

test('cells may be ISO text, and need no address', async () => {
  const iso = (style, text) => raw(`s="${style}" t="d"`, `<v>${text}</v>`);
  const rows = {
    1: ['date', 'from', 'to'],
    2: [iso(1, '2024-03-05'), iso(2, '09:00:00'), iso(2, '17:00:00')],
  };
  expect(await rowsOf('merge', workbook({ A: rows }))).toEqual([SHIFT]);
});

test('a duration may be longer than two months, or negative', async () => {
  const elapsed = (hours) => ({ serial: hours / 24, style: 3 });
  const rows = {
    1: ['date', 'spent'],
    2: [date(MARCH_5), elapsed(1500)],
    3: [date(MARCH_5), elapsed(-0.5)],
  };
  expect(await rowsOf('bucket --every day --sum spent', workbook({ A: rows }))).toEqual([
    '2024-03-05 2024-03-06 2 1499.5',
  ]);
});

test('a date that shows only its month is that month', async () => {
  const rows = { 1: ['start', 'end'], 2: [45_292, 45_352].map((serial) => ({ serial, style: 4 })) };
  expect(await rowsOf('merge --inclusive', workbook({ A: rows }))).toEqual([
    '2024-01-01 2024-03-31',
  ]);
});

test('hidden sheets and chart sheets are skipped, unless named', async () => {
  const sheets = {
    Chart: 'chart',
    Old: { 1: ['start', 'end'], 2: [1, 2] },
    New: { 1: ['start', 'end'], 2: [3, 4] },
  };
  const book = workbook(sheets, { hidden: ['Old'] });
  expect(await rowsOf('merge', book)).toEqual(['3 4']);
  expect(await rowsOf('merge --sheet *', book)).toEqual(['3 4']);
  expect(await rowsOf('merge --sheet Old', book)).toEqual(['1 2']);
  expect(await refusalOf('merge --sheet Chart', book)).toContain('"Chart" has no rows');
});

test('several sheets are read as one, each with its own columns', async () => {
  const book = workbook({
    May: { 1: ['start', 'end', 'n'], 2: [...TIMES, 1] },
    June: { 1: ['n', 'to', 'from'], 2: [2, date(MARCH_5 + 18 / 24), TIMES[1]] },
    Bad: { 1: ['start', 'end'], 2: TIMES.toReversed() },
  });
  const both = '--sheet May --sheet June';
  expect(await rowsOf(`merge ${both}`, book)).toEqual([SHIFT.replace('T17', 'T18')]);
  expect((await rowsOf(`merge ${both} --by sheet`, book))[1]).toBe(`May ${SHIFT}`);
  expect(await rowsOf(`bucket --every day --time 2 --sum n ${both}`, book)).toEqual([
    '2024-03-05 2024-03-06 2 3',
  ]);
  expect(await refusalOf('merge --sheet *', book)).toContain('sheet "Bad": row 2');
});

test.each([
  ['an error', raw('t="e"', '<f>1/0</f><v>#DIV/0!</v>'), '', 'the error #DIV/0!'],
  ['a newer error', raw('t="e"', '<v>#SPILL!</v>'), '', 'the error'],
  ['a formula with no result', raw('', '<f>1+1</f><v></v>'), '', 'the formula has no result'],
  [
    'a formula with 0 in place of a result',
    raw('', '<f>1+1</f><v>0</v>'),
    '<calcPr fullCalcOnLoad="1"/>',
    'the formula has no result',
  ],
])('%s is a bad value, but only in a column that is read', async (_, cell, settings, cause) => {
  const book = workbook({ A: { 1: ['start', 'end', 'n'], 2: [...TIMES, cell] } }, { settings });
  expect(await refusalOf('bucket --every day --sum n', book)).toContain(cause);
  expect(await refusalOf('merge --by n', book)).toContain('row 2, column "n"');
  expect(await rowsOf('merge', book)).toEqual([SHIFT]);
});

test('a formula may give 0, or no text', async () => {
  const rows = {
    1: ['start', 'n'],
    2: [TIMES[0], raw('', '<f>1-1</f><v>0</v>')],
    3: [TIMES[0], raw('t="str"', '<f>""</f><v></v>')],
  };
  expect(await rowsOf('bucket --every day --sum n', workbook({ A: rows }))).toEqual([
    '2024-03-05 2024-03-06 2 0',
  ]);
});

test.each(['xlsx', 'xls', 'xlsb', 'ods'])(
  'merged cells and a header of two rows, in .%s',
  async (bookType) => {
    const day = { t: 'n', v: MARCH_5, z: 'm/d/yy' };
    const at = (hours) => ({ t: 'n', v: hours / 24, z: 'h:mm' });
    const sheet = utils.aoa_to_sheet([
      ['Rota from start to end'],
      ['Name', 'Start', null, 'End'],
      [null, 'Date', 'Time', 'Date', 'Time'],
      ['Ann', day, at(9), day, at(12)],
      [null, null, at(12), null, at(17)],
    ]);
    sheet['!merges'] = 'A1:E1 A2:A3 B2:C2 D2:E2 A4:A5 B4:B5 D4:D5'
      .split(' ')
      .map(utils.decode_range);
    const book = write(utils.book_new(sheet), { bookType, type: 'buffer' });
    expect(await rowsOf('merge --by Name', book)).toEqual([`Ann ${SHIFT}`]);
  },
);

test('a page of text is passed over for the sheet that has the columns', async () => {
  const book = workbook({
    About: { 1: ['Exported on', TIMES[0]] },
    Data: { 1: ['start', 'end'], 2: TIMES },
  });
  expect(await rowsOf('merge', book)).toEqual([SHIFT]);
  expect(await notesOf('merge', book)).toContain('only the sheet "Data" is read');
});

test('in an .ods file, a formula may give empty text, and may not be uncalculated', async () => {
  const text = (words) =>
    `<table:table-cell office:value-type="string"><text:p>${words}</text:p></table:table-cell>`;
  const withCell = (cell) =>
    ods({
      A: [text('date') + text('n'), text('2024-03-05') + cell]
        .map((cells) => `<table:table-row>${cells}</table:table-row>`)
        .join(''),
    });
  const formula = '<table:table-cell table:formula="of:=[.A1]"';
  const sum = 'bucket --every day --sum n';
  expect(await notesOf(sum, withCell(`${formula}><text:p/></table:table-cell>`))).toContain(
    '1 empty cell',
  );
  expect(await refusalOf(sum, withCell(`${formula}/>`))).toContain('the formula has no result');
});

test('a row that is merged whole with the one above counts once', async () => {
  const rows = { 1: ['start', 'n'], 2: [TIMES[0], 5], 3: [raw('s="1"', ''), raw('s="0"', '')] };
  const book = workbook({ A: rows }, { merges: ['A2:A3', 'B2:B3'] });
  expect(await rowsOf('bucket --every day --sum n', book)).toEqual(['2024-03-05 2024-03-06 1 5']);
});

test('an .ods file may hide sheets, and hold values without text and negative durations', async () => {
  const row = (...cells) => `<table:table-row>${cells.join('')}</table:table-row>`;
  const text = (words) =>
    `<table:table-cell office:value-type="string"><text:p>${words}</text:p></table:table-cell>`;
  const value = (type, given) =>
    `<table:table-cell office:value-type="${type}" office:${type}-value="${given}"/>`;
  const day = value('date', '2024-03-05');
  const book = ods(
    {
      Old: row(text('nothing')),
      New:
        row(text('date'), text('spent')) +
        row(day, value('time', 'PT26H00M00S')) +
        row(day, value('time', '-PT01H30M00S')),
    },
    ['Old'],
  );
  expect(await rowsOf('bucket --every day --sum spent', book)).toEqual([
    '2024-03-05 2024-03-06 2 24.5',
  ]);
});

test.each([
  ['has lost its styles', (parts) => delete parts['xl/styles.xml']],
  [
    'does not list its styles',
    (parts) =>
      (parts['[Content_Types].xml'] = parts['[Content_Types].xml'].replace(
        /<Override[^>]*styles[^>]*>/,
        '',
      )),
  ],
])('a workbook that %s is damaged, and its dates are not read as numbers', async (_, edit) => {
  const book = workbook({ A: { 1: ['start', 'end'], 2: [date(45_356), date(45_358)] } }, { edit });
  expect(await refusalOf('merge', book)).toContain('is damaged');
});

test.each([
  [31, MARCH_5, 'day 2024-03-05'],
  [58, MARCH_5, 'day 2024-03-05'],
  [73, MARCH_5, 'day 2024-03-05'],
  [32, 0.375, 'clock 09:00:00'],
  [14, 1, 'day 1900-01-01'],
  [14, 61, 'day 1900-03-01'],
  [22, 0.5, 'clock 12:00:00'],
  [60, 2.5, 2.5],
  [60, 0.75, 0.75],
])('the built-in format %i makes of %d the cell %s', async (id, serial, cell) => {
  const edit = (parts) =>
    (parts['xl/styles.xml'] = parts['xl/styles.xml'].replace('numFmtId="22"', `numFmtId="${id}"`));
  expect(await cellsIn(workbook({ A: { 1: [date(serial), date(serial)] } }, { edit }))).toEqual([
    [cell, cell],
  ]);
});

test.each([
  ['date', '1850-01-01', 'day 1850-01-01'],
  ['date', '1900-02-28', 'day 1900-02-28'],
  ['date', '1900-03-01', 'day 1900-03-01'],
  ['time', 'P1DT2H30M', 'length 26:30:00'],
  ['time', 'P2D', 'length 48:00:00'],
  ['time', 'PT09H00M00.25S', 'length 09:00:00.250'],
  ['time', 'PT09H00M00S', 'clock 09:00:00'],
])('in an .ods file, the %s %s is the cell %s', async (type, value, cell) => {
  const row = `<table:table-row><table:table-cell office:value-type="${type}" office:${type}-value="${value}"><text:p>x</text:p></table:table-cell></table:table-row>`;
  expect(await cellsIn(ods({ A: row }))).toEqual([[cell]]);
});

test('an Excel 95 file is read in its code page', async () => {
  const book = write(utils.book_new(utils.aoa_to_sheet([['Ivan']])), {
    bookType: 'biff5',
    type: 'buffer',
  });
  book.write('\xc8\xe2\xe0\xed', book.indexOf('Ivan'), 'latin1');
  const codePageRecord = Buffer.from('42000200', 'hex');
  book.writeUInt16LE(1251, book.indexOf(codePageRecord) + codePageRecord.length);
  expect(await cellsIn(book)).toEqual([['Иван']]);
});

test.each([
  ['a broken .xls', Buffer.from('d0cf11e0a1b11ae1000000', 'hex'), 'is damaged'],
  [
    'a password',
    Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]),
    'the workbook has a password',
  ],
  ['HTML under the name of a workbook', '<html><table><tr><td>start', 'this is HTML or XML'],
])('%s is refused with its cause', async (_, input, cause) => {
  expect(await refusalOf('merge', input)).toContain(cause);
});

test('an East Asian format of times of day in an .xls file', async () => {
  const sheet = utils.aoa_to_sheet([[{ t: 'n', v: 0.375, z: 'h:mm' }]]);
  const book = write(utils.book_new(sheet), { bookType: 'xls', type: 'buffer' });
  // A style is a record 0xE0 of 20 bytes: a font, and then the number of its format.
  const style = (id) => Buffer.from([0xe0, 0, 20, 0, 0, 0, id, 0]);
  style(32).copy(book, book.indexOf(style(20)));
  expect(await cellsIn(book)).toEqual([['clock 09:00:00']]);
});
