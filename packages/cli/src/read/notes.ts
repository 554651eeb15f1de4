import type { Zone } from '../model/zone.js';
import { wallText } from '../text/times.js';
import { counted, plainAmount } from '../text/wording.js';
import type { Written } from '../text/written.js';
import type { Row } from '../values/row.js';

const LISTED_LINES = 20;

/** What to tell of one table once its rows have been read. Each kind is told once. */
export class Notes {
  readonly #unit: string;
  readonly #repeatedHour: string | undefined;
  readonly #kinds = new Map<string, { count: number; textOf: (rows: string) => string }>();

  /** `unit` is what lines count, and `repeatedHour` is the flag. */
  constructor(unit: string, repeatedHour: string | undefined) {
    this.#unit = unit;
    this.#repeatedHour = repeatedHour;
  }

  /** `line 6`, or `lines 6, 9 and 12`. */
  linesOf(rows: readonly { readonly line: number }[]): string {
    const lines = rows.map(({ line }) => line).sort((a, b) => a - b);
    if (lines.length === 1) return `${this.#unit} ${lines[0]}`;
    const rest = lines.length - LISTED_LINES;
    const last = rest > 0 ? `${plainAmount(rest)} more` : lines.pop();
    return `${this.#unit}s ${lines.slice(0, LISTED_LINES).join(', ')} and ${last}`;
  }

  /** Counts a row of some kind. The text for the first is used, and is given such as `3 rows`. */
  count(kind: string, textOf: (rows: string) => string): void {
    const known = this.#kinds.get(kind);
    if (known) known.count++;
    else this.#kinds.set(kind, { count: 1, textOf });
  }

  /** Tells of the first row of some kind. */
  first(kind: string, { line }: Row, message: string): void {
    this.count(kind, () => `${this.#unit} ${line}: ${message}`);
  }

  add(message: string): void {
    this.count(message, () => message);
  }

  /** Tells of the first time that a change of the clocks repeats, and the first that it skips. */
  watchClocks(row: Row, written: Written, zone: Zone): void {
    const change = zone.changeAt(written);
    if (!change || (change === 'repeated' && this.#repeatedHour)) return;
    const time = wallText(written.value).slice(0, 16).replace('T', ' ');
    const message =
      change === 'repeated'
        ? `comes twice in ${zone.name}; such a time is read as its first pass, or its second if a span would run backwards, and --repeated-hour chooses`
        : `does not exist in ${zone.name}; such a time is moved forward, but check --zone`;
    this.first(change, row, `${time} ${message}`);
  }

  messages(): string[] {
    return Array.from(this.#kinds.values(), ({ count, textOf }) => textOf(counted(count, 'row')));
  }
}
