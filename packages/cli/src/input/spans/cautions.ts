import { quote } from '@spanwise/range-core/internal/checks';
import { shellWord } from '../../text/characters.js';
import { counted } from '../../text/numbers.js';
import type { Column } from '../table/column.js';
import type { Row } from '../table/rows.js';
import { listed, type Table } from '../table/table.js';
import { BREAK, END, START } from '../table/words.js';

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

  watch({ cells }: Row): void {
    for (const each of this.#watched) {
      const text = cells[each.column.index]?.trim() ?? '';
      if (!each.mark.test(text)) continue;
      each.count++;
      each.values.add(text.toLowerCase());
    }
  }

  note(): void {
    for (const { column, count, values } of this.#watched) {
      if (!count) continue;
      const condition = shellWord(`${column.name}!=${[...values].join(',')}`);
      this.#table.note(
        `${quote(column.name)} marks ${counted(count, 'row')} as free or cancelled, but every row counts; to leave those out, use --where ${condition}`,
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
      ![...START, ...END].some(({ suggests }) => suggests.test(column.keywords)) &&
      !column.holds('day', 'time') &&
      column.values.some((value) => /[1-9]/.test(value)),
  );
  if (!breaks.length) return;
  table.note(
    `the breaks in ${listed(breaks)} are not deducted, so each span counts from its start to its end`,
  );
}
