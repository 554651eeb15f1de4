import { read, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { quote } from '@spanwise/range-core/internal/checks';
import { InputError } from '../../../run/errors.js';
import { wholeOf } from '../bytes.js';
import { MAX_WHOLE, type Source, type SourceRequest } from '../source.js';
import { measured, notWorkbook, tooLarge } from './archive.js';
import { CellWriter, faultOf } from './cells.js';
import { batchesOf, gridOf, hasRows } from './sheet.js';

interface Sheet {
  readonly name: string;
  readonly cells: WorkSheet;
  readonly isHidden: boolean;
}

/** Sheet names cannot have this character, so it is free to mean them all. */
const EVERY_SHEET = '*';

const namesOf = (sheets: readonly Sheet[]): string =>
  sheets.map(({ name }) => quote(name)).join(', ');

function parsed(bytes: Buffer): WorkBook {
  let book: WorkBook;
  try {
    // Dates come as serials with their formats, which no zone can move. A formula with no result
    // comes as a stub.
    book = read(bytes, {
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellText: false,
      cellHTML: false,
    });
  } catch {
    throw notWorkbook();
  }
  if (!book.SheetNames.length) throw notWorkbook();
  return book;
}

/** Some programs write 0 for every formula, and ask the spreadsheet to calculate when it opens. */
function hasResults(book: WorkBook, sheets: readonly Sheet[]): boolean {
  const { CalcPr } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } };
  if (!/^(?:1|true)$/.test(String(CalcPr?.fullCalcOnLoad))) return true;
  return sheets.some(({ cells }) =>
    gridOf(cells).some((row) => row?.some(({ f, v }) => f !== undefined && v)),
  );
}

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const named = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const found: Sheet | undefined = named ?? sheets[Number(wanted) - 1];
  if (!found) throw new InputError(`no sheet ${quote(wanted)} among ${namesOf(sheets)}`);
  if (!hasRows(found.cells)) throw new InputError(`the sheet ${quote(found.name)} has no rows`);
  return found;
}

/** The first sheet, unless that is a page of text and a later one has the columns that are needed. */
function likeliest(
  sheets: readonly Sheet[],
  writer: CellWriter,
  { fitOf }: SourceRequest,
): Sheet | undefined {
  if (sheets.length < 2) return sheets.at(0);
  const topOf = ({ cells }: Sheet): string[][] => {
    const [batch] = batchesOf(cells, writer);
    return batch.rows;
  };
  const first = topOf(sheets[0]);
  const hasValues = first.some((cells) => cells.filter((cell) => /^\d/.test(cell)).length > 1);
  if (hasValues || fitOf(first) > 0) return sheets[0];
  return sheets.find((sheet) => fitOf(topOf(sheet)) > 1) ?? sheets[0];
}

function chosenSheets(
  sheets: readonly Sheet[],
  writer: CellWriter,
  request: SourceRequest,
): Sheet[] {
  const { flags, note } = request;
  const filled = sheets.filter(({ cells }) => hasRows(cells));
  if (!filled.length) throw new InputError('the workbook is empty');
  const shown = filled.filter(({ isHidden }) => !isHidden);
  const named = flags.sheet?.flatMap((name) =>
    name === EVERY_SHEET ? shown : namedSheet(sheets, name),
  );
  if (named?.length) return [...new Set(named)];
  const first = likeliest(shown, writer, request);
  const others = shown.filter((sheet) => sheet !== first);
  if (!first)
    throw new InputError(`only hidden sheets have rows; --sheet chooses ${namesOf(filled)}`);
  if (others.length) {
    note(
      `only the sheet ${quote(first.name)} is read; --sheet chooses ${namesOf(others)}, and --sheet '*' reads all`,
    );
  } else if (filled[0] !== first) {
    note(`the hidden sheet ${quote(filled[0].name)} is skipped, unless --sheet names it`);
  }
  return [first];
}

/** The sheets of an .xlsx, .xls or .ods workbook that `--sheet` names, or else the first. */
export async function workbookSources(
  chunks: AsyncIterable<Buffer>,
  request: SourceRequest,
): Promise<Source[]> {
  const { bytes, hidden } = measured(
    await wholeOf(chunks, () => tooLarge(`is larger than ${MAX_WHOLE / 1e6} MB`)),
  );
  const book = parsed(bytes);
  const sheets = book.SheetNames.map((name, i): Sheet => {
    const isHidden = Boolean(book.Workbook?.Sheets?.[i]?.Hidden) || hidden.includes(i);
    // SheetJS leaves out a sheet that it cannot parse, and the next must not be read in its place.
    if (!book.Sheets[name])
      throw new InputError(`the sheet ${quote(name)} is damaged; save the workbook again`);
    return { name, cells: book.Sheets[name], isHidden };
  });
  const writer = new CellWriter({
    is1904: Boolean(book.Workbook?.WBProps?.date1904),
    hasResults: hasResults(book, sheets),
  });
  return chosenSheets(sheets, writer, request).map(({ name, cells }) => ({
    description: `a workbook, sheet ${quote(name)}`,
    sheet: name,
    unit: 'row',
    usesPoint: true,
    faultOf,
    batches: batchesOf(cells, writer),
  }));
}
