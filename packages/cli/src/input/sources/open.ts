import { InputError } from '../../run/errors.js';
import { gunzipped, peek } from './bytes.js';
import type { Source, SourceRequest } from './source.js';
import { textOf } from './text.js';

const SAMPLE_LENGTH = 65_536;
/** Formats that are not read, by their first bytes in hex. */
const UNREAD: [start: RegExp, message: string][] = [
  [/^d0cf11e0/, 'this is an .xls workbook, or one with a password; save it as CSV or plain .xlsx'],
  [/^(1f8b|28b52ffd|fd377a58|377abcaf|425a683.3141)/, 'this is an archive; unpack it first'],
  [/^5041523115/, 'this is a Parquet file; export it as CSV or JSON'],
  [/^255044462d/, 'this is a PDF; export the table as CSV'],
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

/** The rows of a file, whose format is known by its content. Its reader is loaded only then. */
export async function openSource(
  file: AsyncGenerator<Buffer>,
  request: SourceRequest,
): Promise<Source> {
  let [start, bytes] = await sniffed(file);
  if (start.startsWith('1f8b')) [start, bytes] = await sniffed(gunzipped(bytes));
  if (/^504b0[35]0[46]/.test(start))
    return (await import('./workbook.js')).workbookSource(bytes, request);
  for (const [pattern, message] of UNREAD) if (pattern.test(start)) throw new InputError(message);

  const [head, text] = await peek(
    textOf(bytes, request.flags.encoding, request.note),
    (chunks) => chunks.join('').length >= SAMPLE_LENGTH,
  );
  const sample = head.join('');
  if (/^\s*BEGIN:VCALENDAR/i.test(sample))
    return (await import('./calendar.js')).calendarSource(text, request);
  if (JSON_START.test(sample)) return (await import('./json.js')).jsonSource(sample, text, request);
  if (JSON_START.test(sample.replace(REMARKS, '')))
    throw new InputError('line 1: text comes before the JSON; remove it');
  return (await import('./delimited.js')).delimitedSource(sample, text, request);
}
