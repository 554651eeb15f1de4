import { layoutFault, listed, namedColumns } from '../table.js';
import { flagText, type Chooser, type Wanted } from './choose.js';
import type { Column } from './column.js';
import { partnerClock } from './doubts.js';
import { typeOf } from './typing.js';
import { TIME } from './words.js';

const TIMES: Wanted = { flag: '--time', words: TIME };

function foundTime(chooser: Chooser): Column[] {
  const found = chooser.find(TIMES);
  // A column that is mostly "n/a" is still the one, so that its faults are named.
  if (found && typeOf(found[0], chooser.typing)?.family === 'date') return found;
  const dates = chooser.free.filter((column) => chooser.isDates(column));
  if (dates.length === 1) {
    if (found?.[0].holds('clock') && chooser.isDays(dates[0])) return [...dates, ...found];
    if (found)
      chooser.table.note(
        `${listed(found)} has no dates, so ${listed(dates)} is read; --time names another`,
      );
    return dates;
  }
  if (!dates.length) return found ?? chooser.findByHeader(TIMES);
  throw layoutFault(
    chooser.table,
    `the time column could be any of ${listed(dates)}; name one with --time`,
  );
}

/** Chooses the column, or the date and the time, that says when each row was. */
export function chooseTimeColumns(
  chooser: Chooser,
  name: string | undefined,
  { needsTimeOfDay }: { needsTimeOfDay: boolean },
): Column[] {
  const { table } = chooser;
  let columns = name === undefined ? foundTime(chooser) : namedColumns(table, '--time', name);
  // A count of hours may run from 0 or from 1, so it is joined only when the user says so.
  if (name === undefined && columns[1]?.shape === 'number' && !/time/.test(columns[1].keywords))
    columns = [columns[0]];

  const clock = needsTimeOfDay ? partnerClock(chooser, columns, TIME) : undefined;
  if (clock) {
    const endsHours = clock.values.includes('24') && !clock.values.includes('0');
    const caution = endsHours ? ', which reads 1 as 01:00 and 24 as the next midnight' : '';
    table.note(
      `${listed(columns)} has no times of day, and ${listed([clock])} is not used; to join them, use ${flagText('--time', [...columns, clock])}${caution}`,
    );
  }
  return columns;
}
