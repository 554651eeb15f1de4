import type { Column } from '../plan/column.js';
import { DoubtError, type Doubt } from '../plan/doubt.js';
import type { Row } from '../values/row.js';
import type { Case, LayoutRule, RowRule, SeenSpan, Watcher } from './case.js';
import { afternoons, farEnds, lastDays, unusedHalves, wholeDays } from './ends.js';
import { metres, otherLengths, unusedBreak } from './lengths.js';
import { handOvers } from './logs.js';
import { cancelledRows, excessCells, series, workingDays } from './marked-rows.js';
import { digitsForTimes, numbersForTimes } from './numbers.js';
import { bookkeepingTime, guessedClocks, outBeforeIn, rivalColumns } from './rivals.js';
import {
  unusedBreakTimes,
  unusedDate,
  unusedDay,
  unusedEndDate,
  unusedHour,
  unusedTimes,
} from './unused-columns.js';
import { abbreviatedZone, unusedZone } from './zones.js';

/** The first doubt stops the run, so those that change the most come first. */
const LAYOUT_RULES: readonly LayoutRule[] = [
  unusedTimes,
  unusedDate,
  numbersForTimes,
  digitsForTimes,
  unusedEndDate,
  unusedBreakTimes,
  guessedClocks,
  outBeforeIn,
  rivalColumns,
  bookkeepingTime,
  unusedHour,
  unusedDay,
  unusedZone,
  abbreviatedZone,
  handOvers,
  metres,
];
const ROW_RULES: readonly RowRule[] = [
  unusedBreak,
  series,
  cancelledRows,
  farEnds,
  unusedHalves,
  afternoons,
  otherLengths,
  wholeDays,
  lastDays,
  workingDays,
  excessCells,
];

/** The doubts about one table. They change nothing in how it is read: they stop the run, or they do not. */
export class Doubts {
  readonly given: Case;
  readonly #note: (message: string) => void;
  readonly #watchers: readonly Watcher[];
  readonly #raised = new Set<unknown>();
  #passedOver = 0;

  /** Throws if the sample alone gives cause for a doubt. */
  constructor(given: Case, note: (message: string) => void) {
    this.given = given;
    this.#note = note;
    this.#watchers = ROW_RULES.flatMap((rule) => rule(given) ?? []);
    for (const rule of LAYOUT_RULES) this.raise(rule, () => rule(given));
  }

  /** The columns that the rules look at, beside those of the plan. */
  get columns(): Column[] {
    return this.#watchers.flatMap(({ columns }) => columns);
  }

  see(row: Row, spans: readonly SeenSpan[], group: string): void {
    for (const watcher of this.#watchers) watcher.see(row, spans, group);
  }

  /** Throws if the rows so far give cause for a doubt. */
  check(): void {
    for (const watcher of this.#watchers) this.raise(watcher, () => watcher.doubt());
  }

  /** Throws the doubt that a rule finds. One that flags have settled gets a note, once for each rule. */
  raise(rule: unknown, find: () => Doubt | undefined): void {
    const doubt = this.#raised.has(rule) ? undefined : find();
    if (!doubt) return;
    this.#raised.add(rule);
    const { asIs } = this.given.flags;
    if (!doubt.isSettled && !asIs) throw new DoubtError(doubt.evidence, doubt);
    const advice = doubt.readings.map(({ purpose, flags }) => `; ${purpose}, use ${flags}`);
    const text = doubt.evidence + advice.join('');
    if (!asIs) this.#note(text);
    // Only the first doubt was shown to whoever then added --as-is.
    else if (!doubt.isSettled && this.#passedOver++)
      this.#note(`--as-is also passes over this: ${text}`);
  }
}
