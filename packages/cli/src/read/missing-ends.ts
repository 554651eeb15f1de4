import type { Point } from '../plan/plan.js';
import { RowError } from '../run/errors.js';
import { DAY_MS, modulo } from '../text/calendar.js';
import { quote } from '../text/wording.js';
import type { Written } from '../text/written.js';
import { flagFormatFor, readFlagValue } from '../values/flag-values.js';
import { FORMATS, type Format } from '../values/formats.js';
import type { Row } from '../values/row.js';
import type { Reading } from './reading.js';

/** How databases and people write an end that has not come yet. */
const NO_END =
  /^(?:null|none|nil|n\/?a|na[nt]|unknown|\\N|[-–—?]+|infinity|tb[acd]|open|now|today|(?:to )?(?:the )?present|(?:to |till )?date|current(?:ly)?|on-?going|active|running|incumbent|in (?:office|progress)|still .*|(?:bis )?heute|laufend|offen|en cours|présent|aujourd.hui|actual(?:idad)?|presente|atual|heden)$/i;

/** Whether a row has words in place of its end, so that `--missing-end` gives it one. */
export function isOpenEnd(row: Row, { parts, value, clocks }: Point, reading: Reading): boolean {
  // Other columns that are joined may hold words, such as a month, `PM` or a zone.
  return [parts?.year ?? value[0], ...clocks.slice(0, 1)].some((column) => {
    const text = row.peek(column);
    if (!/^[^#\d]+$/.test(text)) return false;
    if (NO_END.test(text)) return true;
    // Under --skip-invalid, a word that is not known may as well mark a row to pass over.
    if (reading.flags.skipInvalid) return false;
    reading.notes.first(
      'word',
      row,
      `the end ${quote(text)} is taken as missing, so --missing-end gives it`,
    );
    return true;
  });
}

/** A time of day as the time on the day of the start. Other values stay as they are. */
export function onDayOf(start: Written, end: Written): Written {
  if (end.kind !== 'clock' || start.kind === 'clock') return end;
  const midnight = start.value - modulo(start.value, DAY_MS);
  return { kind: 'time', value: midnight + end.value, offset: start.offset, unit: undefined };
}

/** Makes the function that gives the end of `--missing-end` to a span whose start has a format. */
export function missingEndOf(
  { flags, conventions, zones, io }: Reading,
  format: Format,
): (start: Written) => Written {
  const { formats } = flagFormatFor(format, conventions);
  const all = FORMATS[format].family === 'date' ? [...formats, 'clocks' as const] : formats;
  let given: Written | undefined;
  return (start) => {
    if (!flags.missingEnd) throw new RowError('the end is missing; --missing-end gives one');
    const context = { zone: zones.own, now: io.now };
    given ??= readFlagValue(
      '--missing-end',
      flags.missingEnd,
      { formats: all, conventions },
      context,
    );
    const end = onDayOf(start, given);
    const isNextDay = given.kind === 'clock' && end.value < start.value;
    return isNextDay ? { ...end, value: end.value + DAY_MS } : end;
  };
}
