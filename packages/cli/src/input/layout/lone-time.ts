import { InputError } from '../../run/errors.js';
import { shellWord } from '../../text/characters.js';
import type { Column } from '../table/column.js';
import { TIME } from '../table/words.js';
import { Chooser } from './choose.js';
import type { ColumnNames } from './pairs.js';
import { chooseSpans, type SpanColumns } from './span-columns.js';
import { chooseTimeColumns } from './time-column.js';

const ON =
  /^(?:(?:(?:clock|check|log|sign|punch|switch)\w*|c|time)?[ _/-]?(?:in|on)|start(?:ed)?|begin|enter|entry|open(?:ed)?|kommen)$/i;
const OFF =
  /^(?:(?:(?:clock|check|log|sign|punch|switch)\w*|c|time)?[ _/-]?(?:out|off)|stop(?:ped)?|end|exit|leave|closed?|gehen)$/i;

/** What a choice returns, with none of its notes; `undefined` if it cannot be made. */
function tried<Choice>(
  { table, typing, free }: Chooser,
  choose: (quiet: Chooser) => Choice,
): Choice | undefined {
  const taken = table.columns.filter((column) => !free.includes(column));
  try {
    return choose(new Chooser({ ...table, note() {} }, typing, taken));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const isText = ({ shape, values }: Column): boolean => shape === 'text' && values.length > 0;

/** Whether the supposed ends are something else. In a log of changes, `from` and `to` are states. */
export function lacksEnds({ typing }: Chooser, { start = [], end = [] }: SpanColumns): boolean {
  const hasMissingEnd = typing.flags.missingEnd !== undefined && !typing.flags.untilNext;
  if (end.length !== 1 || !isText(end[0])) return false;
  // After a `from` with dates, or under --missing-end, the words stand for an end that is still open.
  const mayBeOpen = hasMissingEnd || start.some(({ keywords }) => /^(?:from|in)$/.test(keywords));
  return start.every(isText) || (/^(?:to|out)$/.test(end[0].keywords) && !mayBeOpen);
}

/** Whether each row has both ends of a span. */
export function hasSpans(chooser: Chooser, names: readonly ColumnNames[]): boolean {
  const first = tried(chooser, (quiet) => chooseSpans(quiet, names)[0]);
  return first !== undefined && !lacksEnds(chooser, first);
}

/** Whether a table has one time in each row, as a log or a list of alerts has, and no spans. */
export function hasLoneTime(chooser: Chooser, names: readonly ColumnNames[]): boolean {
  const [{ start, end, length }] = names;
  if ((end ?? length) !== undefined || hasSpans(chooser, names)) return false;
  const time = tried(chooser, (quiet) =>
    chooseTimeColumns(quiet, start, { needsTimeOfDay: false }),
  );
  if (!time || time.every(isText)) return false;
  // A number under such as `start` is half of a span, not a moment.
  const isNamed =
    start !== undefined ||
    TIME[1].suggests.test(time[0].keywords) ||
    /stamp|^ts$/.test(time[0].keywords);
  if (time[0].shape === 'number' && !chooser.isDates(time[0]) && !isNamed) return false;
  const isOtherTime = (column: Column): boolean =>
    !time.includes(column) && (chooser.isDates(column) || column.holds('clock'));
  return !chooser.free.some(isOtherTime);
}

/** The ways to read a log as spans, with the file's own words for its punches if it has such. */
export function logAdvice({ free }: Chooser): string {
  for (const { name, values } of free) {
    const [on, off] = [ON, OFF].map((words) => values.find((value) => words.test(value)));
    if (!on || !off) continue;
    const flags = `--on ${shellWord(`${name}=${on}`)} --off ${shellWord(`${name}=${off}`)}`;
    return `if the file is a log, ${flags} pairs its rows, and --until-next makes each last until the next`;
  }
  return 'if the file is a log, --until-next makes each row last until the next, and --on with --off pairs rows such as in and out';
}
