import { Axis, type Frame, type Pair } from '../../model/axis.js';
import { SpanList } from '../../model/span-list.js';
import { zoneOf, type Zone } from '../../model/zone.js';
import { InputError } from '../../run/errors.js';
import { tell, type Io } from '../../run/io.js';
import { explain } from '../layout/fields.js';
import { namesOfSpans, type ColumnNames } from '../layout/pairs.js';
import { unfoldRanges } from '../layout/range-cells.js';
import type { Column } from '../table/column.js';
import { groupColumns, GroupNames, sortedGroups } from '../table/groups.js';
import type { Role } from '../table/header.js';
import { forEachTable } from '../table/open-table.js';
import { NO_ROWS, readRows } from '../table/rows.js';
import { fileName, hasColumns, listed, namedColumns, type Table } from '../table/table.js';
import { END, LENGTH, LOOSE_END, LOOSE_START, START } from '../table/words.js';
import { newConventions, type Conventions } from '../values/conventions.js';
import { flagTypesFor, readWindow } from '../values/flag-values.js';
import type { SpanFlags } from '../values/flags.js';
import { CLOCKS, DATES, NUMBERS, type PointType } from '../values/types.js';
import { rowSpansOf, type SpanRequest } from './row-spans.js';

/** What a command needs of its files, beside the spans. */
export interface SpanNeeds {
  /** The name of the command, if it has no use for plain numbers or times of day alone. */
  readonly datesFor?: string;
  /** The flag that gave the column of groups, if not `--by`. */
  readonly groupFlag?: string;
  /** Whether each span is tagged with its line. */
  readonly tagsLines?: boolean;
  /** A column whose text gives each span its tag instead. */
  readonly tag?: {
    readonly flag: string;
    readonly name: string;
    readonly read: (text: string) => number;
  };
}

/** The spans of one file, by their value of `--by`. */
export interface SpanFile {
  readonly name: string;
  readonly groups: Map<string, SpanList>;
  /** Whether it has the column of `--by`. If not, its spans are all in the group `''`. */
  readonly isGrouped: boolean;
}

/** Reads the files of one run onto one axis. */
class SpanInput {
  readonly #paths: readonly (string | undefined)[];
  readonly #flags: SpanFlags;
  readonly #io: Io;
  readonly #needs: SpanNeeds;
  readonly #zone: Zone;
  readonly #axis: Axis;
  readonly #names: GroupNames;
  readonly #columnNames: ColumnNames[];
  /** How the first file with spans writes them, which is how `--from` and `--to` are read. */
  #model: { types: PointType[]; conventions: Conventions } | undefined;

  constructor(
    paths: readonly (string | undefined)[],
    flags: SpanFlags,
    io: Io,
    needs: SpanNeeds,
    zone: Zone,
  ) {
    if (paths.filter((path) => path === '-').length > 1)
      throw new InputError('standard input can be only one of the files');
    this.#paths = paths.length ? paths : [undefined];
    this.#flags = flags;
    this.#io = io;
    this.#needs = needs;
    this.#zone = zone;
    this.#axis = new Axis(this.#zone, flags);
    this.#names = new GroupNames(flags);
    this.#columnNames = namesOfSpans(flags);
  }

