import { read, set_cptable, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../../run/errors.js';
import { withinBudget, type Io } from '../../run/io.js';
import { quote, quoteAll } from '../../text/wording.js';
import { MAX_WHOLE, wholeOf } from '../bytes.js';
import { heldRows } from '../replay.js';
import type { Contents, OpenOptions, OpenTable } from '../types.js';
import { checkedZip, notWorkbook, tooLarge, type Archive } from './archive.js';
import { cellReader } from './cells.js';
import { batchOf, gridOf, hasRows } from './sheet.js';

interface Sheet {
  readonly name: string;
  readonly cells: WorkSheet;
  readonly isHidden: boolean;
}

/** Sheet names cannot have this character, so it is free to mean them all. */
const EVERY_SHEET = '*';

const isZip = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 2) === 'PK';

async function archiveOf(bytes: Buffer): Promise<Archive> {
  if (isZip(bytes)) return checkedZip(bytes);
  if (bytes.includes('EncryptedPackage', 0, 'utf16le'))
    throw new InputError('the workbook has a password; save it without one');
  // Excel 95 wrote text in the code page that the file names. Their tables are slow to load.
  if (bytes.includes('Book\0', 0, 'utf16le')) set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  return { bytes, isOds: false, hidden: [] };
}

function parsed(bytes: Buffer, { withText }: { withText: boolean }): WorkBook {
  let book: WorkBook;
  try {
    // Dates come as serials with their formats, which no zone can move. A formula with no result
    // comes as a stub.
    const options = { dense: true, cellNF: true, sheetStubs: true, cellHTML: false };
    book = read(bytes, { ...options, cellText: withText });
  } catch {
    throw notWorkbook();
  }
  if (!book.SheetNames.length) throw notWorkbook();
  return book;
}

/** SheetJS knows the built-in formats of East Asia only if it makes the text of each cell, which is slow. */
function bookOf({ bytes, isOds }: Archive): WorkBook {
  const book = parsed(bytes, { withText: false });
  const lacksFormats = (sheet: WorkSheet): boolean =>
    gridOf(sheet).some((row) => row?.some(({ t, z }) => t === 'n' && z === undefined));
  if (isOds || !Object.values(book.Sheets).some(lacksFormats)) return book;
  return parsed(bytes, { withText: true });
}

/** Some programs write 0 for every formula, and ask the spreadsheet to calculate when it opens. */
function hasResults(book: WorkBook, sheets: readonly Sheet[]): boolean {
  const { CalcPr } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } };
  if (!/^(?:1|true)$/.test(String(CalcPr?.fullCalcOnLoad))) return true;
  return sheets.some(({ cells }) =>
    gridOf(cells).some((row) => row?.some(({ f, v }) => f !== undefined && v)),
  );
}

const namesOf = (sheets: readonly Sheet[]): string => quoteAll(sheets.map(({ name }) => name));

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const named = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const found: Sheet | undefined = named ?? sheets[Number(wanted) - 1];
  if (!found) throw new InputError(`no sheet ${quote(wanted)} among ${namesOf(sheets)}`);
  if (!hasRows(found.cells)) throw new InputError(`the sheet ${quote(found.name)} has no rows`);
  return found;
}

function offeredSheets(sheets: readonly Sheet[], names: readonly string[] = []): Sheet[] {
  const filled = sheets.filter(({ cells }) => hasRows(cells));
  if (!filled.length) throw new InputError('the workbook is empty');
  if (!names.length) return filled;
  const shown = filled.filter(({ isHidden }) => !isHidden);
  const named = names.flatMap((name) => (name === EVERY_SHEET ? shown : namedSheet(sheets, name)));
  if (named.length) return [...new Set(named)];
  throw new InputError(`only hidden sheets have rows; --sheet chooses ${namesOf(filled)}`);
}

/** The sheets of an .xlsx, .xlsb, .xls or .ods workbook. */
export async function openWorkbook(
  chunks: AsyncIterable<Buffer>,
  io: Io,
  options: OpenOptions,
): Promise<Contents> {
  const archive = await archiveOf(
    await wholeOf(chunks, tooLarge(`is larger than ${MAX_WHOLE / 1e6} MB`)),
  );
  const problem = tooLarge('is damaged, or has far more cells than its size suggests');
  const book = withinBudget(io, { size: archive.bytes.length, problem }, () => bookOf(archive));
  const sheets = book.SheetNames.map((name, i): Sheet => {
    const isHidden = Boolean(book.Workbook?.Sheets?.[i]?.Hidden) || archive.hidden.includes(i);
    // SheetJS leaves out a sheet that it cannot parse, and the next must not be read in its place.
    if (!book.Sheets[name])
      throw new InputError(`the sheet ${quote(name)} is damaged; save the workbook again`);
    return { name, cells: book.Sheets[name], isHidden };
  });
  const readCell = cellReader({
    is1904: Boolean(book.Workbook?.WBProps?.date1904),
    isOds: archive.isOds,
    isXls: !isZip(archive.bytes),
    hasResults: hasResults(book, sheets),
  });
  const tables = offeredSheets(sheets, options.sheet).map(
    ({ name, cells, isHidden }): OpenTable => ({
      name,
      description: `a workbook, sheet ${quote(name)}`,
      unit: 'row',
      isHidden,
      ...heldRows(() => batchOf(cells, readCell)),
    }),
  );
  return { format: 'workbook', tables };
}
