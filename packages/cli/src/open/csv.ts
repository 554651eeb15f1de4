import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import type * as PapaParse from 'papaparse';
import { InputError } from '../run/errors.js';
import { escaped } from '../text/characters.js';
import { withoutGuard } from '../text/formulas.js';
import { quote } from '../text/wording.js';
import { isBlank } from './cells.js';
import { firstRowsOf, Replay } from './replay.js';
import { wholeLines } from './text.js';
import type { Batch, Contents } from './types.js';

// `import` would first scan the whole library for the names that it exports.
const Papa = createRequire(import.meta.url)('papaparse') as typeof PapaParse;

/** The longest row, in characters. */
const MAX_ROW = 1_000_000;
/** Where two fit equally, the earlier is right: it is less likely to be part of a cell. */
const DELIMITERS = ['\t', ';', '|', ','];
const JUDGED_ROWS = 50;
/** A number, a date or a time that is alone in its cell. It may have a decimal comma. */
const LONE_VALUE = /^[^,;|\t]*\d[^,;|\t]*(?:,[^,;|\t]*)?$/;

/** Returns the function that puts right two liberties of hand-written files: `a, "b"` and `"Big" day`. */
function menderFor(delimiter: string): (text: string) => string {
  const ends = `${escaped(delimiter)}\\n`;
  const blanks = ' \t'.replace(delimiter, '');
  const suspect = new RegExp(`"(?:(?<=[^${ends}"]")[^${ends}"]|(?<=[${blanks}]"))`);
  const quotedCell = new RegExp(
    `(?<=^|[${ends}])[${blanks}]*("[^"]*(?:""[^"]*)*"?)([^${ends}]*)`,
    'g',
  );
  function mended(_: string, quoted: string, after: string): string {
    if (!after.trim()) return quoted;
    // Across lines, this is an open quote that has swallowed rows. It stays a fault.
    if (quoted.includes('\n')) return quoted + after;
    return `"${(quoted + after).replaceAll('"', '""')}"`;
  }
  return (text) =>
    text.includes('"') && suspect.test(text) ? text.replace(quotedCell, mended) : text;
}

/** How well a delimiter cuts some text: into rows of one width, with values that stand alone. */
function scoreOf(delimiter: string, start: string): number {
  const config = { delimiter, newline: '\n', preview: JUDGED_ROWS } as const;
  const { data } = Papa.parse<string[]>(menderFor(delimiter)(start), config);
  const rows = data.slice(0, JUDGED_ROWS).filter(({ length }) => length > 1);
  const alike = rows.map((row) => rows.filter(({ length }) => length === row.length).length);
  const withValues = rows.filter((row) =>
    row.some((cell) => LONE_VALUE.test(cell.replaceAll(', ', ' '))),
  );
  return Math.max(0, ...alike) + withValues.length;
}

function delimiterOf(start: string, flag: string | undefined): string {
  if (flag !== undefined) {
    const given = flag.replace(/^(tab|\\t)$/, '\t');
    if (/^[^"\r\n\ufeff]$/.test(given)) return given;
    throw new InputError('--delimiter takes one character, or tab');
  }
  // Tabs beside another delimiter only line the columns up.
  const bare = start.replace(/(?<!\t)\t+(?=[;|,])|(?<=[;|,])\t+/g, '');
  const found = DELIMITERS.filter((delimiter) => bare.includes(delimiter));
  if (found.length < 2) return found.at(0) ?? ',';
  const scores = found.map((delimiter) => scoreOf(delimiter, start));
  return found[scores.indexOf(Math.max(1, ...scores))] ?? ',';
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Starts the parser, and returns the function that gives it more text and gets the rows that it completes. */
function parserFor(delimiter: string): (text: string) => Promise<PapaParse.ParseResult<string[]>> {
  const stream = new Readable({ objectMode: true, read() {} });
  let answer: (result: PapaParse.ParseResult<string[]>) => void;
  Papa.parse<string[]>(stream, {
    delimiter,
    newline: '\n',
    // Its "fast mode" for text without quotes is the slower one.
    fastMode: false,
    chunk: (result) => answer(result),
    complete() {},
  });
  return (text) =>
    new Promise((resolve) => {
      answer = resolve;
      stream.push(text);
    });
}

async function* batchesOf(chunks: AsyncIterable<string>, delimiter: string): AsyncGenerator<Batch> {
  const parse = parserFor(delimiter);
  const mend = menderFor(delimiter);
  let line = 1;
  let parsedLength = 0;
  /** The lines of a row whose quote is still open. */
  let open = '';
  function expectShort(length: number): void {
    if (length <= MAX_ROW) return;
    throw new InputError(
      `line ${line}: the row is longer than ${MAX_ROW} characters, or a quote is not closed`,
    );
  }
  const badQuote = (): InputError =>
    new InputError(`line ${line}: a quote is not closed, or text follows its closing quote`);

  for await (const lines of wholeLines(chunks, expectShort)) {
    const text = mend(open + lines);
    const { data, errors, meta } = await parse(text.slice(open.length));
    open = text.slice(meta.cursor - parsedLength);
    parsedLength = meta.cursor;
    const hasBreaksInCells = text.includes('"') && countLineEnds(text) !== data.length;
    const hasGuards = text.includes("'") && /'\s*[=+\-@]|'\t/.test(text);
    const batch: Batch = { rows: [], lines: [] };
    for (const cells of errors.length ? data.slice(0, errors[0].row) : data) {
      if (text.length > MAX_ROW) expectShort(cells.join(delimiter).length);
      if (!isBlank(cells)) {
        batch.rows.push(hasGuards ? cells.map(withoutGuard) : cells);
        batch.lines.push(line);
      }
      line += hasBreaksInCells ? 1 + countLineEnds(cells.join('')) : 1;
    }
    yield batch;
    if (errors.length) throw badQuote();
    expectShort(open.length);
  }
  if (open) throw badQuote();
}

/** Whether the lines have no delimiter, and are cut into columns by spaces. */
function isAligned(start: string, delimiter: string): boolean {
  const lines = start.split('\n', JUDGED_ROWS).filter((line) => line.trim());
  const aligned = lines.filter((line) => !line.includes(delimiter) && /\S +\S/.test(line));
  return aligned.length * 2 > lines.length;
}

/** CSV and its kin. `start` is how the text begins, and `flag` is the value of `--delimiter`. */
export function openCsv(text: Replay<string>, start: string, flag: string | undefined): Contents {
  const delimiter = delimiterOf(start, flag);
  const batches = new Replay(() => batchesOf(text.read(), delimiter));
  let sample: Promise<Batch> | undefined;
  return {
    format: 'text',
    delimiter,
    layoutAdvice: isAligned(start, delimiter)
      ? "columns that are aligned with spaces are not read, so save them as CSV, or use --delimiter ' ' if one space parts them"
      : undefined,
    tables: [
      {
        description: `text, delimited by ${quote(delimiter)}`,
        unit: 'line',
        sample: () => (sample ??= firstRowsOf(batches.look())),
        batches: () => batches.read(),
      },
    ],
  };
}
