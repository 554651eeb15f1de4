import {
  parseDuration,
  parseDurationRange,
  parseMillis,
  tryParseDuration,
  tryParseDurationRange,
  tryParseMillis,
  type DurationFields,
} from '@spanwise/duration-parse';
import { tryParseEdtf } from '@spanwise/edtf-interval';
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

/** The checks of the parsers. */
export const TEXT_CHECKS: Checks = { durations, 'edtf-spec': edtf, 'edtf-peers': edtf };
