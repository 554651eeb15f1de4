import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { notesOf, refusalOf, rowsOf } from '../../run.js';

const date = (serial) => ({ serial, style: 1 });
const time = (hours) => ({ serial: hours / 24, style: 2 });

function cellXml(cell, place) {
  if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<c r="${place}" s="${cell.style ?? 0}"><v>${cell.serial ?? cell}</v></c>`;
}

/** The least .xlsx that holds some sheets. A sheet is its rows by their numbers. */
function workbook(sheets) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="s${i}" Type="${type}/worksheet" Target="worksheets/s${i}.xml"/>`)}<Relationship Id="t" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="21"/></cellXfs></styleSheet>',
  };
  names.forEach((name, i) => {
    const rows = Object.entries(sheets[name]).map(
      ([row, cells]) =>
        `<row r="${row}">${cells.map((cell, j) => cellXml(cell, String.fromCharCode(65 + j) + row)).join('')}</row>`,
    );
    parts[`xl/worksheets/s${i}.xml`] =
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  });
  const bytes = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(bytes), { level: 0 }));
}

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
    June: { 1: ['start', 'end'], 2: [3, 4] },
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
  const wide = Array(26).fill(1);
  expect(await refusalOf('merge', workbook({ A: { 1: wide, 1_000_000: wide } }))).toContain(
    'million cells',
  );

  const book = workbook({ A: { 1: ['start', 'end'] } });
  const entry = book.indexOf('PK\x01\x02');
  book.writeUInt32LE(300e6, entry + 24);
  expect(await refusalOf('merge', book)).toContain('unpacks to more than 200 MB');
});
