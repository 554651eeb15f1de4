import { quote } from '@spanwise/range-core/internal/checks';
import type { Column } from '../table/column.js';
import { layoutFault, listed } from '../table/table.js';
import { LENGTH, unitIn } from '../table/words.js';
import { flagText, type Chooser } from './choose.js';

/** The length that goes with a start, by its header. */
export function foundLength(chooser: Chooser, start: readonly Column[]): Column | undefined {
  const lengths = chooser
    .suggested(LENGTH)
    .filter((column) => !start.includes(column) && column.mostly((value) => /\d/.test(value)));
  // Hours worked on a day do not start at midnight.
  const startsOnDays = start.length === 1 && chooser.isDays(start[0]);
  const isInDays = (column: Column): boolean =>
    unitIn(column.keywords) === 'days' ||
    column.mostly((value) => /\d ?[dw]/i.test(value)) ||
    // Plain numbers may be days, as in a project plan, until `--default-unit` says.
    (column.holds('number') &&
      !unitIn(column.keywords) &&
      /^(?:days|weeks)$/.test(chooser.table.flags.defaultUnit ?? 'days'));
  const fitting = startsOnDays ? lengths.filter(isInDays) : lengths;
  if (lengths.length && !fitting.length) {
    const sum = `bucket --every day ${flagText('--sum', [lengths[0]])}`;
    throw layoutFault(
      chooser.table,
      `${listed(start)} has no times of day, so the rows are no spans; to add up ${quote(lengths[0].name)}, use ${sum}`,
    );
  }
  const plain = fitting.filter(({ keywords }) => /^(?:duration|elapsed|length)\b/.test(keywords));
  if (plain.length || fitting.length < 2) return plain.at(0) ?? fitting.at(0);
  const problem = `the length could be any of ${listed(fitting)}`;
  throw layoutFault(chooser.table, `${problem}; name one with --length`);
}

/** The length that goes with an end. Its header need only name a unit, as `msPlayed` does. */
export function lengthBefore(chooser: Chooser, end: readonly Column[]): Column | undefined {
  const inUnits = chooser.free.filter(
    (column) => column.holds('number') && unitIn(column.keywords),
  );
  const hasOne = inUnits.length === 1 && !chooser.isDays(end[end.length - 1]);
  return (
    foundLength(chooser, end) ?? (hasOne && !end.includes(inUnits[0]) ? inUnits[0] : undefined)
  );
}
