import { flagFor, quote, shellWord } from '../text/wording.js';
import type { Convention, Conventions } from '../values/conventions.js';
import { FORMATS } from '../values/formats.js';
import type { Column } from './column.js';
import { spanFlags } from './doubt.js';
import { pointsOf, type Lengths, type Plan, type Point, type Span } from './plan.js';
import { hasNames, listed } from './sample.js';
import { flagText, type Survey } from './survey.js';
import { DAY } from './words.js';

/** The flags that say how to read a file, and that a plan takes as they were given. */
const PASSED_ON = [
  'zone',
  'fileZone',
  'encoding',
  'epoch',
  'serialDates',
  'clock',
  'defaultUnit',
  'hoursPerDay',
  'daysPerWeek',
  'repeatedHour',
  'twelveHour',
  'inclusive',
  'missingEnd',
  'untilNext',
  'pairBy',
  'allEvents',
  'skipInvalid',
  'asIs',
] as const;

function pointText({ value, format, parts, clocks, bareClocks, allDay, zone }: Point): string {
  const digits = bareClocks.startsWith('HH') ? ` as ${bareClocks}` : '';
  return [
    `${listed(value)}, ${FORMATS[format].name}${parts ? ' in parts' : ''}`,
    clocks.length && `with ${listed(clocks)}, times of day${digits}`,
    allDay && `or else ${listed([allDay])}`,
    zone && (typeof zone === 'string' ? `in ${zone}` : `in the zone of ${listed([zone])}`),
  ]
    .filter(Boolean)
    .join(', ');
}

function lengthsText({ column, defaultUnit }: Lengths): string {
  return listed([column]) + (column.shape === 'number' && defaultUnit ? `, in ${defaultUnit}` : '');
}

function shapeLines({ shape }: Plan): string[] {
  if (shape.kind === 'instants') return [`time: ${pointText(shape.time)}`];
  if (shape.kind === 'log') {
    const next = `the next ${shape.on.length ? '--off row' : 'row'} of the group`;
    return [`start: ${pointText(shape.time)}`, `end: the time of ${next}`];
  }
  const spans = shape.spans.flatMap(({ start, end, length }) => [
    ...(start ? [`start: ${pointText(start)}`] : []),
    ...(end ? [`end: ${pointText(end)}`] : []),
    ...(length ? [`length: ${lengthsText(length)}`] : []),
  ]);
  return [...spans, ...shape.breaks.map((each) => `break: ${lengthsText(each)}`)];
}

function conventionLines(flag: string, convention?: Convention<string>): string[] {
  if (!convention) return [];
  const { choice, shownBy, isUsual } = convention;
  if (isUsual && flag === '--decimal') return [];
  const reason =
    shownBy === undefined ? (isUsual ? 'as is usual' : 'as given') : `as ${quote(shownBy)} shows`;
  return [`convention: ${flag} ${choice}, ${reason}`];
}

function columnFlags(survey: Survey, { shape, ranges, sample }: Plan): string[] {
  // A name that was given is repeated as it is, so that it may be given twice.
  function flagOf(
    name: 'start' | 'end' | 'length' | 'time' | 'break',
    columns?: readonly Column[],
    i = 0,
  ): string[] {
    const given = [survey.flags[name] ?? []].flat().at(i);
    if (given !== undefined) return survey.isOneOfMany ? [] : [`--${name} ${shellWord(given)}`];
    return columns?.length ? [flagText(survey, `--${name}`, columns)] : [];
  }
  if (shape.kind !== 'spans') return flagOf('time', shape.time.columns);
  const breaks = flagOf(
    'break',
    shape.breaks.map(({ column }) => column),
  );
  if (sample.format === 'calendar') return [];
  // Ranges in several columns are known by their cells, and no flag names them.
  if (ranges && (ranges.columns.length > 1 || ranges.days)) return breaks;
  if (ranges && !survey.flags.start) {
    const dates = shape.spans[0].start?.columns.slice(0, -1) ?? [];
    const whole = {
      ...survey,
      sample: { ...sample, columns: [...sample.columns, ...ranges.columns] },
    };
    return [flagText(whole, '--start', [...dates, ...ranges.columns]), ...breaks];
  }
  if (ranges) return [...flagOf('start'), ...breaks];
  const spans = shape.spans.flatMap(({ start, end, length }, i) => [
    ...flagOf('start', start?.columns, i),
    ...flagOf('end', end?.columns, i),
    ...flagOf('length', length && [length.column], i),
  ]);
  return [...spans, ...breaks];
}

