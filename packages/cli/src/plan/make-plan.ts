import { tryParseDuration } from '@spanwise/duration-parse';
import { InputError } from '../run/errors.js';
import type { Condition } from '../values/conditions.js';
import { FORMATS } from '../values/formats.js';
import { isCompactDate } from '../values/shapes.js';
import { withAddedColumns } from './added-columns.js';
import { chooseMatch } from './choose.js';
import { holds, mostly, type Column } from './column.js';
import { spanFlags } from './doubt.js';
import { hasSide, ownFlags, rolesOf } from './own-flags.js';
import {
  timeColumnsOf,
  type Amounts,
  type Lengths,
  type Named,
  type Plan,
  type Point,
  type Request,
  type Shape,
  type Span,
  type Test,
} from './plan.js';
import { pointOf } from './points.js';
import {
  columnsLike,
  hasColumns,
  hasNames,
  layoutFault,
  listed,
  namedColumns,
  type Sample,
} from './sample.js';
import type { Match, SpanColumns } from './shapes/match.js';
import { epochUnitIn, isYearless, type Survey } from './survey.js';
import { unitIn } from './words.js';

/** The fields by which Google Calendar, Microsoft Graph and Outlook's CSV mark an event, and the marks. */
const FREE: [header: RegExp, marks: string[]][] = [
  [/^transparency$/, ['transparent']],
  [/^(?:show as|(?:legacy )?(?:free )?busy (?:status|type))$/, ['free']],
  [
    /^(?:show time as|zeitspanne zeigen als|mostrar (?:horario|la hora) como|afficher la disponibilite)$/,
    ['0', '3', 'free'],
  ],
];

/** The flag that would read a column of plain numbers as the dates that they all look like. */
export function dateFlagFor(column: Column): string | undefined {
  const areAll = (test: (value: string) => boolean): boolean =>
    column.values.length > 0 && column.values.every(test);
  // Serials from 1982 to 2064, and counts of seconds or less from 2001.
  if (areAll((value) => parseFloat(value) >= 30_000 && parseFloat(value) < 60_000))
    return '--serial-dates';
  if (areAll((value) => /^(?:19|20)/.test(value) && isCompactDate(value)))
    return '--date-order ymd';
  return epochUnitIn(column) && areAll((value) => parseFloat(value) >= 1e9) ? '--epoch' : undefined;
}

/** Refuses a point that a command cannot place on the calendar. */
function expectDates(survey: Survey, { format, columns }: Point): void {
  const { family, name } = FORMATS[format];
  const { datesFor } = survey.needs;
  if (!datesFor || family === 'date') return;
  const [start, end, ...more] = survey.free.filter((column) => holds(column, 'time'));
  const times =
    end && !more.length ? spanFlags(survey, [{ start: [start], end: [end] }]) : undefined;
  const flags = dateFlagFor(columns[0]) ?? times ?? '--epoch or --serial-dates if they are times';
  const yearless = survey.free.filter(isYearless);
  const dating = yearless.length
    ? `the days in ${listed(yearless)} have no year, so add that in the file`
    : 'join a date to them as DATE+TIME';
  const advice = family === 'clock' ? dating : `use ${flags}`;
  const problem = `${datesFor} needs dates or times, and ${listed(columns)} has ${name}`;
  throw layoutFault(survey.sample, `${problem}; ${advice}`);
}

function plannedLengths({ sample, flags }: Survey, column: Column, { format }: Point): Lengths {
  const defaultUnit = flags.defaultUnit ?? unitIn(column.keywords);
  if (FORMATS[format].family !== 'number' && holds(column, 'number') && !defaultUnit) {
    const advice = 'give their unit with --default-unit, such as seconds, minutes, hours or days';
    throw layoutFault(sample, `the lengths in ${listed([column])} are plain numbers; ${advice}`);
  }
  const clock = flags.clock ?? (defaultUnit === 'hours' ? 'h:mm' : undefined);
  const { hoursPerDay, daysPerWeek } = flags;
  return { column, defaultUnit, clock, hoursPerDay, daysPerWeek };
}

