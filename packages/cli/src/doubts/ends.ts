/** Rules for an end that may not mean what it is read as. */
import { SAMPLE_ROWS } from '../open/types.js';
import type { Doubt } from '../plan/doubt.js';
import { pointsOf, type Span } from '../plan/plan.js';
import { isHalves } from '../plan/points.js';
import { listed } from '../plan/sample.js';
import { isClocks, whereFlag } from '../plan/survey.js';
import { DAY_MS, formatDay, HOUR, modulo } from '../text/calendar.js';
import { quote } from '../text/wording.js';
import type { Written } from '../text/written.js';
import { hasAmOrPm, readClock } from '../values/clocks.js';
import { pastEnd } from '../values/flag-values.js';
import { FORMATS } from '../values/formats.js';
import type { Row } from '../values/row.js';
import { firstRow, type Case, type RowRule, type SeenSpan } from './case.js';

/** Databases write "no end" as the last day of 2099 or of 9999, or some day in between. */
const END_OF_2099 = Date.UTC(2099, 11, 31);
const FAR_FUTURE = Date.UTC(2999, 0, 1);
/** And "no start" as the first day that their type of date can hold. */
const FIRST_DAYS = /^(?:(?:000[01]|1000|1753|1970)-01-01|1899-12-3[01])$/;

const dayText = ({ value }: Written): string => formatDay(Math.floor(value / DAY_MS));
const hourOf = ({ value }: Written): number => modulo(value, DAY_MS) / HOUR;

/** The spans of a plan that have both ends in the file. A calendar says itself what its ends mean. */
function bothEnds({ plan: { shape, sample } }: Case): Required<Pick<Span, 'start' | 'end'>>[] {
  const spans = shape.kind === 'spans' && sample.format !== 'calendar' ? shape.spans : [];
  return spans.flatMap(({ start, end }) => (start && end ? { start, end } : []));
}

/** Whether an end is so late that it stands for none. */
export function isFarEnd(first: Written, last: Written): boolean {
  if (last.value < END_OF_2099 || last.kind === 'number' || last.kind === 'clock') return false;
  // A long series of real times may pass through the last day of a century, but it does not leap there.
  const leaps = last.value - first.value > 365 * DAY_MS;
  return leaps && (last.value >= FAR_FUTURE || dayText(last).endsWith('99-12-31'));
}

/** Whether a span is such as 1:30 to 3:00, which on a clock of twelve hours is far likelier the afternoon. */
export function isInSmallHours(first: Written, last: Written): boolean {
  return hourOf(first) >= 1 && hourOf(first) < 5 && first.value < last.value && hourOf(last) < 12;
}

/** `9999-12-31` as an end, or `0001-01-01` as a start. */
export const farEnds: RowRule = (given) => {
  const { from, to, missingEnd } = given.flags;
  const [span] = bothEnds(given);
  if (!span || FORMATS[span.start.format].family !== 'date') return undefined;
  const asIs = 'if it is a real date';
  return firstRow(given, (row, [{ first, last }]) => {
    if ((to ?? missingEnd) === undefined && isFarEnd(first, last)) {
      const readings = [
        { purpose: 'to end such rows today', flags: '--missing-end today' },
        { purpose: 'to cut all rows there', flags: '--to today' },
      ];
      return {
        evidence: `${dayText(last)} in ${listed(span.end.value)} may stand for no end`,
        readings,
        asIs,
      };
    }
    if (first.value > 0 || from !== undefined || first.unit) return undefined;
    // A term of office may well begin on such a day, but it is over sooner.
    const years = first.kind === 'time' ? 20 : 100;
    if (!FIRST_DAYS.test(dayText(first)) || last.value - first.value < years * 365 * DAY_MS)
      return undefined;
    const [column] = span.start.value;
    const readings = [
      ...(first.value
        ? [{ purpose: 'to cut all rows at some day', flags: '--from 1970-01-01' }]
        : []),
      {
        purpose: 'to leave such rows out',
        flags: whereFlag(given, column, '!=', [row.peek(column)]),
      },
    ];
    return {
      evidence: `${dayText(first)} in ${listed(span.start.value)} may stand for no start`,
      readings,
      asIs,
    };
  });
};

/** `9:00` to `5:00`, or a second pair of times that is earlier than the first. */
export const afternoons: RowRule = (given) => {
  const spans = bothEnds(given).filter(({ end }) => end.clocks.length || end.format === 'clocks');
  if (!spans.length || given.flags.twelveHour) return undefined;
  const clocks = pointsOf(given.plan.shape).flatMap(({ columns }) => columns.slice(-1));
  const values = clocks.flatMap((column) => column.values);
  if (values.some(hasAmOrPm)) return undefined;
  const has24Hours = values.some((value) => readClock(value, 'hours') >= 13 * HOUR);
  const isTwelveHour =
    !has24Hours &&
    spans[0].end.clocks.length > 0 &&
    !values.some((value) => value.startsWith('0')) &&
    clocks[0].values.some((value) => readClock(value) >= 7 * HOUR);
  const doubtOf = (evidence: string): Doubt => ({
    evidence,
    readings: [{ purpose: 'if it is the afternoon', flags: '--twelve-hour' }],
    asIs: 'if it is the morning',
  });
  return firstRow(given, (row, seen) => {
    for (const { isWrapped, isOutOfTurn, first, last } of seen) {
      if (isTwelveHour && isInSmallHours(first, last) && /^\d:\d\d$/.test(row.peek(clocks[0])))
        return doubtOf(`the start ${quote(row.peek(clocks[0]))} would be in the night`);
      if (!isWrapped && !isOutOfTurn) continue;
      const texts = clocks.map((column) => row.peek(column)).filter(Boolean);
      // `08:00` to `07:00` beside `17:00` is a duty of 23 hours.
      if (has24Hours && texts.every((text) => /^\d\d/.test(text))) continue;
      const times = quote(texts.join(' '));
      if (isOutOfTurn && hourOf(first) < 12)
        return doubtOf(`in ${times}, a pair is earlier than the one before it`);
      if (isWrapped && hourOf(first) < 13 && hourOf(last) >= 1 && hourOf(last) + 12 > hourOf(first))
        return doubtOf(`in ${times}, an end is before its start, so it would be on the next day`);
    }
    return undefined;
  });
};

