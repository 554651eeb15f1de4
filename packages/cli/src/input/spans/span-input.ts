import { Axis, type Frame, type Pair } from '../../model/axis.js';
import type { Zone } from '../../model/zone.js';
import { InputError } from '../../run/errors.js';
import { tell, type Io } from '../../run/io.js';
import { explain } from '../layout/fields.js';
import { namesOfSpans, type ColumnNames } from '../layout/pairs.js';
import type { Column } from '../table/column.js';
import { groupColumns, GroupNames } from '../table/groups.js';
import type { Role } from '../table/header.js';
import { KeptColumns, noteLateColumn, realColumns } from '../table/kept.js';
import { forEachTable } from '../table/open-table.js';
import { NO_ROWS, readRows, type Row, type RowStream } from '../table/rows.js';
import { SharedNames, withoutSide } from '../table/shared-names.js';
import { fileName, hasColumns, listed, namedColumns, type Table } from '../table/table.js';
import { END, LENGTH, LOOSE_END, LOOSE_START, START, TIME } from '../table/words.js';
import { newConventions, type Conventions } from '../values/conventions.js';
import { flagTypesFor, readWindow } from '../values/flag-values.js';
import type { SpanFlags } from '../values/flags.js';
import { CLOCKS, DATES, NUMBERS, type PointType } from '../values/types.js';
import { NO_CELLS, type FactReader, type SpanSink, type TableReading } from './reading.js';
import { expectSoundLogFlags, isLogRun, Ways } from './ways.js';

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
  /** Whether all the other cells of a row are kept, unless `--keep` names some. */
  readonly keepsAll?: boolean;
  /** Whether a file with one time in each row holds instants. */
  readonly takesInstants?: boolean;
}

/** What is known of one file. It is filled in before the first of its spans is handed on. */
export class FileFacts {
  readonly name: string;
  readonly kept = new KeptColumns();
  /** Whether it has the column of `--by`. If not, its spans are all in the group `''`. */
  isGrouped = false;
  /** Whether its rows are instants, and no spans. */
  holdsInstants = false;
  /** Whether it is read as a log. */
  isLog = false;
  /** Whether more than one of its sheets may be read. */
  hasSheets = false;

  constructor(path: string | undefined) {
    this.name = fileName(path);
  }
}

/** Where the spans of one file go. */
export interface FileTarget {
  readonly sink: SpanSink;
  readonly stream?: RowStream;
  /** Whether the spans must come in the order of the file. */
  readonly isOrdered?: boolean;
  /** Whether its spans join those of the other files, so that it must have the column of `--by`. */
  readonly isPooled?: boolean;
}

