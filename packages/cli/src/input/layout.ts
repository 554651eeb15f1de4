import { InputError } from '../errors.js';
import { candidatesFor, columnFor, type Role } from './columns.js';
import { RecordParser, type CsvRecord } from './records.js';

/** How a file is laid out. */
export interface Layout {
  readonly delimiter: string;
  readonly header: CsvRecord;
  /** For each role, the indices of its cells. */
  readonly columns: number[][];
}

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 50;

/** How many rows have the commonest width above 1. The right delimiter gives the most. */
function regularity(records: readonly CsvRecord[]): number {
  const widths = records.map(({ cells }) => cells.length).filter((width) => width > 1);
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
}

/** The rows that could be a header: unlike a title they fill several cells, and none with a date. */
function possibleHeaders(records: readonly CsvRecord[]): CsvRecord[] {
  const isTable = regularity(records) > 0;
  return records.filter(({ cells }) => {
    const filled = cells.filter(Boolean);
    return filled.length > +isTable && !filled.some((cell) => /^\d+[-./]\d+[-./]\d/.test(cell));
  });
}

/** Finds the delimiter, the header and the columns in the beginning of a file. */
export function layoutOf(
  sample: string,
  roles: readonly Role[],
  given: string | undefined,
): Layout {
  const delimiters = given === undefined ? DELIMITERS : [given.replace(/^(tab|\\t)$/, '\t')];
  if (!/^[^"\n]$/.test(delimiters[0]))
    throw new InputError('--delimiter takes one character, or tab');
  const readings = delimiters.map((delimiter) => {
    const parser = new RecordParser(delimiter);
    const records = [...parser.feed(sample), ...parser.feed(undefined)].slice(0, SAMPLE_ROWS);
    const trimmed = records.map(({ line, cells }) => ({
      line,
      cells: cells.map((cell) => cell.trim()),
    }));
    return { delimiter, records: trimmed, fault: parser.fault };
  });
  readings.sort((a, b) => regularity(b.records) - regularity(a.records));

  const fitsOf = ({ cells }: CsvRecord): number =>
    roles.filter((role) => candidatesFor(role, cells).every((found) => found.length)).length;
  // With another delimiter, a whole header line is one cell, which may hold the words of every role.
  const tables = readings.filter(({ records }, i) => i === 0 || regularity(records) > 0);
  const choices = tables.flatMap(({ delimiter, records }) =>
    possibleHeaders(records).map((header) => ({ delimiter, header })),
  );
  const [{ delimiter, records, fault }] = readings;
  const best = choices.sort((a, b) => fitsOf(b.header) - fitsOf(a.header)).at(0);
  const choice = best && fitsOf(best.header) ? best : { delimiter, header: records.at(0) };
  const { header } = choice;
  if (!header)
    throw (
      fault ?? new InputError(sample.trim() ? 'line 1: a quote is not closed' : 'the file is empty')
    );
  const columns = roles.map((role) => columnFor(role, header.cells, header.line));
  if (roles[1]?.suggests && String(columns[0]) === String(columns[1])) {
    throw new InputError(
      `line ${header.line}: the start and the end are one column; name them with --start and --end, or use --delimiter`,
    );
  }
  return { delimiter: choice.delimiter, header, columns };
}
