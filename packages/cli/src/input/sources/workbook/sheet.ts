import type { CellObject, Range, WorkSheet } from '@e965/xlsx';
import { hasClockRange } from '../../values/clock-ranges.js';
import { isBlank, type Batch } from '../source.js';
import { MAX_CELLS, tooLarge } from './archive.js';
import type { CellWriter } from './cells.js';

/** The cells of a sheet by row and column. Both lists have holes. */
type Grid = (CellObject[] | undefined)[];

const BATCH_ROWS = 1000;

const isFilled = ({ v, t, f }: CellObject): boolean => (v ?? '') !== '' || t === 'e' || !!f;

/** The cells of a sheet. A chart sheet has none of its own: SheetJS gives it those that it plots. */
export function gridOf(sheet: WorkSheet): Grid {
  return sheet['!type'] === 'chart' ? [] : ((sheet['!data'] as Grid | undefined) ?? []);
}

/** Whether a sheet has any value. */
export function hasRows(sheet: WorkSheet): boolean {
  return gridOf(sheet).some((row) => row?.some(isFilled));
}

/**
 * Puts the value of merged cells into each of their rows. A row with nothing of its own is only the
 * lower half of the one above, and stays empty. Across columns a value is mostly a title, so it is
 * repeated only if it is a shift that holds for several days of a rota.
 */
function spreadMerged(grid: Grid, merges: readonly Range[], width: number): void {
  const hasOwnValues = grid.map((row) => row?.some(isFilled));
  let budget = MAX_CELLS;
  for (const { s: first, e: last } of merges) {
    const cell = grid[first.r]?.[first.c];
    if (!cell) continue;
    const isShift = typeof cell.v === 'string' && hasClockRange(cell.v);
    const right = isShift ? Math.min(last.c, width - 1) : first.c;
    for (let r = first.r; r <= Math.min(last.r, grid.length - 1); r++) {
      budget -= Math.max(right - first.c, 0) + 1;
      if (budget < 0) throw tooLarge(`merges more than ${MAX_CELLS / 1e6} million cells`);
      if (!hasOwnValues[r]) continue;
      for (let c = first.c; c <= right; c++) (grid[r] as CellObject[])[c] = cell;
    }
  }
}

/** The rows of a sheet as text, all of one width. */
export function* batchesOf(sheet: WorkSheet, writer: CellWriter): Generator<Batch> {
  const grid = gridOf(sheet);
  const filledRows: number[] = [];
  const hasTimes: boolean[] = [];
  let width = 0;
  grid.forEach((row, r) => {
    if (!row?.some(isFilled)) return;
    row.forEach((cell, c) => {
      if (isFilled(cell)) width = Math.max(width, c + 1);
      hasTimes[c] ||= writer.hasTime(cell);
    });
    if (filledRows.push(r) * width > MAX_CELLS)
      throw tooLarge(`spreads over more than ${MAX_CELLS / 1e6} million cells`);
  });
  if (sheet['!merges']) spreadMerged(grid, sheet['!merges'], width);

  for (let at = 0; at < filledRows.length; at += BATCH_ROWS) {
    const batch: Batch = { rows: [], lines: [] };
    for (const r of filledRows.slice(at, at + BATCH_ROWS)) {
      const row = grid[r] as CellObject[];
      const cells = Array.from({ length: width }, (_, c) =>
        row[c] ? writer.textOf(row[c], hasTimes[c]) : '',
      );
      if (isBlank(cells)) continue;
      batch.rows.push(cells);
      batch.lines.push(r + 1);
    }
    yield batch;
  }
}
