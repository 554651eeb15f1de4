/** Rules for the file's own lengths, which the spans should agree with. */
import { formatDuration, tryParseMillis, type DurationOptions } from '@spanwise/duration-parse';
import { SAMPLE_ROWS } from '../open/types.js';
import { holds, lastOf, mostly, type Column } from '../plan/column.js';
import { spanFlags } from '../plan/doubt.js';
import { pointsOf } from '../plan/plan.js';
import { hasTimes } from '../plan/points.js';
import { listed } from '../plan/sample.js';
import { flagText } from '../plan/survey.js';
import { BREAK, unitIn } from '../plan/words.js';
import { DAY_MS, HOUR } from '../text/calendar.js';
import { remembering } from '../text/remembering.js';
import { quote } from '../text/wording.js';
import { clockRangesIn } from '../values/clock-ranges.js';
import { onlySpan, type Case, type LayoutRule, type RowRule } from './case.js';
import { isBreakTime } from './unused-columns.js';

/** Headers that say nothing but that they hold the length of their row. */
const OWN_LENGTH =
  /^(?:(?:total|net|paid|trip|shift|session|decimal|of|no|number|in|h|hh|mm|ss|m|s|ms|secs?|mins?|time|work) )*(?:(?:trip)?duration|elapsed|dauer|duree|duracion|hours|hrs|stunden|arbeitszeit|heures|horas|minutes|seconds|days|tage|jours|dias|nights|spent|worked)(?: (?:spent|worked|paid|requested|taken|total|decimal|in|time|h|hh|mm|ss|m|s|ms|secs?|mins?|hrs?|hours|minutes|seconds|days))*$/;
/** Headers that may as well be those of money or of the hour of the day, so they count only as hours that are near a long span. */
const TOTAL = /^(?:total|net|netto|gesamt|summe|hour|hr)$/;
const UNITS = { minutes: 60_000, hours: HOUR, seconds: 1000, milliseconds: 1, days: DAY_MS };

/** The ways in which the cells of a column may be written, each with the flags that say so. */
function spellingsOf(
  { flags }: Case,
  column: Column,
): { options: DurationOptions; flags: string }[] {
  const unit = flags.defaultUnit ?? unitIn(column.keywords);
  const isNumbers = holds(column, 'number');
  if (isNumbers && !unit)
    return Object.keys(UNITS).map((each) => ({
      options: { defaultUnit: each } as DurationOptions,
      flags: ` --default-unit ${each}`,
    }));
  const known = {
    defaultUnit: unit,
    clock: flags.clock ?? (unit === 'hours' ? 'h:mm' : undefined),
  } as DurationOptions;
  if (known.clock || !mostly(column, /^\d+:\d\d$/)) return [{ options: known, flags: '' }];
  return (['h:mm', 'm:ss'] as const).map((clock) => ({
    options: { ...known, clock },
    flags: ` --clock ${clock}`,
  }));
}

/** A column gives the length of a break, which no span accounts for. */
export const unusedBreak: RowRule = (given) => {
  const { plan, flags, unused } = given;
  const [point] = pointsOf(plan.shape);
  const isTimed = hasTimes(point) || point.format === 'clocks';
  if (plan.shape.kind !== 'spans' || plan.shape.spans.length > 1 || flags.break || !isTimed)
    return undefined;
  const columns = unused.filter(
    (column) =>
      BREAK.test(column.keywords) &&
      !isBreakTime(column) &&
      !/\b(?:paid|count|id|cost|price|number)\b/.test(column.keywords),
  );
  // A length that is given is already the time that was worked.
  if (!columns.length || plan.shape.spans[0].length) return undefined;
  const isLength = remembering(
    (text: string) =>
      /[1-9]/.test(text) &&
      (/^[\d.,:]+$/.test(text) || Boolean(tryParseMillis(text) ?? clockRangesIn(text))),
  );
  const breaks = new Set<Column>();
  /** The longest unit in which every break that is a plain number is likely, and fits its span. */
  let longest = Infinity;
  return {
    columns,
    see(row, [{ begin, end }]) {
      for (const column of columns) {
        const text = row.peek(column);
        if (!isLength(text)) continue;
        const number = parseFloat(text);
        breaks.add(column);
        const likely = number < 5 ? HOUR : number < 300 ? UNITS.minutes : UNITS.seconds;
        longest = Math.min(longest, (end - begin) / number, likely);
      }
    },
    doubt() {
      const found = columns.filter((column) => breaks.has(column));
      if (!found.length) return undefined;
      const evidence = `the breaks in ${listed(found)} are not taken off`;
      if (found.some(({ values }) => values.some(clockRangesIn))) {
        const advice = 'give their starts and their ends columns of their own';
        return { evidence: `${evidence}; ${advice}`, readings: [], asIs: 'if they count' };
      }
      const lacksUnit =
        holds(found[0], 'number') && !unitIn(found[0].keywords) && !flags.defaultUnit;
      const unit =
        (['hours', 'minutes'] as const).find((each) => UNITS[each] <= longest) ?? 'seconds';
      const reading = {
        purpose: `to take them out of the middle of each span${lacksUnit ? `, if they are ${unit}` : ''}`,
        flags: flagText(given, '--break', found) + (lacksUnit ? ` --default-unit ${unit}` : ''),
      };
      return { evidence, readings: [reading], asIs: 'if they count' };
    },
  };
};

