import { quote } from '@spanwise/range-core/internal/checks';
import { InputError } from '../../run/errors.js';
import { RecordParser } from './records.js';
import type { Batch, Source, SourceRequest } from './source.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 50;

/** How many rows have the commonest width above 1. The right delimiter gives the most. */
function regularityOf(rows: readonly string[][]): number {
  const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
}

function delimiterOf(sample: string, { flags, fitOf }: SourceRequest): string {
  if (flags.delimiter !== undefined) {
    const given = flags.delimiter.replace(/^(tab|\\t)$/, '\t');
    if (/^[^"\r\n\ufeff]$/.test(given)) return given;
    throw new InputError('--delimiter takes one character, or tab');
  }
  const readings = DELIMITERS.filter((delimiter) => sample.includes(delimiter)).map((delimiter) => {
    const parser = new RecordParser(delimiter);
    const rows = [...parser.feed(sample).rows, ...parser.feed(undefined).rows].slice(
      0,
      SAMPLE_ROWS,
    );
    const width = Math.max(...rows.map((cells) => cells.length));
    return { delimiter, width, regularity: regularityOf(rows), fit: fitOf(rows) };
  });
  const tables = readings.filter(({ regularity }) => regularity > 0);
  tables.sort((a, b) => b.fit - a.fit || b.regularity - a.regularity);
  const [best] = tables;
  // A cell between tabs may hold a list, as the last one of GFF does.
  const tabs = tables.find(
    ({ delimiter, fit, regularity, width }) =>
      delimiter === '\t' &&
      fit === best.fit &&
      regularity === best.regularity &&
      width > best.width,
  );
  return (tabs ?? tables.at(0))?.delimiter ?? ',';
}

async function* batchesOf(text: AsyncIterable<string>, delimiter: string): AsyncGenerator<Batch> {
  const parser = new RecordParser(delimiter);
  for await (const chunk of text) {
    yield parser.feed(chunk);
    if (parser.fault) throw parser.fault;
  }
  yield parser.feed(undefined);
  if (parser.fault) throw parser.fault;
}

/** Whether the lines have no delimiter, and are cut into columns by spaces. */
function isAligned(sample: string, delimiter: string): boolean {
  const lines = sample.split('\n', SAMPLE_ROWS).filter((line) => line.trim());
  const aligned = lines.filter((line) => !line.includes(delimiter) && /\S +\S/.test(line));
  return aligned.length * 2 > lines.length;
}

/** CSV and its kin. `sample` is how the text begins. */
export function delimitedSource(
  sample: string,
  text: AsyncIterable<string>,
  request: SourceRequest,
): Source {
  const delimiter = delimiterOf(sample, request);
  return {
    description: `text, delimited by ${quote(delimiter)}`,
    unit: 'line',
    usesPoint: delimiter === ',',
    layoutAdvice: isAligned(sample, delimiter)
      ? "columns that are aligned with spaces are not read, so save them as CSV, or use --delimiter ' ' if one space parts them"
      : undefined,
    batches: batchesOf(text, delimiter),
  };
}