  /** Reads every file: into `pool` if one is given, or else each into groups of its own. */
  async read(pool?: Map<string, SpanList>): Promise<Frame & { files: SpanFile[] }> {
    const files: SpanFile[] = [];
    const request = {
      flags: this.#flags,
      io: this.#io,
      zone: this.#zone,
      roles: this.#roles(),
      isOneOfMany: this.#paths.length > 1,
    };
    for (const path of this.#paths) {
      const groups = pool ?? new Map<string, SpanList>();
      let isGrouped = false;
      let tables = 0;
      await forEachTable({ ...request, path }, async (given) => {
        const spans = this.#requestFor(given);
        const table = spans.unfolded?.table ?? given;
        const isOptional = !pool && request.isOneOfMany && !tables;
        const by = tables && !isGrouped ? [] : this.#groupColumns(table, { isOptional });
        await (table.columns.length
          ? this.#readTable(table, spans, by, groups)
          : readRows(table, NO_ROWS));
        isGrouped = by.length > 0 || !table.columns.length;
        tables++;
      });
      if (tables > 1 && this.#needs.tagsLines)
        tell(this.#io, 'rows are numbered within each sheet; --by sheet tells the sheets apart');
      files.push({ name: fileName(path), groups, isGrouped });
    }
    if (this.#flags.by !== undefined && !files.some(({ isGrouped }) => isGrouped))
      throw new InputError(`no file has the column ${this.#flags.by}`);
    this.#names.noteDoubts(this.#io);
    return { axis: this.#axis, window: this.#window(), files };
  }

  #roles(): Role[] {
    const [{ start, end, length }] = this.#columnNames;
    const named = [this.#flags.by, this.#needs.tag?.name].filter((name) => name !== undefined);
    return [
      { name: start ?? (end && length), words: [...START, LOOSE_START] },
      { name: end ?? length, words: [...END, LOOSE_END, LENGTH] },
      ...named.map((name) => ({ name })),
    ];
  }

  #groupColumns(table: Table, { isOptional }: { isOptional: boolean }): Column[] {
    const { by } = this.#flags;
    if (by === undefined || !table.columns.length) return [];
    if (!isOptional || hasColumns(table, by) || hasColumns(table, 'by'))
      return groupColumns(table, by, this.#needs.groupFlag);
    table.note(`it has no column ${by}, so its spans count for every group`);
    return [];
  }

  /** The columns that the flags name in one table. Among several, each has columns of its own. */
  #namesFor(table: Table): ColumnNames[] {
    const all = this.#columnNames;
    const lacks = (name?: string): boolean => name !== undefined && !hasColumns(table, name);
    const whole = all.filter(({ start, end, length }) => ![start, end, length].some(lacks));
    if (!table.isOneOfMany || !table.columns.length || whole.length === all.length) return all;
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

  /** The flags as they apply to one table. */
  #requestFor(table: Table): Omit<SpanRequest, 'taken'> {
    const { datesFor } = this.#needs;
    if (table.source.hasOwnSpans) {
      const flags = { ...this.#flags, start: ['start'], end: ['end'], inclusive: false };
      return { flags, names: [{ start: 'start', end: 'end' }], datesFor };
    }
    const names = this.#namesFor(table);
    const unfolded = names.length === 1 ? unfoldRanges(table, names[0]) : undefined;
    return { flags: this.#flags, names, unfolded, datesFor };
  }

  async #readTable(
    table: Table,
    request: Omit<SpanRequest, 'taken'>,
    by: Column[],
    groups: Map<string, SpanList>,
  ): Promise<void> {
    const { tag, tagsLines } = this.#needs;
    const tags = tag ? namedColumns(table, tag.flag, tag.name) : [];
    const spans = await rowSpansOf(table, { ...request, taken: [...by, ...tags] });
    explain(table, [
      ...spans.descriptions,
      ...(tag ? [`${tag.flag.slice(2)}: ${listed(tags)}`] : []),
      ...(by.length ? [`by: ${listed(by)}`] : []),
    ]);

    let tagged = 0;
    await readRows(table, {
      columns: [...spans.columns, ...tags, ...by],
      read(row) {
        spans.read(row);
        tagged = tag ? tag.read(row.joined(tags)) : row.line;
      },
      keep: (row) => {
        spans.keep(row, this.#axis);
        const group = by.length ? this.#names.nameOf(row.joined(by)) : '';
        let list = groups.get(group);
        if (!list) groups.set(group, (list = new SpanList()));
        for (const { begin, end } of spans.current) {
          list.add(begin, end);
          if (tag || tagsLines) list.tags.push(tagged);
        }
      },
    });
    spans.note();
    if (this.#axis.kind)
      this.#model ??= { types: flagTypesFor(spans.type), conventions: table.conventions };
  }

  #window(): Pair {
    const anyTypes = this.#needs.datesFor ? [DATES] : [DATES, NUMBERS, CLOCKS];
    const types = this.#model?.types ?? anyTypes;
    const conventions = this.#model?.conventions ?? newConventions(this.#flags, this.#zone);
    conventions.dateOrder.close();
    conventions.decimal.close();
    const { window, edges } = readWindow(this.#flags, types, conventions, this.#io.now);
    for (const { kind } of edges) this.#axis.adopt(kind);
    return window;
  }
}

/** Reads files as one: the spans of each value of `--by`, in order. Without the flag, one group. */
export async function readSpans(
  paths: readonly (string | undefined)[],
  flags: SpanFlags,
  io: Io,
  needs: SpanNeeds = {},
): Promise<Frame & { groups: [name: string, spans: SpanList][] }> {
  const pool = new Map(flags.by === undefined ? [['', new SpanList()]] : []);
  const input = new SpanInput(paths, flags, io, needs, await zoneOf(flags));
  const { axis, window } = await input.read(pool);
  return { axis, window, groups: sortedGroups(pool) };
}

/** Reads files onto one axis, and keeps them apart. */
export async function readSpanFiles(
  paths: readonly (string | undefined)[],
  flags: SpanFlags,
  io: Io,
  needs: SpanNeeds = {},
): Promise<Frame & { files: SpanFile[] }> {
  return new SpanInput(paths, flags, io, needs, await zoneOf(flags)).read();
}