/** How far a length as it is written may be from the true one, since it was rounded. */
function slackOf(text: string, millis: number, unit: string | undefined): number {
  const decimals = /^\d+(?:[.,](\d+))?$/.exec(text);
  const step = decimals
    ? (UNITS[unit as keyof typeof UNITS] ?? 0) / 10 ** (decimals[1]?.length ?? 0)
    : 0;
  // Hours are often rounded to the quarter, and a whole number of them is no sign of a coarser step.
  const rounding = unit === 'hours' ? HOUR / 4 : Math.min(step, 2 * HOUR);
  return Math.max(rounding, 120_000, millis / 50);
}

/** The file's own column of lengths disagrees with the spans. */
export const otherLengths: RowRule = (given) => {
  const { plan, flags, unused, sample } = given;
  if (plan.shape.kind !== 'spans' || plan.shape.spans[0].length || flags.break) return undefined;
  const [{ format }, end] = pointsOf(plan.shape);
  const areDays = format !== 'clocks' && !hasTimes(end);
  const trials = unused
    .filter(({ keywords }) => OWN_LENGTH.test(keywords) || (TOTAL.test(keywords) && !areDays))
    .filter((column) => mostly(column, /\d/))
    .filter(
      ({ keywords }) => areDays === (unitIn(keywords) === 'days') || (areDays && !unitIn(keywords)),
    )
    .flatMap((column) => {
      const isTotal = TOTAL.test(column.keywords);
      return spellingsOf(given, column).map((spelling) => ({ column, isTotal, ...spelling }));
    })
    .filter(({ isTotal, options }) => !isTotal || (options.defaultUnit ?? 'hours') === 'hours')
    .map((trial) => ({ ...trial, compared: 0, wrong: 0, dayLonger: 0, near: 0, example: '' }));
  if (!trials.length || format === 'numbers' || (areDays && flags.inclusive)) return undefined;
  let rows = 0;
  return {
    columns: trials.map(({ column }) => column),
    see(row, spans) {
      if (
        rows++ >= SAMPLE_ROWS ||
        !/\d/.test(row.peek(lastOf(end.columns)) || (spans.length > 1 ? '0' : ''))
      )
        return;
      const length = spans.reduce((sum, span) => sum + span.end - span.begin, 0);
      for (const trial of trials) {
        const text = row.peek(trial.column);
        const stated = tryParseMillis(text.replace(/^(\d+),(\d{1,2})$/, '$1.$2'), {
          ...trial.options,
          decimal: '.',
        });
        if (!stated || (trial.isTotal && length < 4 * HOUR)) continue;
        trial.compared++;
        trial.near += Math.min(stated / length, length / stated);
        if (Math.abs(stated - length - DAY_MS) <= HOUR) trial.dayLonger++;
        if (
          Math.abs(stated - length) <= slackOf(text, stated, trial.options.defaultUnit) ||
          trial.wrong++
        )
          continue;
        trial.example = `${sample.unit} ${row.line}: ${listed([trial.column])} has ${quote(text)}, but the span is ${formatDuration(length)}`;
      }
    },
    doubt() {
      const fitOf = ({ wrong, dayLonger, compared }: (typeof trials)[0]): number =>
        (areDays ? compared - dayLonger : wrong) / compared;
      const best = trials
        .filter(({ compared, near, isTotal }) => compared && (!isTotal || near > compared * 0.8))
        .sort((a, b) => fitOf(a) - fitOf(b) || b.near - a.near)
        .at(0);
      // A few rows of a long file may be off for reasons of their own, and days of leave skip weekends.
      if (!best || best.wrong * 20 <= best.compared || (areDays && fitOf(best) > 0.5))
        return undefined;
      const evidence = `${best.example}; they disagree in ${best.wrong} of ${best.compared} rows`;
      const asIs = 'to go by the starts and the ends';
      if (areDays)
        return {
          evidence,
          readings: [{ purpose: 'if the last day counts', flags: '--inclusive' }],
          asIs,
        };
      const span = plan.ranges ? undefined : onlySpan(given);
      // A start that only its place beside the end made one must then be named.
      const start = plan.isGuess ? span?.start : undefined;
      const named = spanFlags(given, [{ start, length: [best.column] }], true);
      const readings = span ? [{ purpose: 'to go by the lengths', flags: named + best.flags }] : [];
      return { evidence, readings, asIs, isSettled: flags.end !== undefined };
    },
  };
};

/** Amounts such as `400m`, under a header that does not say that they are lengths of time. */
export const metres: LayoutRule = ({ plan }) => {
  const mayBeMetres = ({ keywords, values }: Column): boolean =>
    !/time|duration|dauer|spent|work|min|hours|elapsed/.test(keywords) &&
    values.every((value) => /^[\d.,\s]+m?$/i.test(value));
  const columns = plan.amounts.find(
    (each) => each.lengths && mayBeMetres(each.columns[0]),
  )?.columns;
  if (!columns) return undefined;
  const evidence = `the m in ${listed(columns)} would be read as minutes; if it is metres or millions, take it out of the cells`;
  return { evidence, readings: [], asIs: 'if it is minutes' };
};
