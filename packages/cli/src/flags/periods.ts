import { tryParseDuration, type DurationFields } from '@spanwise/duration-parse';
import { SpanwiseError } from '@spanwise/range-core';
import { DAY_MS, isoText } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import { bucketOf, measureByBucket, type BucketOptions } from '@spanwise/time-range';
import { bucketEdgesOf } from '@spanwise/time-range/internal';
import { Option, type Command } from 'commander';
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

/** Cuts spans where periods begin. */
export interface Cutter extends Pick<Periods, 'axis'> {
  /** The edges of the periods that a span touches, or that has it if it has no length. */
  readonly edgesOver: (begin: number, end: number, line: number) => number[];
}

const MAX_PERIODS = 1_000_000;
const PERIODS_AT_ONCE = 10_000;
const SIZES =
  'day, week, month, quarter, year, some days, weeks or months, or a length up to 24 hours such as 3min';

/** Adds `--every` and the flags that go with it. */
export function withPeriodFlags(target: Command, { isRequired = true } = {}): Command {
  const sizes = 'day, week, month, quarter, year, or a length such as 3min';
  const every = new Option('--every <size>', isRequired ? sizes : `cut each row at each ${sizes}`);
  return target
    .addOption(every.makeOptionMandatory(isRequired))
    .option('--week-start <day>', 'the first day of a week (default: mon)')
    .option('--anchor <date>', 'where one period begins, as a length such as 14d needs');
}

function sizeOf(every: string): 'quarter' | DurationFields {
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

/** What cuts rows at each period, if `--every` was given. */
export function cutterOf(flags: Partial<PeriodFlags>, zone: Zone, now: number): Cutter | undefined {
  const { every, anchor, weekStart } = flags;
  if (every === undefined) {
    if ((anchor ?? weekStart) === undefined) return undefined;
    throw new InputError('--anchor and --week-start say where periods begin, so they need --every');
  }
  const { options, axis } = periodsOf({ ...flags, every }, zone, now);
  const edgesOf = bucketEdgesOf(options);
  return {
    axis,
    edgesOver(begin, end, line) {
      try {
        return edgesOf(begin, Math.max(end, begin + 1));
      } catch (error) {
        if (!(error instanceof SpanwiseError && error.code === 'TOO_LARGE')) throw error;
        throw new InputError(
          `line ${line}: the row has over a million periods; use a longer --every, or --from and --to`,
        );
      }
    },
  };
}

/** The edges of the whole periods that a stretch of time touches: one more than the periods, or none. */
export function edgesOver({ options }: Periods, [from, to]: Pair): number[] {
  if (!(from < to)) return [];
  const first = bucketOf(new Date(from), options);
  const edges = [+first.begin, +first.end];
  // The library makes an object of each period, so it is asked for a few at a time.
  let count = 1;
  for (let at = edges[1]; at < to; at = edges[edges.length - 1]) {
    const usualLength = (at - edges[0]) / (edges.length - 1);
    const until = new Date(Math.ceil(Math.min(at + count * usualLength, to)));
    for (const [{ end }] of measureByBucket([new Date(at), until], options)) edges.push(+end);
    if (edges.length - 1 > MAX_PERIODS)
      throw new InputError(
        'there are over a million periods; use a longer --every, or --from and --to',
      );
    count = Math.min(count * 10, PERIODS_AT_ONCE);
  }
  return edges;
}