function spanOf(survey: Survey, columns: SpanColumns): Span {
  const start = columns.start && pointOf(survey, columns.start, columns.end);
  const end = columns.end && pointOf(survey, columns.end, columns.start);
  const known = (start ?? end) as Point;
  expectDates(survey, known);
  if (columns.length)
    return { start, end, length: plannedLengths(survey, columns.length[0], known) };
  const [first, last] = [known, end as Point].map(({ format }) => FORMATS[format]);
  if (first.family === last.family || (first.family === 'date' && last.family === 'clock'))
    return { start, end };
  const problem = `the starts are ${first.name} and the ends are ${last.name}`;
  throw layoutFault(survey.sample, `${problem}; name the columns with --start and --end`);
}

function testsOf(sample: Sample, flag: string, conditions: readonly Condition[] = []): Test[] {
  return conditions.map((each) => ({ ...each, columns: namedColumns(sample, flag, each.column) }));
}

function plannedShape(survey: Survey, { spans: found = [], time: columns, isLog }: Match): Shape {
  const { sample, flags } = survey;
  if (!columns) {
    const spans = found.map((span) => spanOf(survey, span));
    const point = (spans[0].start ?? spans[0].end) as Point;
    // No break is a matter of minutes and seconds.
    const breaks = (flags.break ? namedColumns(sample, '--break', flags.break) : []).map(
      (column): Lengths => ({ ...plannedLengths(survey, column, point), clock: 'h:mm' }),
    );
    return { kind: 'spans', spans, breaks };
  }
  const time = pointOf(survey, columns);
  expectDates(survey, time);
  if (!isLog) return { kind: 'instants', time };
  if (flags.end ?? flags.length ?? flags.break)
    throw new InputError(
      'in a log another row ends each span, so it takes no --end, --length or --break',
    );
  const isWhole = flags.pairBy === 'none' && !hasColumns(sample, 'none');
  const pairBy = flags.pairBy && (isWhole ? [] : namedColumns(sample, '--pair-by', flags.pairBy));
  const [on, off] = [testsOf(sample, '--on', flags.on), testsOf(sample, '--off', flags.off)];
  return { kind: 'log', time, on, off, pairBy: pairBy || undefined };
}

function groupsOf({ sample, flags, needs, mayLackGroups }: Survey): Column[][] {
  const { by = [] } = flags;
  const hasAny = by.some((name) => hasColumns(sample, name));
  // Our own output has its groups under `by`, whatever they were called.
  if (by.length && !hasAny && sample.columns[0].name === 'by') return [[sample.columns[0]]];
  if (!hasAny && mayLackGroups) return [];
  const groups = by.map((name) => namedColumns(sample, needs.groupFlag ?? '--by', name));
  return [...new Map(groups.map((each) => [each.map(({ index }) => index).join(), each])).values()];
}

/** The marks on events that are left out, as they are in a calendar file, unless a flag names their column. */
function marksOf({ sample, flags, needs }: Survey, named: readonly Column[]): Test[] {
  if (sample.format === 'calendar' || needs.rows === 'times') return [];
  const fields: typeof FREE = [...(flags.allEvents ? [] : FREE), [/^is cancelled$/, ['true']]];
  // Elsewhere, a status may mean anything.
  if (sample.columns.some(({ name }) => /^start\.date(?:Time)?$/.test(name)))
    fields.push([/^status$/, flags.allEvents ? ['cancelled'] : ['cancelled', 'free']]);
  return sample.columns.flatMap((column) => {
    const values = fields.find(([header]) => header.test(column.keywords))?.[1];
    if (!values || named.includes(column)) return [];
    const condition = { column: column.name, values, whole: values[0] };
    return { ...condition, columns: [column], isNegated: true, isPartial: false };
  });
}

function amountsOf({ sample, flags }: Survey, { flag, name }: Named): Amounts {
  const columns = namedColumns(sample, flag, name);
  const isDuration = (value: string): boolean =>
    /^-?\d+:\d\d/.test(value) || (/\p{L}/u.test(value) && !!tryParseDuration(value));
  const areDurations =
    columns[0].values.some(isDuration) &&
    mostly(columns[0], (value) => isDuration(value) || Number(value) === 0);
  const { clock, defaultUnit, hoursPerDay, daysPerWeek } = flags;
  return {
    columns,
    lengths: areDurations ? { clock, defaultUnit, hoursPerDay, daysPerWeek } : undefined,
  };
}

