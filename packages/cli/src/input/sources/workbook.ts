import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook, { type Sheet } from 'read-excel-file/node';
import { InputError } from '../../run/errors.js';
import { clockText } from '../../text/clock.js';
import { isBlank, MAX_WHOLE, type Batch, type Source, type SourceRequest } from './source.js';

const MAX_CELLS = 20_000_000;
/** A time of day or a duration is stored as a date just after day 0 of either date system. */
const DAY_ZEROS = [
  { at: Date.UTC(1899, 11, 30), reach: 60 * DAY_MS },
  { at: Date.UTC(1904, 0, 1), reach: 2 * DAY_MS },
];

function tooLarge(what: string): InputError {
  return new InputError(`the workbook ${what}; save the sheet as CSV`);
}

function notWorkbook(): InputError {
  return new InputError('this archive is damaged or is no .xlsx workbook; save it as CSV');
}

/** The XML files of a workbook. fflate gives none more room than its stated size. */
function unpacked(bytes: Buffer): Unzipped {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter(file) {
        if (!/\.(?:xml|rels)$/.test(file.name)) return false;
        size += Math.max(file.originalSize, file.size);
        if (size > MAX_WHOLE) throw tooLarge(`unpacks to more than ${MAX_WHOLE / 1e6} MB`);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : notWorkbook();
  }
}

/** The reader fills the whole rectangle up to the farthest cell, however few cells there are. */
function areaOf(xml: Uint8Array): number {
  const text = Buffer.from(xml.buffer, xml.byteOffset, xml.length).toString('latin1');
  let width = 1;
  let height = 0;
  for (const [, letters, row] of text.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    width = Math.max(width, column);
    height = Math.max(height, Number(row));
  }
  return width * height;
}

async function sheetsOf(chunks: AsyncIterable<Buffer>): Promise<Sheet[]> {
  const held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_WHOLE) throw tooLarge(`is larger than ${MAX_WHOLE / 1e6} MB`);
    held.push(chunk);
  }
  const files = unpacked(Buffer.concat(held));
  const sheets = Object.keys(files).filter((name) => !name.endsWith('calcChain.xml'));
  if (sheets.reduce((sum, name) => sum + areaOf(files[name]), 0) > MAX_CELLS)
    throw tooLarge(`spreads over more than ${MAX_CELLS / 1e6} million cells`);
  try {
    // The reader has no limit of its own, so it gets only what has been measured.
    return await readWorkbook(Buffer.from(zipSync(files, { level: 0 })));
  } catch {
    throw notWorkbook();
  }
}

function chosenSheet(sheets: readonly Sheet[], { flags, note }: SourceRequest): Sheet {
  const wanted = flags.sheet;
  const names = (some: readonly Sheet[]): string =>
    some.map(({ sheet }) => quote(sheet)).join(', ');
  if (wanted !== undefined) {
    const named = sheets.find(({ sheet }) => sheet.toLowerCase() === wanted.toLowerCase());
    const found: Sheet | undefined = named ?? sheets[Number(wanted) - 1];
    if (!found) throw new InputError(`no sheet ${quote(wanted)} among ${names(sheets)}`);
    return found;
  }
  const [first, ...others] = sheets.filter(({ data }) => data.length);
  if (!first) throw new InputError('the workbook is empty');
  if (others.length)
    note(`only the sheet ${quote(first.sheet)} is read; --sheet chooses ${names(others)}`);
  return first;
}

/** A workbook keeps times as fractions of a day, which miss the second by a hair. */
function wallTimeOfCell(date: Date): number {
  const second = Math.round(date.getTime() / 1000) * 1000;
  return Math.abs(second - date.getTime()) <= 2 ? second : date.getTime();
}

function dateText(wall: number, hasTimes: boolean): string {
  const zero = DAY_ZEROS.find(({ at, reach }) => wall >= at && wall < at + reach);
  if (zero) return clockText(wall - zero.at);
  const text = new Date(wall).toJSON() ?? 'no date';
  return hasTimes ? text.replace('Z', '') : text.replace(/T.*/, '');
}

function batchOf(data: readonly (readonly unknown[])[]): Batch {
  const timeColumns = new Set<number>();
  for (const row of data) {
    row.forEach((cell, column) => {
      if (cell instanceof Date && wallTimeOfCell(cell) % DAY_MS !== 0) timeColumns.add(column);
    });
  }
  const batch: Batch = { rows: [], lines: [] };
  data.forEach((row, i) => {
    const cells = row.map((cell, column) =>
      cell instanceof Date
        ? dateText(wallTimeOfCell(cell), timeColumns.has(column))
        : String((cell as string | number | boolean | null) ?? ''),
    );
    if (isBlank(cells)) return;
    batch.rows.push(cells);
    batch.lines.push(i + 1);
  });
  return batch;
}

/** One sheet of an .xlsx workbook. */
export async function workbookSource(
  chunks: AsyncIterable<Buffer>,
  request: SourceRequest,
): Promise<Source> {
  const { sheet, data } = chosenSheet(await sheetsOf(chunks), request);
  return {
    description: `a workbook, sheet ${quote(sheet)}`,
    unit: 'row',
    usesPoint: true,
    batches: [batchOf(data)],
  };
}
