import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import type { Column } from '../table/column.js';
import { layoutFault, listed, namedColumns } from '../table/table.js';
import { PARTS, TIME } from '../table/words.js';
import { readClock } from '../values/clocks.js';
import { flagText, type Chooser, type Wanted } from './choose.js';
import { datePartsOf, holdsYears, plainParts } from './date-parts.js';
import { partnerClock } from './doubts.js';
import { mayHoldClocks, typeOf } from './typing.js';

const TIMES: Wanted = { flag: '--time', words: TIME };

/** Where no column has whole dates: their parts, or else a column of months or of years. */
function coarseTime(chooser: Chooser): Column[] | undefined {
  const { free } = chooser;
  const parts = plainParts(free);
  const clocks = free.filter((column) => column.holds('clock') && chooser.isClocks(column));
  if (parts) return parts.length === 3 && clocks.length === 1 ? [...parts, ...clocks] : parts;
  const months = free.filter((column) => column.holds('month'));
  const years = free.filter((column) => PARTS.year.test(column.keywords) && holdsYears(column));
  return [months, years].find((columns) => columns.length === 1);
}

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
  const coarse = dates.length ? undefined : coarseTime(chooser);
  if (coarse && coarse.length < 3)
    chooser.table.note(
      `no column has days, so each row counts on the first day of its ${listed(coarse.slice(-1))}`,
    );
  if (!dates.length) return coarse ?? found ?? chooser.findByHeader(TIMES);
  throw layoutFault(
    chooser.table,
    `the time column could be any of ${listed(dates)}; name one with --time`,
  );
}

/** Periods shorter than a day are of no use over days alone. */
function noteBareDays(chooser: Chooser, days: Column[]): void {
  const isHours = (column: Column): boolean =>
    /\b(?:hour|hr|he|hb)\b/.test(column.keywords) &&
    column.holds('number') &&
    mayHoldClocks(column);
  const clock = partnerClock(chooser, days, TIME) ?? chooser.free.find(isHours);
  const lack = `${listed(days)} has no times of day`;
  if (!clock) {
    chooser.table.note(
      `${lack}, so each row counts at midnight; --time DATE+TIME joins a column of times such as 14:30`,
    );
    return;
  }
  const endsHours =
    /\b(?:he|ending)\b/.test(clock.keywords) ||
    (clock.values.includes('24') && !clock.values.includes('0'));
  const caution = endsHours ? ', which reads 1 as 01:00 and 24 as the next midnight' : '';
  chooser.table.note(
    `${lack}, and ${listed([clock])} is not used; to join them, use ${flagText('--time', [...days, clock])}${caution}`,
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
  const isDateAndHour = columns[1]?.shape === 'number' && chooser.isDays(columns[0]);
  if (name === undefined && isDateAndHour && !/time/.test(columns[1].keywords))
    columns = [columns[0]];

  const isDays =
    columns.length === 1
      ? chooser.isDays(columns[0])
      : datePartsOf(columns)?.columns.length === columns.length;
  if (needsTimeOfDay && isDays) noteBareDays(chooser, columns);
  const isPastMidnight = (value: string): boolean => (readClock(value)?.millis ?? 0) > DAY_MS;
  if (name === undefined && columns.at(1)?.values.some(isPastMidnight)) {
    table.note(
      `${listed([columns[1]])} is joined to the date, and its values past 24:00 move rows to a later day; if they are durations, use ${flagText('--time', [columns[0]])}`,
    );
  }
  return columns;
}
