import { crc32 } from 'node:zlib';
import { unzipSync, zipSync, type Unzipped } from 'fflate';
import { InputError } from '../../run/errors.js';
import { quote, quoteAll } from '../../text/wording.js';
import { MAX_WHOLE } from '../bytes.js';
import { hiddenSheetsOf, withPlainFormats, withReadableCells } from './ods.js';

/** A workbook that has been checked, and is ready for SheetJS. */
export interface Archive {
  readonly bytes: Buffer;
  readonly isOds: boolean;
  /** Hidden sheets that SheetJS does not know to be hidden, by their places from 0. */
  readonly hidden: readonly number[];
}

const CONTENT_TYPES = '[Content_Types].xml';
/** The parts that hold cells or describe them. */
const PARTS = /\.(?:xml|rels)$|^xl\/(?:\w+|worksheets\/\w+)\.bin$|^mimetype$/i;
/** How each entry in the directory of a zip begins, and how far on its checksum is. */
const ENTRY = 'PK\x01\x02';
const ENTRY_CHECKSUM = 16;
/** A row that only has formats. A sheet that was formatted to its foot has a million. */
const EMPTY_ROW = /<row r="[^<>]*?(?:\/>|>(?:<c [^<>]*\/>)*<\/row>)/g;

/** The message for a workbook that is past a limit. */
export function tooLarge(what: string): string {
  return `the workbook ${what}; save the sheet as CSV`;
}

/** The fault of a file that begins as workbooks do, and cannot be read as one. */
export function notWorkbook(): InputError {
  return new InputError(
    'this file is damaged, has a password, or is no .xlsx, .xls or .ods workbook; save it as CSV',
  );
}

/** The parts of a workbook, and the names of all files. fflate gives none more room than it states. */
function unpacked(zip: Buffer): { parts: Unzipped; names: string[] } {
  const names: string[] = [];
  let size = 0;
  try {
    const parts = unzipSync(zip, {
      filter(file) {
        names.push(file.name);
        if (!PARTS.test(file.name)) return false;
        size += Math.max(file.originalSize, file.size);
        if (size <= MAX_WHOLE) return true;
        throw new InputError(tooLarge(`is damaged, or unpacks to more than ${MAX_WHOLE / 1e6} MB`));
      },
    });
    return { parts, names };
  } catch (error) {
    throw error instanceof InputError ? error : notWorkbook();
  }
}

/** Neither fflate nor SheetJS compares checksums. A zip also has each name twice, which covers that. */
function expectIntact(zip: Buffer, parts: Unzipped, names: readonly string[]): void {
  const checksums = new Set<number>();
  const last = zip.length - ENTRY_CHECKSUM - 4;
  for (let at = zip.indexOf(ENTRY); at >= 0 && at <= last; at = zip.indexOf(ENTRY, at + 1))
    checksums.add(zip.readUInt32LE(at + ENTRY_CHECKSUM));
  const damaged =
    Object.keys(parts).find((name) => !checksums.has(crc32(parts[name]))) ??
    names.find((name) => zip.indexOf(name) >= 0 && zip.indexOf(name) === zip.lastIndexOf(name));
  if (damaged !== undefined)
    throw new InputError(`the workbook is damaged in its part ${quote(damaged)}; get a new copy`);
}

/** A byte for each character, so that text can be searched and put back without being decoded. */
const latin1Of = (part: Uint8Array): string =>
  Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');

function rewrite(parts: Unzipped, name: string, change: (xml: string) => string): void {
  parts[name] = Buffer.from(change(name in parts ? latin1Of(parts[name]) : ' '), 'latin1');
}

function prepareXlsx(parts: Unzipped): void {
  // SheetJS looks for the styles in this list alone, and without them reads dates as numbers.
  if ('xl/styles.xml' in parts && !latin1Of(parts[CONTENT_TYPES]).includes('styles+xml'))
    throw notWorkbook();
  for (const name in parts)
    if (/worksheets\/[^/]+\.xml$/.test(name))
      rewrite(parts, name, (xml) => xml.replace(EMPTY_ROW, ''));
}

/** Checks the zip of an .xlsx, .xlsb or .ods file, and keeps only the parts that were checked. */
export function checkedZip(zip: Buffer): Archive {
  const { parts, names } = unpacked(zip);
  expectIntact(zip, parts, names);
  const isOds = 'content.xml' in parts;
  const hidden = isOds ? hiddenSheetsOf(latin1Of(parts['content.xml'])) : [];
  if (isOds) {
    rewrite(parts, 'content.xml', withReadableCells);
    // SheetJS insists on this part, which the format does not.
    rewrite(parts, 'styles.xml', withPlainFormats);
  } else if (CONTENT_TYPES in parts) {
    prepareXlsx(parts);
  } else {
    const files = names.filter((name) => !/\/$|^__MACOSX\//.test(name));
    if (!files.length || files.some((name) => /^(?:xl|META-INF)\//.test(name))) throw notWorkbook();
    throw new InputError(
      `this is a zip archive of ${quoteAll(files)}; unpack it, and name the file that has the table`,
    );
  }
  const { buffer, byteOffset, length } = zipSync(parts, { level: 0 });
  return { bytes: Buffer.from(buffer, byteOffset, length), isOds, hidden };
}
