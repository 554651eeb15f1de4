import {
  formatDuration,
  parseDuration,
  parseDurationRange,
  parseMillis,
  SpanwiseError,
  tryParseDuration,
  tryParseDurationRange,
  tryParseMillis,
  type DurationFields,
  type DurationOptions,
} from '@spanwise/duration-parse';
import { parseEdtf, tryParseEdtf, type EdtfOptions } from '@spanwise/edtf-interval';
import { parseCatalogueDate } from '@spanwise/edtf-interval/catalogue';
import { SparseRange } from '@spanwise/sparse-range';
import { Duration } from 'luxon';
import type { Check, Checks } from './check.js';

interface Length {
  months: number;
  ms: number;
}

const rounded = (ms: number): number => Math.round(ms * 1e6) / 1e6 + 0;
const expected = (length: Length | null): Length | null =>
  length && { months: length.months, ms: rounded(length.ms) };

function lengthOf(fields: DurationFields | undefined): Length | null {
  if (!fields) return null;
  const { years = 0, months = 0, ...fixed } = fields;
  return { months: years * 12 + months, ms: rounded(Duration.fromObject(fixed).toMillis()) };
}

const durations: Check<
  Length & { text: string; error?: true; min?: Length; max: Length | null }
> = (row, expect) => {
  if (row.error) {
    for (const parse of [tryParseDuration, tryParseMillis, tryParseDurationRange])
      expect(parse.name, parse(row.text), undefined);
  } else if (row.min) {
    const { min, max } = parseDurationRange(row.text);
    expect('range', [lengthOf(min), lengthOf(max)], [expected(row.min), expected(row.max)]);
    expect('as one duration', tryParseDuration(row.text), undefined);
  } else {
    expect('fields', lengthOf(parseDuration(row.text)), expected(row));
    if (!row.months) expect('milliseconds', rounded(parseMillis(row.text)), rounded(row.ms));
  }
};

const edtf: Check<{ text: string; valid?: boolean } & Record<string, unknown>> = (row, expect) => {
  const value = tryParseEdtf(row.text);
  expect('valid', value !== undefined, row.valid ?? true);
  if (!value) return;
  expect('text', value.toString(), row.text);
  for (const field of ['level', 'kind', 'earliest', 'latest'] as const)
    if (field in row) expect(field, value[field] ?? null, row[field]);
};

interface WordingRow {
  parser: 'duration' | 'durationRange' | 'sparse' | 'edtf';
  text: string;
  options: DurationOptions & EdtfOptions & { min?: number; max?: number; abbreviated?: boolean };
  want: Record<string, unknown>;
}

/** The totals of fields, which under `hoursPerDay` are working time. */
function totalsOf(fields: DurationFields | undefined, options: DurationOptions): Length | null {
  if (!fields || options.hoursPerDay === undefined) return lengthOf(fields);
  return { months: 0, ms: parseMillis(formatDuration(fields), options) };
}

function readWording({ parser, text, options }: WordingRow): object | null {
  switch (parser) {
    case 'duration':
      if (options.hoursPerDay !== undefined) return { months: 0, ms: parseMillis(text, options) };
      return lengthOf(parseDuration(text, options));
    case 'durationRange': {
      const { min, max } = parseDurationRange(text, options);
      return { min: totalsOf(min, options), max: totalsOf(max, options) };
    }
    case 'sparse':
      return { members: SparseRange.parse(text, options).toArray() };
    case 'edtf': {
      const { earliest, latest } = parseEdtf(text, options);
      return { earliest: earliest ?? null, latest: latest ?? null };
    }
  }
}

const wording: Check<WordingRow> = (row, expect) => {
  let reading: object | null;
  try {
    reading = readWording(row);
  } catch (error) {
    if (!(error instanceof SpanwiseError) || !row.want.error) throw error;
    reading = { error: true };
  }
  expect('the reading', reading, row.want);
};

// Cataloguers widen `c.` and split centuries as they see fit, so their years are no exact answers.
const YEARS_APART = 10;

/** The year of a day as museums count, with no year 0. */
function museumYear(day: string): number {
  const year = parseInt(day);
  return year < 1 ? year - 1 : year;
}

const catalogueDate: Check<{ text: string; begin: number; end: number }> = (row, expect) => {
  const value = parseCatalogueDate(row.text);
  const agrees = (day: string | undefined, year: number): boolean =>
    day === undefined || Math.abs(museumYear(day) - year) <= YEARS_APART;
  const isAgreed = agrees(value.earliest, row.begin) && agrees(value.latest, row.end);
  expect(`that ${value.toString()} agrees`, isAgreed, true);
};

interface ReadingRow {
  parser: 'catalogue' | 'durationRange';
  text: string;
  want: { mayThrow?: true; throws?: true; has?: string; lacks?: string } & Record<string, unknown>;
}

/** The answers that a row may ask of its text, under the names that it asks by. */
function answersOf({ parser, text, want }: ReadingRow): Record<string, unknown> {
  if (parser === 'durationRange') {
    const { begin, end } = parseDurationRange(text).toRange();
    return { minMs: begin, maxMs: end };
  }
  const value = parseCatalogueDate(text);
  const days = value.toIntervalSet();
  return {
    earliest: value.earliest,
    latest: value.latest,
    has: want.has && days.has(want.has) ? want.has : undefined,
    lacks: want.lacks && !days.has(want.lacks) ? want.lacks : undefined,
  };
}

const reading: Check<ReadingRow> = (row, expect) => {
  const { mayThrow, throws = false, ...wanted } = row.want;
  let answers: Record<string, unknown>;
  try {
    answers = answersOf(row);
  } catch (error) {
    if (error instanceof SpanwiseError && (mayThrow || throws)) return;
    throw error;
  }
  expect('that it throws', false, throws);
  for (const [name, value] of Object.entries(wanted)) expect(name, answers[name] ?? null, value);
};

/** The checks of the parsers. */
export const TEXT_CHECKS: Checks = {
  durations,
  'edtf-spec': edtf,
  'edtf-peers': edtf,
  wording,
  readings: reading,
  'catalogue-dates': Object.assign(catalogueDate, { leastShare: 0.88 }),
};
