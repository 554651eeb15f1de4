import { quote } from '@spanwise/range-core/internal/checks';
import { RowError } from '../../run/errors.js';
import { shellWord } from '../../text/characters.js';
import { counted } from '../../text/numbers.js';
import type { Column } from '../table/column.js';
import type { Row } from '../table/rows.js';
import { listed, type Table } from '../table/table.js';
import { BREAK } from '../table/words.js';

/** A break with one of these in its header is a time of day, and no length. */
const END_WORDS = /\b(?:start|begin|end|in|out|from|to|von|bis)(?: time)?$/;
const FREE = /^(?:free|transparent|frei|libre|livre|disponible|cancell?ed|declined)$/i;
/** The headers under which calendars and booking systems mark a row as not busy, and the marks. */
const MARKS: [header: RegExp, value: RegExp][] = [
  // Outlook's CSV has numbers for what its window has in words.
  [
    /^(?:show time as|zeitspanne zeigen als|mostrar (?:horario|la hora) como|afficher la disponibilite)$/,
    /^(?:0|3|free)$/i,
  ],
  [/\b(?:show as|transparency|transp|status|availability|response)$/, FREE],
  [/^(?:is )?cancell?ed$/, /^(?:true|yes|1)$/i],
];

const whereText = ({ name }: Column, values: readonly string[]): string =>
  `--where ${shellWord(`${name}!=${values.join(',')}`)}`;

/** Counts the rows in use that a column marks as free or cancelled. */
export class FreeRows {
  readonly #table: Table;
  readonly #watched: { column: Column; mark: RegExp; count: number; values: Set<string> }[];

  /** `used` are the columns by which the result already tells rows apart. */
  constructor(table: Table, used: readonly Column[]) {
    this.#table = table;
    // A calendar's free events are there only if `--all-events` asked for them.
    const columns = table.source.hasOwnSpans ? [] : table.columns;
    this.#watched = columns.flatMap((column) => {
      const mark = MARKS.find(([header]) => header.test(column.keywords))?.[1];
      return mark && !used.includes(column) ? { column, mark, count: 0, values: new Set() } : [];
    });
  }

  /** The columns that `watch` looks at. */
  get columns(): Column[] {
    return this.#watched.map(({ column }) => column);
  }

  watch({ cells }: Row): void {
    for (const each of this.#watched) {
      const text = cells[each.column.index]?.trim() ?? '';
      if (!each.mark.test(text)) continue;
      each.count++;
      each.values.add(text.toLowerCase());
    }
  }

  /** The fault of a row, with the way to leave it out if it is marked: a cancelled event may have no times. */
  explained(error: unknown, { cells }: Row): unknown {
    for (const { column, mark } of error instanceof RowError ? this.#watched : []) {
      const text = cells[column.index]?.trim() ?? '';
      if (mark.test(text))
        return new RowError(
          `${(error as RowError).message}; to leave out such rows, use ${whereText(column, [text])}`,
        );
    }
    return error;
  }

  note(): void {
    for (const { column, count, values } of this.#watched) {
      if (!count) continue;
      this.#table.note(
        `${quote(column.name)} marks ${counted(count, 'row')} as free or cancelled, but every row counts; to leave those out, use ${whereText(column, [...values])}`,
      );
    }
  }
}

/** Notes the columns that give the length of a break, which no span accounts for. */
export function noteBreaks(table: Table, used: readonly Column[]): void {
  const breaks = table.columns.filter(
    (column) =>
      BREAK.test(column.keywords) &&
      !used.includes(column) &&
      !END_WORDS.test(column.keywords) &&
      !column.holds('day', 'time') &&
      column.values.some((value) => /[1-9]/.test(value)),
  );
  if (!breaks.length) return;
  table.note(
    `the breaks in ${listed(breaks)} are not deducted, so each span counts from its start to its end`,
  );
}
