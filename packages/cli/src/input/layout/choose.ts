import type { InputError } from '../../run/errors.js';
import { shellWord } from '../../text/characters.js';
import type { Column } from '../table/column.js';
import { layoutFault, listed, type Table } from '../table/table.js';
import { CLOCK, DAY, LENGTH, type Vocabulary } from '../table/words.js';
import { partsAmong } from './date-parts.js';
import { holdsDays, mayHoldClocks, typeOf, type Typing } from './typing.js';

/** A column that is to be found by its header and its values. */
export interface Wanted {
  /** The flag that would name it, such as `--start`. */
  readonly flag: string;
  readonly words: readonly Vocabulary[];
}

/** A flag with some columns, as it would be typed into a shell. */
export function flagText(flag: string, columns: readonly Column[]): string {
  return `${flag} ${shellWord(columns.map((column) => column.name).join('+'))}`;
}

/** The columns `start` and `end` with which the output of `rows` begins, whatever columns follow. */
export function ownEnds({ columns: [start, end] }: Table): [Column, Column] | undefined {
  return start.name === 'start' && end?.name === 'end' ? [start, end] : undefined;
}

/** Whether a header holds though no value bears it out. `From` and `To` are as often places. */
function isTrusted({ keywords, values }: Column, { saysOnly }: Vocabulary): boolean {
  return !values.length || (saysOnly.test(keywords) && !/^(?:from|to|in|out|day)$/.test(keywords));
}

/** Looks for columns in one table. */
export class Chooser {
  readonly table: Table;
  readonly typing: Typing;
  /** The columns that no other role has taken. */
  readonly free: readonly Column[];

  constructor(table: Table, typing: Typing, taken: readonly Column[]) {
    this.table = table;
    this.typing = typing;
    this.free = table.columns.filter((column) => !taken.includes(column));
  }

  /** The free columns whose headers suggest something. */
  suggested({ suggests }: Vocabulary): Column[] {
    return this.free.filter(({ keywords }) => suggests.test(keywords));
  }

  /** Whether a column holds days without times. */
  isDays(column: Column): boolean {
    return holdsDays(column, this.typing);
  }

  /** Whether a column holds days or times, in whatever way they are written. */
  isDates(column: Column): boolean {
    return column.holds('day', 'time', 'number') && typeOf(column, this.typing)?.family === 'date';
  }

  /** Whether a column holds times of day: by its values, or as numbers under such a header. */
  isClocks(column: Column): boolean {
    if (LENGTH.suggests.test(column.keywords)) return false;
    return column.holds('clock') || (CLOCK.suggests.test(column.keywords) && mayHoldClocks(column));
  }

  /**
   * The column that its header suggests and its values bear out, or a date and a time to join.
   * Dates win over times of day, and those over numbers.
   */
  find(wanted: Wanted): Column[] | undefined {
    for (const words of wanted.words) {
      const found = this.suggested(words);
      const one = (some: readonly Column[]): Column => this.#oneOf(some, wanted.flag, words, found);
      const days = found.filter((column) => this.isDays(column));
      const times = found.filter((column) => this.isDates(column) && !days.includes(column));
      const clocks = found.filter((column) => this.isClocks(column) && !days.includes(column));
      if (times.length) return [one(times)];
      if (days.length) return clocks.length ? [one(days), one(clocks)] : [one(days)];
      const parts = partsAmong(found);
      if (parts) return parts.length === 3 && clocks.length ? [...parts, one(clocks)] : parts;
      const others = [
        found.filter((column) => column.holds('clock')),
        found.filter((column) => column.holds('month')),
        found.filter((column) => column.holds('number')),
        // A column may be mostly "n/a", or still empty where the sample ends.
        found.filter((column) => column.shape !== 'text'),
        found.length === 1 && isTrusted(found[0], words) ? found : [],
      ].find((some) => some.length);
      if (others) return [one(others)];
    }
    return undefined;
  }

  /** What is left when no values bear a header out: the header alone, so that a row's fault is named. */
  findByHeader(wanted: Wanted): Column[] {
    const [words] = wanted.words;
    const found = this.suggested(words);
    if (found.length === 1) return found;
    if (found.length) throw this.#ambiguity(wanted.flag, found);
    const among = `no ${wanted.flag.slice(2)} column among ${listed(this.table.columns)}`;
    throw layoutFault(this.table, `${among}; name one with ${wanted.flag}`);
  }

  /** The columns of days that could be the date of a row: the plainest headers, if there are such. */
  rowDates(): Column[] {
    const days = this.free.filter((column) => this.isDays(column));
    const plain = days.filter(({ keywords }) => DAY.saysOnly.test(keywords));
    return plain.length ? plain : days;
  }

  #oneOf(
    some: readonly Column[],
    flag: string,
    { saysOnly }: Vocabulary,
    found: readonly Column[],
  ): Column {
    const plain = some.filter(({ keywords }) => saysOnly.test(keywords));
    const best = plain.length ? plain : some;
    if (best.length === 1) return best[0];
    const own = best.find((column) => ownEnds(this.table)?.includes(column));
    if (own) return own;
    const hasHalves = found.some((c) => this.isDays(c)) && found.some((c) => this.isClocks(c));
    throw this.#ambiguity(flag, hasHalves ? found : best);
  }

  #ambiguity(flag: string, columns: readonly Column[]): InputError {
    const hasClocks = columns.some((column) => this.isClocks(column));
    const advice = `name one with ${flag}${hasClocks ? ', or a date and its time as DATE+TIME' : ''}`;
    const problem = `the ${flag.slice(2)} column could be any of ${listed(columns)}`;
    return layoutFault(this.table, `${problem}; ${advice}`);
  }
}
