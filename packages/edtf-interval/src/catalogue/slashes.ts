import { UNITS } from '../periods.js';
import type { Cursor } from './cursor.js';
import { inUnit, stretchOf } from './stretch.js';
import type { Item, WrittenDate } from './written.js';

// Beside a range, a slash either blurs one end, as in `1410/1415–1430`, or adds another time at
// which the work was taken up, as in `1967–1968/2009`. Only the distances tell which.

// No end is blurred over more years than this, unless its range is longer still.
const MOST_BLURRED_YEARS = 20;

function yearsBetween(cursor: Cursor, from: WrittenDate, to: WrittenDate): number {
  const [first, second] = [from, to].map((date) => inUnit(stretchOf(cursor, date), UNITS.month));
  return (second.first - first.first) / 12;
}

/** Whether the slash between a date and a range, in either order, blurs the end beside it. */
function blursEnd(cursor: Cursor, before: WrittenDate[], after: WrittenDate[]): boolean {
  const last = before[before.length - 1];
  const range = before.length > 1 ? before : after;
  const length = yearsBetween(cursor, range[0], range[range.length - 1]);
  const gap = yearsBetween(cursor, last, after[0]);
  if (gap <= 0) return false;
  if (gap <= length) return true;
  // An end that is cut short, as in `1980–85/1995`, closes its range.
  if (gap > MOST_BLURRED_YEARS || length <= 1 || last.isCutShort) return false;
  return cursor.fail('a dash for one range, or a comma for two dates,', after[0].at, 'AMBIGUOUS');
}

/** Joins each range with the dates that only blur its ends. The dates must be complete. */
export function joinBlurredEnds(cursor: Cursor, items: readonly Item[]): Item[] {
  const joined = items.slice(0, 1);
  for (const item of items.slice(1)) {
    const before = joined[joined.length - 1].dates;
    const after = item.dates;
    const isDateAndRange = before.length > 1 !== after.length > 1;
    if (after[0].link === 'slash' && isDateAndRange && blursEnd(cursor, before, after)) {
      for (const date of after) date.qualifiers |= before[0].qualifiers;
      joined[joined.length - 1] = { dates: [...before, ...after] };
    } else {
      joined.push(item);
    }
  }
  return joined;
}