/** A plan as flags that give the same run, in place of those given or after them. */
function flagsOf(survey: Survey, plan: Plan, { dateOrder, decimal }: Conventions): string {
  const { sample, flags, isOneOfMany } = survey;
  const flagOf = (name: string, value?: string | number | boolean): string[] => {
    const flag = flagFor(name);
    if (value === undefined || value === false) return [];
    return [value === true ? flag : `${flag} ${shellWord(String(value))}`];
  };
  const conditionsOf = (name: 'where' | 'on' | 'off'): string[] =>
    (flags[name] ?? []).flatMap(({ column, isNegated, isPartial, whole }) =>
      flagOf(name, `${column}${isNegated ? '!' : ''}${isPartial ? '~' : '='}${whole}`),
    );
  const others = [
    ...flagOf(sample.format === 'json' ? 'list' : 'sheet', sample.name),
    ...flagOf('delimiter', flags.delimiter ?? sample.delimiter?.replace('\t', 'tab')),
    ...flagOf('dateOrder', dateOrder?.choice),
    ...flagOf('decimal', decimal?.isUsual ? undefined : decimal?.choice),
    ...(flags.by ?? []).flatMap((name) => flagOf(survey.needs.groupFlag?.slice(2) ?? 'by', name)),
    ...(['where', 'on', 'off'] as const).flatMap(conditionsOf),
    ...PASSED_ON.flatMap((name) => flagOf(name, flags[name])),
  ];
  // The others hold for every file of a run, and another file may need different ones.
  return [...columnFlags(survey, plan), ...(isOneOfMany ? [] : others)].join(' ');
}

/** The lines of `--explain`. `format` is what the file calls its own. */
export function explanationOf(
  survey: Survey,
  plan: Plan,
  conventions: Conventions,
  format: string,
): string[] {
  const { sample, flags, amounts, label, groups } = plan;
  return [
    `format: ${format}`,
    ...(sample.header ? [`header: ${sample.unit} ${sample.firstLine}`] : []),
    ...(hasNames(sample) ? [] : ['header: none']),
    ...shapeLines(plan),
    ...amounts.map(
      ({ columns, lengths }) =>
        `amount: ${listed(columns)}, ${lengths ? 'durations, as hours' : 'numbers'}`,
    ),
    ...(label.length ? [`label: ${listed(label)}`] : []),
    ...(groups.length ? [`by: ${listed(groups.flat())}`] : []),
    `zone: ${flags.fileZone ?? flags.zone ?? 'UTC'}`,
    ...conventionLines('--date-order', conventions.dateOrder),
    ...conventionLines('--decimal', conventions.decimal),
    `flags: ${flagsOf(survey, plan, conventions)}`,
  ];
}

/** One line that says which columns are read, in which zone, and whether ends are included. */
export function summaryOf({ shape, flags }: Plan): string {
  const named = (point?: Point): string =>
    quote(point?.columns.map(({ name }) => name).join('+') ?? '');
  const spanText = ({ start, end, length }: Span): string =>
    length
      ? `${named(start ?? end)} with the length ${listed([length.column])}`
      : `${named(start)} to ${named(end)}`;
  const [{ format, zone }] = pointsOf(shape);
  const stated = typeof zone === 'object' ? `the zone of ${listed([zone])}` : zone;
  const where =
    FORMATS[format].family === 'date'
      ? `, in ${stated ?? flags.fileZone ?? flags.zone ?? 'UTC'}`
      : '';
  if (shape.kind !== 'spans') return `reading the times in ${named(shape.time)}${where}`;
  const ends = flags.inclusive ? 'ends are included' : 'ends are not included';
  return `reading ${shape.spans.map(spanText).join(' and ')}${where}; ${ends}`;
}

/** What a plan chose that its user might not expect, though nothing in the file speaks against it. */
export function choicesOf(
  survey: Survey,
  { shape, isGuess, ranges, flags, sample }: Plan,
): string[] {
  const [{ value, clocks, format, columns }] = pointsOf(shape);
  const isNamed = (flags.start ?? flags.end ?? flags.time) !== undefined;
  const spans = shape.kind === 'spans' ? shape.spans : [];
  const named = spans.map(({ start, end }) => ({ start: start?.columns, end: end?.columns }));
  const hasOtherDate =
    clocks.length > 0 &&
    spans.length > 0 &&
    value.length === 1 &&
    value[0] === spans[0].end?.value[0];
  const isCoarse = shape.kind !== 'spans' && (format === 'months' || format === 'years');
  return [
    isGuess && `no header names the spans, so they are read as ${spanFlags(survey, named)}`,
    !isNamed &&
      !isGuess &&
      hasOtherDate &&
      !DAY.saysOnly.test(value[0].keywords) &&
      !/^\d+$/.test(value[0].name) &&
      `${listed(value)} is taken as the date of ${listed(clocks)}; --start DATE+TIME joins others`,
    !isNamed &&
      spans.length > 1 &&
      `each row has ${spans.length} pairs of times, and all are read; --start and --end name one, by header or number`,
    ranges?.hasKey &&
      !ranges.days &&
      !/\bkey\b/i.test(String(flags.by)) &&
      `the ranges in ${listed(ranges.columns)} are read together; --by key keeps the columns apart, and --start names one`,
    !isNamed &&
      isCoarse &&
      sample.rows.length > 0 &&
      `no column has days, so each row counts on the first day of its ${listed(columns.slice(-1))}`,
    flags.clock === 'm:ss' &&
      format === 'clocks' &&
      spans[0]?.end !== undefined &&
      `--clock is for durations, so ${listed(columns)} is read as hours and minutes; write minutes and seconds as 0:01:30`,
  ].filter((note) => typeof note === 'string');
}
