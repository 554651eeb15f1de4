import { Axis, type Frame, type Pair } from '../../model/axis.js';
import { SpanList } from '../../model/span-list.js';
import { zoneOf, type Zone } from '../../model/zone.js';
import { InputError } from '../../run/errors.js';
import type { Io } from '../../run/io.js';
import { Chooser } from '../layout/choose.js';
import { layoutDoubtOf, timeFlagsIn } from '../layout/doubts.js';
import { expectDates, explain, fieldOf } from '../layout/fields.js';
import { chooseSpanColumns } from '../layout/span-columns.js';
import { noteUnusedZone } from '../layout/stated-zone.js';
import type { Column } from '../table/column.js';
import { groupColumns, GroupNames, sortedGroups } from '../table/groups.js';
import type { Role } from '../table/header.js';
import { NO_ROWS, readRows } from '../table/rows.js';
import {
  fileName,
  hasColumns,
  listed,
  namedColumns,
  withTable,
  type Table,
} from '../table/table.js';
import { END, LENGTH, START } from '../table/words.js';
import { newConventions, type Conventions } from '../values/conventions.js';
import { flagTypesFor, readWindow } from '../values/flag-values.js';
import type { SpanFlags } from '../values/flags.js';
import { CLOCKS, DATES, NUMBERS, type PointType } from '../values/types.js';
import { endsFromField, endsFromLength } from './ends.js';
import { SpanReader } from './span-reader.js';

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
      const isGrouped = await withTable({ ...request, path }, async (table) => {
        const by = this.#groupColumns(table, { isOptional: !pool && request.isOneOfMany });
        await (table.columns.length
          ? this.#readTable(table, by, groups)
          : readRows(table, NO_ROWS));
        return by.length > 0 || !table.columns.length;
      });
      files.push({ name: fileName(path), groups, isGrouped });
    }
    if (this.#flags.by !== undefined && !files.some(({ isGrouped }) => isGrouped))
      throw new InputError(`no file has the column ${this.#flags.by}`);
    this.#names.noteLookalikes(this.#io);
    return { axis: this.#axis, window: this.#window(), files };
  }

  #roles(): Role[] {
    const { start, end, length, by } = this.#flags;
    const named = [by, this.#needs.tag?.name].filter((name) => name !== undefined);
    return [
      { name: start, words: START },
      { name: end ?? length, words: [...END, LENGTH] },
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

  /** The flags as they apply to one file. Among several files, each has columns of its own. */
  #flagsFor(table: Table): SpanFlags {
    if (table.source.hasOwnSpans)
      return { ...this.#flags, start: 'start', end: 'end', length: undefined, inclusive: false };
    const flags = { ...this.#flags };
    for (const flag of ['start', 'end', 'length'] as const) {
      const name = flags[flag];
      if (name === undefined || this.#paths.length === 1 || hasColumns(table, name)) continue;
      table.note(`it has no column for --${flag} ${name}, so one is looked for`);
      flags[flag] = undefined;
    }
    return flags;
  }

  async #readTable(table: Table, by: Column[], groups: Map<string, SpanList>): Promise<void> {
    const flags = this.#flagsFor(table);
    const { datesFor, tag, tagsLines } = this.#needs;
    const tags = tag ? namedColumns(table, tag.flag, tag.name) : [];
    const typing = { flags, needsDates: datesFor !== undefined };
    // A file may be grouped by its date, so only columns of text are ruled out as spans.
    const taken = [...by, ...tags].filter(({ shape }) => shape === 'text' || !table.hasNames);
    const chooser = new Chooser(table, typing, taken);
    const columns = chooseSpanColumns(chooser, flags);
    const starts = fieldOf(table, typing, columns.start, columns.end);
    const doubt = layoutDoubtOf(chooser, columns, flags);
    if (doubt) table.note(doubt);
    if (datesFor) expectDates(table, starts, datesFor, timeFlagsIn(chooser));
    if (starts.type.family === 'date')
      noteUnusedZone(table, {
        '--start': columns.start,
        ...(columns.end && { '--end': columns.end }),
      });
    const ends = columns.end
      ? endsFromField(table, flags, starts, fieldOf(table, typing, columns.end, columns.start))
      : await endsFromLength(table, flags, starts, columns.length);
    explain(table, [
      `start: ${starts.description}`,
      ends.description,
      ...(tag ? [`${tag.flag.slice(2)}: ${listed(tags)}`] : []),
      ...(by.length ? [`by: ${listed(by)}`] : []),
    ]);

    const spans = new SpanReader(table, flags, starts, ends);
    let tagged = 0;
    await readRows(table, {
      columns: [...starts.columns, ...ends.columns, ...tags, ...by],
      read(row) {
        spans.read(row);
        tagged = tag ? tag.read(row.joined(tags)) : row.line;
      },
      keep: (row) => {
        spans.keep(row, this.#axis);
        const group = by.length ? this.#names.nameOf(row.joined(by)) : '';
        let list = groups.get(group);
        if (!list) groups.set(group, (list = new SpanList()));
        list.add(spans.begin, spans.end);
        if (tag || tagsLines) list.tags.push(tagged);
      },
    });
    spans.noteDoubts();
    // With the wrong columns, --inclusive would be the wrong advice.
    if (!doubt) spans.noteEmptyRows();
    if (this.#axis.kind)
      this.#model ??= { types: flagTypesFor(starts.type), conventions: table.conventions };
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