function keptOf({ sample, flags, needs }: Survey, shape: Shape): Column[] {
  if (flags.keep) return flags.keep.flatMap((name) => namedColumns(sample, '--keep', name));
  // A delimiter at the end of each line makes a column with no name and no values.
  const isReal = ({ name, index, values }: Column): boolean =>
    name !== String(index + 1) || values.length > 0;
  const last = sample.columns.reduce((end, column, i) => (isReal(column) ? i + 1 : end), 0);
  const times = timeColumnsOf(shape.kind === 'spans' ? { ...shape, breaks: [] } : shape);
  // What stands once around all the rows of a JSON file says nothing of any one.
  const isOwn = ({ index, name, values }: Column): boolean =>
    !sample.outerColumns?.includes(index) || name === 'key' || new Set(values).size > 1;
  const others = sample.columns
    .slice(0, last)
    .filter((each) => !times.includes(each) && isOwn(each));
  return needs.keepsAll ? others : [];
}

/** A table with the flags that are for it. `lacking` is what they name that it does not have. */
export function surveyOf(sample: Sample, request: Request): Survey & { lacking: Named[] } {
  const { flags: own, lacking } = ownFlags(sample, request);
  const { needs } = request;
  // The format itself says what the start and the end are.
  const ends = { start: ['start'], end: ['end'], length: undefined, inclusive: false };
  const flags = sample.format === 'calendar' && needs.rows !== 'times' ? { ...own, ...ends } : own;
  const like = (names: readonly string[]): Column[] =>
    names.flatMap((name) => columnsLike(sample, name));
  const tested = flags.where?.map(({ column }) => column) ?? [];
  // A file may be grouped by its date, so only columns of text are ruled out as times.
  const grouping = like([
    ...(flags.by ?? []),
    ...tested,
    ...(needs.label ? [needs.label.name] : []),
  ]).filter(({ shape, values }) => (shape === 'text' && values.length > 0) || !hasNames(sample));
  const taken = [...grouping, ...like(needs.amounts?.map(({ name }) => name) ?? [])];
  const free = sample.columns.filter(
    (column) => !taken.includes(column) && !sample.outerColumns?.includes(column.index),
  );
  return { ...request, flags, sample, free, lacking };
}

function notesOf(
  { flags, side }: Request,
  lacking: readonly Named[],
  groups: Plan['groups'],
): string[] {
  const notes = lacking.flatMap(({ flag, name }) => {
    if (side && hasSide(name)) return [];
    if (flag === '--where')
      return `it has no column ${name}, so that --where leaves out none of it`;
    return /start|end|length|break/.test(flag) ? `it has no column for ${flag} ${name}` : [];
  });
  if (flags.by && !groups.length)
    notes.push(`it has no column ${flags.by.join(' or ')}, so its spans count for every group`);
  return notes;
}

/** Decides how to read a table. It reads nothing, and the same arguments give the same plan. */
export function makePlan(given: Sample, request: Request): { plan: Plan; survey: Survey } {
  const isAsked = rolesOf(request).some(({ name }) => /(?:^|\+)sheet(?:\+|$)/i.test(name ?? ''));
  const hasSheet = given.format === 'workbook' && isAsked && !hasColumns(given, 'sheet');
  const sheet = hasSheet ? given.name : undefined;
  const whole = surveyOf(
    sheet ? withAddedColumns(given, ['sheet'], () => [[sheet]]) : given,
    request,
  );
  const match = chooseMatch(whole);
  const survey = match.cut?.survey ?? whole;
  const { sample, flags, needs } = survey;
  const shape = plannedShape(survey, match);
  const groups = groupsOf(survey);
  const where = testsOf(sample, '--where', flags.where);
  const label = needs.label ? namedColumns(sample, needs.label.flag, needs.label.name) : [];
  const named = [...groups.flat(), ...label, ...where.flatMap(({ columns }) => columns)];
  const plan: Plan = {
    sample,
    flags,
    sheet,
    ranges: match.cut?.ranges,
    shape,
    isGuess: match.isGuess ?? false,
    groups,
    where,
    marks: marksOf(survey, named),
    label,
    amounts: needs.amounts?.map((each) => amountsOf(survey, each)) ?? [],
    kept: keptOf(survey, shape),
    lacking: whole.lacking,
    notes: notesOf(request, whole.lacking, groups),
  };
  return { plan, survey };
}
