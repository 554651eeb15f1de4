import { InputError } from '../../run/errors.js';
import type { Column } from '../table/column.js';
import { LOOSE_END, LOOSE_START, type Vocabulary } from '../table/words.js';
import type { Chooser } from './choose.js';

type Ends = [start: Column[], end: Column[]];

/** Where headers do not tell, the only two columns of dates, or of times of day, in their order. */
export function foundByValues(
  chooser: Chooser,
  start: Column[] | undefined,
  end: Column[] | undefined,
): Ends | undefined {
  const dates = chooser.free.filter((column) => chooser.isDates(column));
  const clocks = chooser.free.filter((column) => column.holds('clock') && chooser.isClocks(column));
  const known = start ?? end;
  const areDays = dates.length === 2 && dates.every((date) => chooser.isDays(date));
  if (areDays && clocks.length === 2 && !known) {
    const [first, last] = dates.map((date, i) => [date, clocks[i]]);
    return [first, last];
  }
  // If one end is a date and a time, so is the other.
  const rest = (columns: Column[]): Column[] => columns.filter((each) => !known?.includes(each));
  if (areDays && known?.length === 2 && rest(dates).length === 1) {
    const [date] = rest(dates);
    const clock = rest(clocks).find(({ index }) => index === date.index + 1 || clocks.length === 2);
    if (clock) return [start ?? [date, clock], end ?? [date, clock]];
  }
  const months = dates.length ? [] : chooser.free.filter((column) => column.holds('month'));
  const pair = [dates, clocks, months].find((columns) => columns.length === 2);
  if (!pair || (known && !pair.some((column) => known.includes(column)))) return undefined;
  const others = pair.filter((column) => !known?.includes(column));
  return [start ?? [others[0]], end ?? others.slice(-1)];
}

function foundLoosely(chooser: Chooser, words: Vocabulary): Column[] | undefined {
  try {
    const found = chooser.find({ flag: '', words: [words] });
    return found?.every(({ shape }) => !/number|text/.test(shape)) ? found : undefined;
  } catch (error) {
    // Several columns fit, so the word tells nothing.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A start and an end to its right, of which one or both are headed by a loose word. */
export function foundByLooseWords(
  chooser: Chooser,
  start?: Column[],
  end?: Column[],
): Ends | undefined {
  const first = start ?? foundLoosely(chooser, LOOSE_START);
  const last = end ?? foundLoosely(chooser, LOOSE_END);
  return first && last && first[0].index < last[0].index ? [first, last] : undefined;
}

/** Among more than two columns of dates, the only two that every row fills. */
export function onlyFullDates(chooser: Chooser): Ends | undefined {
  const full = chooser.free.filter(
    (column) => chooser.isDates(column) && column.values.length === chooser.table.sample.length,
  );
  return full.length === 2 ? [[full[0]], [full[1]]] : undefined;
}
