import { InputError } from '../../run/errors.js';
import { gunzipped, peek } from './bytes.js';
import type { Source, SourceRequest } from './source.js';
import { textOf } from './text.js';

const SAMPLE_LENGTH = 65_536;
/** Formats that are not read, by their first bytes in hex. */
const UNREAD: [start: RegExp, message: string][] = [
  [/^(1f8b|28b52ffd|fd377a58|377abcaf|425a683.3141)/, 'this is an archive; unpack it first'],
  [/^255044462d/, 'this is a PDF; export the table as CSV'],
];
/** Text that is no table, by how it begins. */
const UNREAD_TEXT: [start: RegExp, message: string][] = [
  [
    /^\s*(?:WEBVTT\b|\d+\n[\d:,.]+ --> \d|\[Script Info\])/,
    'this is a file of subtitles, which is no table; write its times as CSV, with a start and an end in each row',
  ],
  [
    /^\s*<(?:\?xml|!doctype|html|table)\b/i,
    'this is HTML or XML, whatever its name; open it in a spreadsheet program and save it as CSV or .xlsx',
  ],
];
// A header such as `[start],[end]` or a title such as `[2024] Rota` is no JSON.
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:[[{]|\]\s*(?:\[|$)|$)|\[ *["\d-].*,.*\] *(?:\n|$))/;
/** Comments, or the fence of a block of Markdown. */
const REMARKS = /^(?:\s*(?:\/[/*]|#|```).*\n){1,20}(?=\s*\S)/;

/** The first bytes in hex, and the whole stream. */
async function sniffed(bytes: AsyncGenerator<Buffer>): Promise<[string, AsyncGenerator<Buffer>]> {
  const [head, whole] = await peek(bytes, (chunks) => chunks.length > 0);
  return [head[0].toString('hex', 0, 8), whole];
}

/**
 * The tables of a file: one, or each sheet that is asked for. The format is known by the content,
 * and its reader is loaded only then.
 */
export async function openSources(
  file: AsyncGenerator<Buffer>,
  request: SourceRequest,
): Promise<Source[]> {
  let [start, bytes] = await sniffed(file);
  const isPacked = start.startsWith('1f8b');
  if (isPacked) [start, bytes] = await sniffed(gunzipped(bytes));
  if (/^(?:504b0[35]0[46]|d0cf11e0)/.test(start))
    return (await import('./workbook/workbook.js')).workbookSources(bytes, request);
  // After `PAR1` comes a byte that no header of text has.
  if (/^50415231(?:1|0[^9ad])/.test(start)) {
    const { parquetSource } = await import('./parquet.js');
    return [await parquetSource(bytes, isPacked ? { ...request, path: undefined } : request)];
  }
  for (const [pattern, message] of UNREAD) if (pattern.test(start)) throw new InputError(message);
  return [await textSource(bytes, request)];
}

async function textSource(bytes: AsyncGenerator<Buffer>, request: SourceRequest): Promise<Source> {
  const [head, text] = await peek(
    textOf(bytes, request.flags.encoding, request.note),
    (chunks) => chunks.join('').length >= SAMPLE_LENGTH,
  );
  const sample = head.join('');
  if (/^\s*BEGIN:VCALENDAR/i.test(sample))
    return (await import('./calendar.js')).calendarSource(text, request);
  if (JSON_START.test(sample))
    return (await import('./json/json.js')).jsonSource(sample, text, request);
  if (JSON_START.test(sample.replace(REMARKS, '')))
    throw new InputError('line 1: text comes before the JSON; remove it');
  for (const [pattern, message] of UNREAD_TEXT)
    if (pattern.test(sample)) throw new InputError(message);
  return (await import('./delimited.js')).delimitedSource(sample, text, request);
}
