/** Rules for another column that could as well be the start, the end or the time. */
import { holds, lastOf, mostly, type Column } from '../plan/column.js';
import { spanFlags, type Doubt } from '../plan/doubt.js';
import { listed } from '../plan/sample.js';
import { isNamed } from '../plan/shapes/match.js';
import { flagText, isDates } from '../plan/survey.js';
import {
  BOOKKEEPING,
  BREAK,
  DAY,
  END,
  LENGTH,
  saysOnly,
  START,
  subjectOf,
  suggests,
} from '../plan/words.js';
import { onlySpan, otherColumns, type LayoutRule } from './case.js';

/** Another start, another end or another pair has as good a claim as those that are read. */
export const rivalColumns: LayoutRule = (given) => {
  const span = onlySpan(given);
  if (!span?.end || given.plan.ranges || isNamed(given)) return undefined;
  const [first, last] = [lastOf(span.start), lastOf(span.end)];
  // What `rows` prints begins so, whatever columns follow.
  if (first.name === 'start' && last.name === 'end' && mostly(first, /T.*(?:Z|[+-]\d\d:\d\d)$/))
    return undefined;
  const areDates = isDates(given, first);
  const others = given.unused.filter(
    (column) =>
      (areDates ? isDates(given, column) : holds(column, 'clock') && holds(first, 'clock')) &&
      !LENGTH.suggests.test(column.keywords) &&
      !/^recurrence/.test(column.keywords),
  );
  const [start, end] = [START, END].map((words) =>
    others.find(({ keywords }) => suggests(words, keywords) && !BREAK.test(keywords)),
  );
  const punches = others.filter(({ keywords }) =>
    /^$|^(?!late|early).*\b(?:in|out|entrada|sal?ida)\b/.test(keywords),
  );
  const doubtOf = (a: Column, b: Column): Doubt => {
    const rivals = [a, b].filter((column) => others.includes(column));
    const evidence = `${listed([first, last])} would be read, but so could ${listed(rivals)}`;
    const other = {
      start: [...span.start.slice(0, -1), a],
      end: [...(span.end ?? []).slice(0, -1), b],
    };
    return otherColumns(given, evidence, `to read ${listed([a, b])}`, [other]);
  };
  if (BREAK.test(first.keywords) && others.length > 1) return doubtOf(others[0], others[1]);
  if (!areDates && punches.length > 1) {
    const { readings, ...doubt } = doubtOf(punches[0], punches[1]);
    const date = span.start.slice(0, -1);
    const both = [span, { start: [...date, punches[0]], end: [...date, punches[1]] }];
    return {
      ...doubt,
      readings: [{ purpose: 'to read both', flags: spanFlags(given, both) }, ...readings],
    };
  }
  const isPair = (a: Column, b: Column): boolean => subjectOf(a.keywords) === subjectOf(b.keywords);
  const isOtherPair =
    start && end && start !== end && isPair(start, end) && !BOOKKEEPING.test(start.keywords);
  if (
    isOtherPair &&
    start.shape === first.shape &&
    (first.shape !== 'day' || /actual/.test(start.keywords))
  )
    return doubtOf(start, end);
  if (isPair(first, last)) return undefined;
  if (start && !saysOnly(START, first.keywords)) return doubtOf(start, last);
  return end && !saysOnly(END, last.keywords) ? doubtOf(first, end) : undefined;
};

/** The time at which a record was made or edited is read as that of what it records. */
export const bookkeepingTime: LayoutRule = (given) => {
  const { plan, flags, unused } = given;
  const end = onlySpan(given)?.end;
  if (end && plan.isGuess && !flags.end && BOOKKEEPING.test(end[0].keywords)) {
    const readings = [{ purpose: 'if it is the end', flags: flagText(given, '--end', end) }];
    return {
      evidence: `no header names the end, and ${listed(end)} may be only when the row was dealt with`,
      readings,
    };
  }
  if (plan.shape.kind === 'spans' || (flags.time ?? flags.start)) return undefined;
  const { columns } = plan.shape.time;
  const isOwn = ({ keywords }: Column): boolean =>
    DAY.saysOnly.test(keywords) || (suggests(START, keywords) && !BOOKKEEPING.test(keywords));
  const other = unused.find((column) => isDates(given, column) && isOwn(column));
  if (!other || !BOOKKEEPING.test(columns[0].keywords)) return undefined;
  const readings = [[other], columns].map((each) => ({
    purpose: `to read ${listed(each)}`,
    flags: flagText(given, '--time', each),
  }));
  return {
    evidence: `the time of a row could be ${listed([other])} or ${listed(columns)}`,
    readings,
  };
};

/** Values alone chose two times of day, which may be lengths, beside columns of whole dates and times. */
export const guessedClocks: LayoutRule = (given) => {
  const span = onlySpan(given);
  const [start, end] = given.unused.filter((column) => holds(column, 'time'));
  if (!span?.end || !end || !given.plan.isGuess || lastOf(span.start).shape !== 'clock')
    return undefined;
  const evidence = `no header names the spans, and they could be in ${listed([start, end])} or in other columns of times`;
  return otherColumns(given, evidence, 'to read those two', [{ start: [start], end: [end] }]);
};

/** `Out` stands before `In`, as in the log of a car, whose spans would all run overnight. */
export const outBeforeIn: LayoutRule = (given) => {
  const span = onlySpan(given);
  if (!span?.end || isNamed(given)) return undefined;
  const [first, last] = [lastOf(span.start), lastOf(span.end)];
  if (last.index > first.index || !/\bout\b/.test(last.keywords) || !holds(last, 'clock'))
    return undefined;
  const evidence = `${listed([last])} stands before ${listed([first])}, so it may be the start`;
  return otherColumns(given, evidence, 'if it is', [{ start: span.end, end: span.start }]);
};
