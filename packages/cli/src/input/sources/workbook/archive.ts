import { unzipSync, zipSync, type Unzipped } from 'fflate';
import { InputError } from '../../../run/errors.js';
import { expectRoom } from '../memory.js';
import { MAX_WHOLE } from '../source.js';
import { inspectOds, withPlainFormats, type OdsFacts } from './ods.js';
import { contentTypesOf, RELATIONSHIPS, withNamespace, WORKBOOK } from './xlsx.js';

/** A workbook that has been measured, and is safe to hand to SheetJS. */
export interface Archive {
  readonly bytes: Buffer;
  /** Hidden sheets that SheetJS does not know to be hidden, by their places from 0. */
  readonly hidden: readonly number[];
}

/** The most cells that a workbook may hold, or that the rows of a sheet may spread over. */
export const MAX_CELLS = 20_000_000;

// What SheetJS was measured to keep on the heap, with some to spare.
const HEAP_PER_CELL = 110;
const HEAP_PER_XML_BYTE = 2;
const HEAP_PER_BINARY_BYTE = 24;

const CONTENT_TYPES = '[Content_Types].xml';
const PARTS = /\.(?:xml|rels)$|^xl\/(?:\w+|worksheets\/\w+)\.bin$|^mimetype$/i;

/** The fault of a workbook that is past a limit. */
export function tooLarge(what: string): InputError {
  return new InputError(`the workbook ${what}; save the sheet as CSV`);
}

/** The fault of a file that begins as workbooks do, and cannot be read as one. */
export function notWorkbook(): InputError {
  return new InputError(
    'this file is damaged, has a password, or is no .xlsx, .xls or .ods workbook; save it as CSV',
  );
}

/** The parts of a workbook that hold its cells. fflate gives none more room than its stated size. */
function unpacked(bytes: Buffer): Unzipped {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter(file) {
        if (!PARTS.test(file.name)) return false;
        size += Math.max(file.originalSize, file.size);
        if (size > MAX_WHOLE) throw tooLarge(`unpacks to more than ${MAX_WHOLE / 1e6} MB`);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : notWorkbook();
  }
}

/** A byte for each character, so that text can be searched and put back without being decoded. */
const textOf = (part: Uint8Array): string =>
  Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');

const bytesOf = (text: string): Uint8Array<ArrayBuffer> => Buffer.from(text, 'latin1');

function countCells(xml: Uint8Array): number {
  const text = textOf(xml);
  const cell = /<(?:\w+:)?c[ />]/g;
  let count = 0;
  while (cell.test(text)) count++;
  return count;
}

function expectSmall(cells: number, otherBytes: number): void {
  if (cells > MAX_CELLS) throw tooLarge(`has more than ${MAX_CELLS / 1e6} million cells`);
  expectRoom(cells * HEAP_PER_CELL + otherBytes, 'the workbook', 'save the sheet as CSV');
}

function prepareOds(parts: Unzipped): OdsFacts {
  const facts = inspectOds(textOf(parts['content.xml']));
  parts['content.xml'] = bytesOf(facts.content);
  // SheetJS insists on this part, which the format does not.
  const styles = 'styles.xml' in parts ? textOf(parts['styles.xml']) : ' ';
  parts['styles.xml'] = bytesOf(withPlainFormats(styles));
  return facts;
}

function prepareXlsx(parts: Unzipped): void {
  if (WORKBOOK in parts) {
    const relationships = RELATIONSHIPS in parts ? textOf(parts[RELATIONSHIPS]) : '';
    parts[CONTENT_TYPES] = bytesOf(contentTypesOf(Object.keys(parts), relationships));
    parts[WORKBOOK] = bytesOf(withNamespace(textOf(parts[WORKBOOK])));
  }
  if (!(CONTENT_TYPES in parts)) throw notWorkbook();
}

/** Measures a workbook, since SheetJS has no limits of its own, and keeps only what was measured. */
export function measured(bytes: Buffer): Archive {
  if (bytes.toString('latin1', 0, 2) !== 'PK') {
    if (bytes.includes('EncryptedPackage', 0, 'utf16le'))
      throw new InputError('the workbook has a password; save it without one');
    expectSmall(0, bytes.length * HEAP_PER_BINARY_BYTE);
    return { bytes, hidden: [] };
  }
  const parts = unpacked(bytes);
  const ods = 'content.xml' in parts ? prepareOds(parts) : undefined;
  if (!ods) prepareXlsx(parts);
  let cells = ods?.cells ?? 0;
  let otherBytes = 0;
  for (const [name, part] of Object.entries(parts)) {
    const isBinary = name.endsWith('.bin');
    otherBytes += part.length * (isBinary ? HEAP_PER_BINARY_BYTE : HEAP_PER_XML_BYTE);
    if (!ods && !isBinary && !name.endsWith('calcChain.xml')) cells += countCells(part);
  }
  expectSmall(cells, otherBytes);
  const { buffer, byteOffset, length } = zipSync(parts, { level: 0 });
  return { bytes: Buffer.from(buffer, byteOffset, length), hidden: ods?.hidden ?? [] };
}
