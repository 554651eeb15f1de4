import { shapeOf } from './column.js';
import { headersNamed, keywordsOf, type Vocabulary } from './words.js';

/** A column that a command needs: the one with a name, or else one that some words suggest. */
export interface Role {
  readonly name?: string;
  readonly words?: readonly Vocabulary[];
}

/** Where a table begins among the first rows of a file. */
export interface TableStart {
  /** The place of the header; `undefined` if there is none. */
  readonly header: number | undefined;
  /** The place of the first row of data. */
  readonly data: number;
}

const HEADER_ROWS = 50;
const COMMENT = /^(?:#|track\b|browser\b)/;

const filledOf = (cells: readonly string[]): string[] => cells.filter((cell) => cell.trim());
const hasValue = (cells: readonly string[]): boolean =>
  cells.some((cell) => shapeOf(cell.trim()) !== 'text');

function commonestWidth(rows: readonly string[][]): number {
  const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
  const countOf = (width: number): number => widths.filter((other) => other === width).length;
  return [...new Set(widths)].sort((a, b) => countOf(b) - countOf(a) || b - a).at(0) ?? 1;
}

function placesOf({ name, words = [] }: Role, cells: readonly string[]): number[] {
  if (name === undefined) {
    const keywords = cells.map(keywordsOf);
    return words.flatMap(({ suggests }) => keywords.flatMap((k, i) => (suggests.test(k) ? i : [])));
  }
  // `--start 2` means the second column, even if a row of data has a 2 in it. But a header of
  // 0, 1, 2 is how pandas writes columns that have no names.
  const isPlace = /^\d+$/.test(name) && Number(name) <= cells.length;
  if (isPlace && !(cells.length > 2 && filledOf(cells).every((cell, i) => cell === String(i))))
    return [];
  const whole = headersNamed(cells, name);
  if (whole.length) return whole;
  const parts = name.split('+').map((part) => headersNamed(cells, part));
  return parts.every((found) => found.length) ? parts.flat() : [];
}

/** How many of the roles a row would fill as the header. */
function fitOf(row: readonly string[], roles: readonly Role[]): number {
  const cells = row.map((cell) => cell.trim());
  if (cells.some((cell) => /^\d+[-./]\d+[-./]\d/.test(cell))) return 0;
  const found = roles.map((role) => placesOf(role, cells)).filter((places) => places.length);
  // With the wrong delimiter, one cell holds the words of every role.
  const fit = Math.min(found.length, new Set(found.flat()).size);
  // A row of data may have one such word by chance.
  return fit === 1 && roles.length > 1 && hasValue(cells) ? 0 : fit;
}

/** The row that fills the most roles, the first if several do. Unlike a title, it has several cells. */
export function bestHeader(
  sample: readonly string[][],
  roles: readonly Role[],
): { place: number; fit: number } {
  const rows = sample.slice(0, HEADER_ROWS);
  const leastFilled = Math.min(commonestWidth(rows), 2);
  const fits = rows.map((cells) =>
    filledOf(cells).length < leastFilled ? 0 : fitOf(cells, roles),
  );
  const fit = Math.max(0, ...fits);
  return { place: fits.indexOf(fit), fit };
}

/** Finds the header by its words, or else as the row of text above the rows of values. */
export function findTable(sample: readonly string[][], roles: readonly Role[]): TableStart {
  const { place, fit } = bestHeader(sample, roles);
  if (fit) return { header: place, data: place + 1 };

  const rows = sample.slice(0, HEADER_ROWS);
  const width = commonestWidth(rows);
  const isTitle = (cells: readonly string[]): boolean =>
    filledOf(cells).length < Math.min(width, 2);
  const first = rows.findIndex((cells) => cells.length >= width && !isTitle(cells));
  if (first < 0) return { header: 0, data: 1 };
  // Neither a number nor the name of a wanted column stands among dates, unless as their header.
  const names = rows[first].map((cell) => cell.trim());
  const wanted = roles.flatMap((role) => [
    ...placesOf(role, names),
    ...placesOf({ words: role.words }, names),
  ]);
  const isName = (cell: string, i: number): boolean =>
    shapeOf(cell) === 'number' || (shapeOf(cell) === 'text' && wanted.includes(i));
  const isAboveDates = names.some(
    (cell, i) => isName(cell, i) && /day|time/.test(shapeOf(rows[first + 1]?.[i]?.trim() ?? '')),
  );
  if (!hasValue(rows[first]) || isAboveDates) return { header: first, data: first + 1 };
  const isRemark = (cells: readonly string[]): boolean =>
    (isTitle(cells) && !hasValue(cells)) || (cells.length < width && COMMENT.test(cells[0]));
  return { header: undefined, data: rows.findIndex((cells) => !isRemark(cells)) };
}
