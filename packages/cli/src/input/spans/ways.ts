import { InputError } from '../../run/errors.js';
import { hasLoneTime, hasSpans } from '../layout/lone-time.js';
import type { ColumnNames } from '../layout/pairs.js';
import { unfoldRanges } from '../layout/range-cells.js';
import { RowFilter } from '../table/filter.js';
import type { SharedNames } from '../table/shared-names.js';
import { hasColumns, type Table } from '../table/table.js';
import type { SpanFlags } from '../values/flags.js';
import type { Punches } from './logs.js';
import type { TableReading } from './reading.js';
import { chooserOf, readSpanRows } from './row-spans.js';

/** How one table is read. */
export interface Way {
  readonly kind: 'spans' | 'instants' | 'log';
  /** The table, reshaped if its cells hold whole ranges. */
  readonly table: Table;
  readonly read: (reading: TableReading) => Promise<void>;
}

/** What a command can make of a table. */
interface Uses {
  readonly datesFor?: string;
  readonly takesInstants?: boolean;
}

/** Whether the flags say that a file is a log. */
export function isLogRun({ untilNext, on }: SpanFlags): boolean {
  return Boolean(untilNext ?? on);
}

/** Refuses flags for logs that make no sense together. */
export function expectSoundLogFlags(flags: SpanFlags, { takesInstants }: Uses): void {
  if (!flags.on !== !flags.off)
    throw new InputError("give both --on and --off, as in --on 'event=in' --off 'event=out'");
  if (flags.time !== undefined && !isLogRun(flags) && !takesInstants)
    throw new InputError(
      '--time names the times of a log, so it needs --until-next, or --on and --off',
    );
}

/** Decides for each table whether its rows are spans, instants or the entries of a log. */
export class Ways {
  readonly #flags: SpanFlags;
  readonly #uses: Uses;
  readonly #names: readonly ColumnNames[];
  readonly #shared: SharedNames;

  constructor(flags: SpanFlags, uses: Uses, names: readonly ColumnNames[], shared: SharedNames) {
    this.#flags = flags;
    this.#uses = uses;
    this.#names = names;
    this.#shared = shared;
  }

  /** `side` is the table's letter in a command of two files. */
  of(table: Table, side: string | undefined): Way {
    const flags = this.#flags;
    const time = flags.time && this.#shared.nameIn(table, '--time', flags.time, side);
    const punches = this.#punchesIn(table, side);
    // Among several files, --until-next is for those that --time fits, or else that have no spans.
    if (punches ?? (flags.untilNext && (time ?? !table.isOneOfMany)))
      return this.#asLog(table, time, punches);
    if (time && this.#uses.takesInstants) return this.#asInstants(table, time);
    if (table.source.hasOwnSpans) {
      const own = { ...flags, start: ['start'], end: ['end'], inclusive: false };
      const names = [{ start: 'start', end: 'end' }];
      return {
        kind: 'spans',
        table,
        read: (reading) => readSpanRows({ ...reading, flags: own }, names),
      };
    }

    const names = this.#namesFor(table);
    const unfolded = names.length === 1 ? unfoldRanges(table, names[0]) : undefined;
    const chooser = chooserOf(table, { flags, datesFor: this.#uses.datesFor, taken: [] });
    if (!unfolded && flags.untilNext && !flags.time && !hasSpans(chooser, names))
      return this.#asLog(table, time);
    if (!unfolded && this.#uses.takesInstants && hasLoneTime(chooser, names))
      return this.#asInstants(table, names[0].start);
    return {
      kind: 'spans',
      table: unfolded?.table ?? table,
      read: (reading) => readSpanRows(reading, names, unfolded),
    };
  }

  #asLog(table: Table, time: string | undefined, punches?: Punches): Way {
    const [{ start, end, length }, ...more] = this.#names;
    if (!table.isOneOfMany && ((end ?? length) !== undefined || more.length))
      throw new InputError('in a log another row ends each span, so it takes no --end or --length');
    const hasStart = start !== undefined && (!table.isOneOfMany || hasColumns(table, start));
    const name = time ?? (hasStart ? start : undefined);
    const read: Way['read'] = async (reading) =>
      (await import('./logs.js')).readLog(reading, name, punches);
    return { kind: 'log', table, read };
  }

  #asInstants(table: Table, name: string | undefined): Way {
    const read: Way['read'] = async (reading) =>
      (await import('./instants.js')).readInstants(reading, name);
    return { kind: 'instants', table, read };
  }

  #punchesIn(table: Table, side: string | undefined): Punches | undefined {
    const [on, off] = (['on', 'off'] as const).map((flag) => {
      const all = this.#flags[flag] ?? [];
      const own = this.#shared.conditionsIn(table, `--${flag}`, all, side);
      return own.length && own.length === all.length
        ? new RowFilter(table, `--${flag}`, own)
        : undefined;
    });
    return on && off && { on, off };
  }

  /** The columns that the flags name in one table. Among several, each has columns of its own. */
  #namesFor(table: Table): readonly ColumnNames[] {
    const all = this.#names;
    const lacks = (name?: string): boolean => name !== undefined && !hasColumns(table, name);
    const whole = all.filter(({ start, end, length }) => ![start, end, length].some(lacks));
    if (!table.isOneOfMany || whole.length === all.length) return all;
    if (whole.length) {
      table.note(
        `it has the columns of only ${whole.length} of the ${all.length} spans that the flags name`,
      );
      return whole;
    }
    const names = { ...all[0] };
    for (const flag of ['start', 'end', 'length'] as const) {
      if (!lacks(names[flag])) continue;
      table.note(`it has no column for --${flag} ${names[flag]}, so one is looked for`);
      names[flag] = undefined;
    }
    return [names];
  }
}