/** Reads the files of one run onto one axis. */
export class SpanInput {
  readonly axis: Axis;
  readonly files: readonly FileFacts[];
  readonly #paths: readonly (string | undefined)[];
  readonly #flags: SpanFlags;
  readonly #io: Io;
  readonly #needs: SpanNeeds;
  readonly #groups: GroupNames;
  readonly #shared = new SharedNames();
  readonly #columnNames: ColumnNames[];
  readonly #ways: Ways;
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
    expectSoundLogFlags(flags, needs);
    this.#paths = paths.length ? paths : [undefined];
    this.files = this.#paths.map((path) => new FileFacts(path));
    this.axis = new Axis(zone, flags);
    this.#flags = flags;
    this.#io = io;
    this.#needs = needs;
    this.#groups = new GroupNames(flags);
    this.#columnNames = namesOfSpans(flags);
    this.#ways = new Ways(flags, needs, this.#columnNames, this.#shared);
  }

  /** Reads the file at a place among the paths. */
  async readFile(place: number, { isPooled, ...target }: FileTarget): Promise<void> {
    const file = this.files[place];
    const flags = this.#flags;
    const { axis } = this;
    const isOneOfMany = this.#paths.length > 1;
    const side = this.#paths.length === 2 && !isPooled ? 'ab'[place] : undefined;
    const request = { flags, io: this.#io, zone: axis.zone, roles: this.#roles(), isOneOfMany };
    const keepsAll = Boolean(this.#needs.keepsAll) && !flags.keep;
    let tables = 0;
    await forEachTable({ ...request, path: this.#paths[place] }, async (given) => {
      const isFirst = !tables++;
      if (!given.columns.length) {
        file.isGrouped = true;
        this.#shared.excuseAll();
        return readRows(given, NO_ROWS);
      }
      const way = this.#ways.of(given, side);
      const { table } = way;
      const isOptional = !isPooled && isOneOfMany && isFirst;
      const by = isFirst || file.isGrouped ? this.#groupColumns(table, { isOptional }) : [];
      const { tag, datesFor } = this.#needs;
      const tags = tag ? namedColumns(table, tag.flag, tag.name) : [];
      const filter = this.#shared.filterOf(table, side);
      const taken = [...by, ...tags, ...(filter?.columns ?? [])];
      const earlierModel = this.#model;
      const begin: TableReading['begin'] = ({ columns, type, descriptions }) => {
        explain(table, [
          ...descriptions,
          ...(tag ? [`${tag.flag.slice(2)}: ${listed(tags)}`] : []),
          ...(by.length ? [`by: ${listed(by)}`] : []),
        ]);
        this.#model ??= { types: flagTypesFor(type), conventions: table.conventions };
        const kept = this.#keptColumns(table, columns, side);
        const cellsOf =
          kept.length || keepsAll
            ? file.kept.readerOf(table, kept, { areAll: keepsAll })
            : () => NO_CELLS;
        const otherColumns = [...kept, ...(filter?.columns ?? [])];
        return { ...this.#factReader(by, tags, cellsOf), otherColumns };
      };
      if (!isFirst && file.holdsInstants !== (way.kind === 'instants'))
        throw new InputError('one sheet has instants and another has spans; read them apart');
      file.isGrouped = by.length > 0;
      file.holdsInstants = way.kind === 'instants';
      file.hasSheets = flags.sheet !== undefined && table.source.sheet !== undefined;
      file.isLog ||= way.kind === 'log';
      await way.read({ table, flags, axis, datesFor, taken, filter, begin, ...target });
      filter?.note();
      if (keepsAll) noteLateColumn(table);
      if (!axis.kind) this.#model = earlierModel;
    });
    if (tables > 1 && this.#needs.tagsLines)
      tell(this.#io, 'rows are numbered within each sheet; --by sheet tells the sheets apart');
  }

  /**
   * Checks that each flag found its column, and returns what the spans lie on. Every file must have
   * been opened, but the last may still be being read.
   */
  frame(): Frame {
    if (this.#flags.by !== undefined && !this.files.some(({ isGrouped }) => isGrouped))
      throw new InputError(`no file has the column ${this.#flags.by}`);
    this.#shared.expectAllFound();
    if (isLogRun(this.#flags) && this.#model && !this.files.some(({ isLog }) => isLog))
      throw new InputError(
        'no file is a log, since each has starts and ends; --time names the column of times of a log',
      );
    return { axis: this.axis, window: this.#window() };
  }

  /** Tells what was doubtful about the run as a whole, once every file has been read. */
  noteDoubts(): void {
    this.#groups.noteDoubts(this.#io);
  }

  #roles(): Role[] {
    const [{ start, end, length }] = this.#columnNames;
    const { by, time, where = [], on = [], off = [], keep = [] } = this.#flags;
    const tested = [...where, ...on, ...off].map(({ column }) => column);
    const others = [...tested, ...keep].map(withoutSide);
    const named = new Set([by, this.#needs.tag?.name, time, ...others]);
    named.delete(undefined);
    const times = isLogRun(this.#flags) || this.#needs.takesInstants ? TIME : [];
    return [
      { name: start ?? (end && length), words: [...START, LOOSE_START, ...times] },
      { name: end ?? length, words: [...END, LOOSE_END, LENGTH] },
      ...Array.from(named, (name) => ({ name })),
    ];
  }

  #groupColumns(table: Table, { isOptional }: { isOptional: boolean }): Column[] {
    const { by } = this.#flags;
    if (by === undefined) return [];
    if (!isOptional || hasColumns(table, by) || hasColumns(table, 'by'))
      return groupColumns(table, by, this.#needs.groupFlag);
    table.note(`it has no column ${by}, so its spans count for every group`);
    return [];
  }

  #keptColumns(table: Table, times: readonly Column[], side: string | undefined): Column[] {
    const { keep } = this.#flags;
    if (!keep)
      return this.#needs.keepsAll ? realColumns(table).filter((each) => !times.includes(each)) : [];
    return keep.flatMap((given) => {
      const name = this.#shared.nameIn(table, '--keep', given, side);
      return name === undefined ? [] : namedColumns(table, '--keep', name);
    });
  }

  #factReader(
    by: Column[],
    tags: Column[],
    cellsOf: (row: Row) => readonly string[],
  ): Omit<FactReader, 'otherColumns'> {
    const { tag } = this.#needs;
    const groupOf = (row: Row): string => (by.length ? this.#groups.nameOf(row.joined(by)) : '');
    let tagged = 0;
    return {
      columns: [...tags, ...by],
      mayRefuse: tag !== undefined,
      groupOf,
      read(row) {
        tagged = tag ? tag.read(row.joined(tags)) : row.line;
      },
      factsOf: (row) => ({ group: groupOf(row), line: row.line, tag: tagged, cells: cellsOf(row) }),
    };
  }

  #window(): Pair {
    const anyTypes = this.#needs.datesFor ? [DATES] : [DATES, NUMBERS, CLOCKS];
    const types = this.#model?.types ?? anyTypes;
    const own = this.#model?.conventions;
    // The file may still be being read, so its open choices must stay open.
    const fresh = newConventions(this.#flags, this.axis.zone, own);
    fresh.dateOrder.close();
    fresh.decimal.close();
    const conventions = {
      ...(own ?? fresh),
      dateOrder: own?.dateOrder.isSettled ? own.dateOrder : fresh.dateOrder,
      decimal: own?.decimal.isSettled ? own.decimal : fresh.decimal,
    };
    const { window, edges } = readWindow(this.#flags, types, conventions, this.#io.now);
    for (const { kind } of edges) this.axis.adopt(kind);
    return window;
  }
}
