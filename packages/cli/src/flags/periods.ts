import { tryParseDuration } from '@spanwise/duration-parse';
import { SpanwiseError } from '@spanwise/range-core';
import { DAY_MS, isoText } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import {
  bucketOf,
  measureByBucket,
  type BucketOptions,
  type BucketSize,
} from '@spanwise/time-range';
import type { Command } from 'commander';
import { newConventions } from '../input/values/conventions.js';
import { readFlagValue, underFlag } from '../input/values/flag-values.js';
import type { InputFlags } from '../input/values/flags.js';
import { COMPACT_DATES, DATES } from '../input/values/types.js';
import { Axis, type Pair } from '../model/axis.js';
import type { Written } from '../model/written.js';
import type { Zone } from '../model/zone.js';
import { InputError } from '../run/errors.js';

/** The flags that say where periods begin. */
export interface PeriodFlags extends InputFlags {
  readonly every: string;
  readonly weekStart?: string;
  readonly anchor?: string;
}

/** The periods that the flags describe. */
export interface Periods {
  readonly options: BucketOptions;
  /** Prints their ends: as days, if they are made of whole days. */
  readonly axis: Axis;
}

const SIZES =
  'day, week, month, quarter, year, some days, weeks or months, or a length up to 24 hours such as 3min';

/** Adds `--every` and the flags that go with it. */
export function withPeriodFlags(target: Command): Command {
  return target
    .requiredOption('--every <size>', 'day, week, month, quarter, year, or a length such as 3min')
    .option('--week-start <day>', 'the first day of a week (default: mon)')
    .option('--anchor <date>', 'where one period begins, as a length such as 14d needs');
}

function sizeOf(every: string): BucketSize {
  if (every.toLowerCase() === 'quarter') return 'quarter';
  const fields = tryParseDuration(every) ?? tryParseDuration(`1 ${every}`);
  if (!fields) throw new InputError(`--every takes ${SIZES}, not ${quote(every)}`);
  return fields;
}

function anchorOf(flags: PeriodFlags, zone: Zone, now: number): Written | undefined {
  const { anchor } = flags;
  if (anchor === undefined) return undefined;
  const conventions = newConventions(flags, zone);
  conventions.dateOrder.close();
  return underFlag('--anchor', () =>
    readFlagValue(anchor, [DATES, COMPACT_DATES], conventions, now),
  );
}

/** Refuses periods that the library would, before a file is read and in the words of the flags. */
function expectSound(options: BucketOptions, flags: PeriodFlags): void {
  try {
    bucketOf(0, options);
  } catch (error) {
    // What the library says of the week's start suits the flag too.
    if (!(error instanceof SpanwiseError) || error.option === 'weekStart') throw error;
    if (error.option === 'anchor')
      throw new InputError(`--every ${flags.every} needs --anchor, a day on which a period begins`);
    throw new InputError(`--every takes ${SIZES}, not ${quote(flags.every)}`);
  }
}

/** The periods that the flags describe. */
export function periodsOf(flags: PeriodFlags, zone: Zone, now: number): Periods {
  const every = sizeOf(flags.every);
  const anchor = anchorOf(flags, zone, now);
  // Text with no offset keeps its time of day even where the clocks skip it.
  const wall =
    anchor && (anchor.offset === undefined ? anchor.value : zone.wallTimeAt(zone.place(anchor)));
  const options = {
    every,
    zone: zone.name,
    weekStart: flags.weekStart,
    anchor: wall === undefined ? undefined : isoText(wall, 0).replace('Z', ''),
  };
  expectSound(options, flags);
  const isOfDays =
    typeof every === 'string' || every.years || every.months || every.weeks || every.days;
  const axis = new Axis(zone);
  axis.adopt(isOfDays && (wall ?? 0) % DAY_MS === 0 ? 'day' : 'time');
  return { options, axis };
}

/** The whole periods that a stretch of time touches. */
export function periodsOver({ options }: Periods, [from, to]: Pair): Pair[] {
  if (!(from < to)) return [];
  try {
    return measureByBucket([from, to], options).map(([{ begin, end }]) => [+begin, +end]);
  } catch (error) {
    if (!(error instanceof SpanwiseError) || error.code !== 'TOO_LARGE') throw error;
    throw new InputError(
      'there are over a million periods; use a longer --every, or --from and --to',
    );
  }
}
