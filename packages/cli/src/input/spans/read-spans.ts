import type { Frame } from '../../model/axis.js';
import { SpanList } from '../../model/span-list.js';
import { zoneOf } from '../../model/zone.js';
import type { Io } from '../../run/io.js';
import { sortedGroups } from '../table/groups.js';
import type { SpanFlags } from '../values/flags.js';
import { headroomGuard } from './headroom.js';
import { NO_CELLS, type SpanSink } from './reading.js';
import { SpanInput, type SpanNeeds } from './span-input.js';

/** The spans of one file, by their value of `--by`. */
export interface SpanFile {
  readonly name: string;
  readonly groups: Map<string, SpanList>;
  /** Whether it has the column of `--by`. If not, its spans are all in the group `''`. */
  readonly isGrouped: boolean;
}

/** The columns of `--keep`. */
export interface Kept {
  readonly names: readonly string[];
  /** The cells of the span at a place in a list. */
  readonly cellsOf: (spans: SpanList, index: number) => readonly string[];
}

/** Adds each span to the list of its group, and any cells of its row to `cells`. */
function sinkInto(
  groups: Map<string, SpanList>,
  { tag, tagsLines }: SpanNeeds,
  cells?: Map<SpanList, (readonly string[])[]>,
): SpanSink {
  const guard = headroomGuard('the cells of --keep', 'keep fewer columns');
  return (begin, end, row) => {
    let list = groups.get(row.group);
    if (!list) groups.set(row.group, (list = new SpanList()));
    list.add(begin, end);
    if (tag || tagsLines) list.tags.push(row.tag);
    if (!cells) return;
    if (!cells.get(list)?.push(row.cells)) cells.set(list, [row.cells]);
    guard();
  };
}

/** Reads files as one: the spans of each value of `--by`, in order. Without the flag, one group. */
export async function readSpans(
  paths: readonly (string | undefined)[],
  flags: SpanFlags,
  io: Io,
  needs: SpanNeeds = {},
): Promise<Frame & { groups: [name: string, spans: SpanList][]; kept: Kept }> {
  const pool = new Map(flags.by === undefined ? [['', new SpanList()]] : []);
  const cells = flags.keep && new Map<SpanList, (readonly string[])[]>();
  const input = new SpanInput(paths, flags, io, needs, await zoneOf(flags));
  const sink = sinkInto(pool, needs, cells);
  for (const place of input.files.keys()) await input.readFile(place, { sink, isPooled: true });
  const frame = input.frame();
  input.noteDoubts();
  const kept: Kept = {
    names: input.files[0].kept.names,
    cellsOf: (spans, index) => cells?.get(spans)?.[index] ?? NO_CELLS,
  };
  return { ...frame, groups: sortedGroups(pool), kept };
}

/** Reads files onto one axis, and keeps them apart. */
export async function readSpanFiles(
  paths: readonly (string | undefined)[],
  flags: SpanFlags,
  io: Io,
  needs: SpanNeeds = {},
): Promise<Frame & { files: SpanFile[] }> {
  const input = new SpanInput(paths, flags, io, needs, await zoneOf(flags));
  const files: SpanFile[] = [];
  for (const [place, file] of input.files.entries()) {
    const groups = new Map<string, SpanList>();
    await input.readFile(place, { sink: sinkInto(groups, needs) });
    files.push({ name: file.name, groups, isGrouped: file.isGrouped });
  }
  const frame = input.frame();
  input.noteDoubts();
  return { ...frame, files };
}