/** Dates alone, and a row ends on its first day, or rows keep starting the day after others end. */
export const lastDays: RowRule = (given) => {
  const [span] = bothEnds(given);
  if (!span || given.flags.inclusive || FORMATS[span.end.format].family !== 'date')
    return undefined;
  const [column] = span.end.value;
  // The all-day events of Google Calendar end on the day after their last. And where flags name the
  // dates without their times, --inclusive would be the wrong advice.
  if (/^end\.date/.test(column.name) || (given.flags.end && given.unused.some(isClocks)))
    return undefined;
  const isDay = ({ kind, value }: Written): boolean =>
    kind === 'day' || (span.end.areMidnights && value % DAY_MS === 0);
  const doubtOf = (evidence: string): Doubt => ({
    evidence,
    readings: [{ purpose: 'if the last day counts', flags: '--inclusive' }],
    asIs: 'if it does not, as on checking out',
  });
  const isLast = /\b(?:last (?:day|date)|letzter tag|through|thru|incl\w*)\b/.test(column.keywords);
  const sameDay = firstRow(given, (row, [{ first, last }]) => {
    if (!isDay(first) || !isDay(last) || !row.peek(column)) return undefined;
    if (first.value === last.value)
      return doubtOf(`the row starts and ends on ${dayText(last)}, so it would cover nothing`);
    return isLast ? doubtOf(`the day in ${listed([column])} would not count`) : undefined;
  });
  // Nights are counted up to the day of leaving, and an event with times has no gap of a day.
  const hasNights = given.unused.some(({ keywords }) => /\bnights\b/.test(keywords));
  if (hasNights || span.end.clocks.length || column.shape === 'time') return sameDay;
  const starts: string[] = [];
  const [ends, pastEnds] = [new Set<string>(), new Set<string>()];
  let endsMonths = true;
  let hasMonths = false;
  return {
    columns: [],
    see(row, spans, group) {
      sameDay.see(row, spans, group);
      const [{ first, last }] = spans;
      if (starts.length >= SAMPLE_ROWS || !isDay(last)) return;
      // From one midnight to the next is plainly a day.
      if (last.kind === 'time' && last.value - first.value === DAY_MS) return;
      starts.push(`${first.value} ${group}`);
      ends.add(`${last.value} ${group}`);
      const after = pastEnd({ ...last, kind: 'day' });
      pastEnds.add(`${after.value} ${group}`);
      hasMonths ||= last.unit === 'month';
      endsMonths &&= !last.unit && dayText(after).endsWith('-01');
    },
    doubt() {
      const after = starts.filter((start) => pastEnds.has(start)).length;
      const touching = starts.filter((start) => ends.has(start)).length;
      const keepsOn =
        after >= (endsMonths ? 1 : 2) && after * 3 >= starts.length && touching * 4 <= after;
      const evidence = `${after} of ${starts.length} rows start just after another ends, which would leave gaps`;
      const ofMonths =
        hasMonths && !touching ? 'an end that is a month would be read as its first day' : '';
      return (
        sameDay.doubt() ??
        (keepsOn || ofMonths ? doubtOf(keepsOn ? evidence : ofMonths) : undefined)
      );
    },
  };
};

/** `07:00` to `07:00` on one date, which may be a duty of 24 hours. `00:00` to `00:00` is a day off. */
export const wholeDays: RowRule = (given) => {
  const [span] = bothEnds(given);
  if (!span?.end.clocks.length || span.end.value[0] !== span.start.value[0]) return undefined;
  const evidence =
    'the end is at the same hour as the start; for 24 hours, write such as 07:00 to 31:00, or name a column with --length';
  return firstRow(given, (_, spans) =>
    spans.some(
      ({ begin, end, first }) => begin === end && hourOf(first) > 0 && hourOf(first) % 0.5 === 0,
    )
      ? { evidence, readings: [], asIs: 'if such a row covers nothing' }
      : undefined,
  );
};

/** A column says PM of a row whose start is read as the morning. */
export const unusedHalves: RowRule = (given) => {
  const columns = given.unused.filter(isHalves);
  if (!columns.length || !bothEnds(given).length) return undefined;
  const test = (row: Row, [{ first, last }]: readonly SeenSpan[]): Doubt | undefined => {
    const isMorning =
      first.kind !== 'day' && hourOf(first) >= 1 && hourOf(first) < 12 && hourOf(last) < 13;
    if (!isMorning || !/^p/i.test(row.peek(columns[0]))) return undefined;
    const reading = { purpose: 'for starts before 5:00', flags: '--twelve-hour' };
    return {
      evidence: `the PM in ${listed(columns)} is not used; write it after each time that it is for`,
      readings: isInSmallHours(first, last) ? [reading] : [],
      asIs: 'if the row is in the morning',
    };
  };
  return firstRow(given, test, columns);
};
