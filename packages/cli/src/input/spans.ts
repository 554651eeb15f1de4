import { quote } from '@spanwise/range-core/internal/checks';
import { InputError, RowError } from '../errors.js';
import { addTo, sortedGroups } from '../groups.js';
import { tell } from '../output/terminal.js';
import { Axis } from './axis.js';
import { END, START, type Role } from './columns.js';
import { readTable, type ReadCell, type TableFlags } from './table.js';

/** The flags that say how to read a file of spans. */
export interface SpanFlags extends TableFlags {
  readonly start?: string;
  readonly end?: string;
  readonly from?: string;
  readonly to?: string;
  readonly inclusive?: boolean;
  readonly missingEnd?: string;
}

/** A half-open span on an axis. */
export type Pair = readonly [begin: number, end: number];

/** What was read of a file of spans. */
export interface Spans<Item> {
  readonly axis: Axis;
  /** The items of each value of `--by`, in order of that value. Without the flag, one group. */
  readonly groups: [group: string, items: Item[]][];
  /** `--from` and `--to`, infinite where left out. */
  readonly window: Pair;
}

/** Reads a file of spans. `itemOf` may read further roles, which are numbered from 2. */
export async function readSpans<Item>(
  path: string | undefined,
  flags: SpanFlags,
  itemOf: (pair: Pair, cell: ReadCell) => Item,
  moreRoles: Role[] = [],
): Promise<Spans<Item>> {
  const axis = new Axis(flags.zone, flags.inclusive);
  const groups = new Map<string, Item[]>(flags.by === undefined ? [['', []]] : []);
  const roles = [
    { flag: '--start', name: flags.start, suggests: START },
    { flag: '--end', name: flags.end, suggests: END },
    ...moreRoles,
  ];
  const conventions = await readTable(path, flags, roles, {
    read(cell) {
      const begin = cell(0, (text, known) => axis.read(text, known));
      const end = cell(1, (text, known) => {
        const point = axis.read(text || (flags.missingEnd ?? ''), known, true);

        if ((point.kind === 'number') !== (begin.kind === 'number'))
          throw new RowError('one end is a number and the other a date');
        const isIncluded = flags.inclusive && point.kind !== 'time';
        if (point.at < begin.at || (isIncluded && point.at === begin.at))
          throw new RowError(`the end ${quote(text || flags.missingEnd)} is before the start`);
        return point;
      });
      return { begin, end, item: itemOf([begin.at, end.at], cell) };
    },
    keep({ begin, end, item }, group) {
      axis.adopt(begin);
      axis.adopt(end);
      addTo(groups, group, item);
    },
  });

  if (axis.looksLikeSerials) {
    tell(
      'the values are read as plain numbers; if they are spreadsheet dates, format them as dates and save again',
    );
  }

  const edge = (flag: string, text: string | undefined, infinity: number): number => {
    if (text === undefined) return infinity;
    try {
      const point = axis.read(text, conventions, infinity > 0);
      axis.adopt(point);
      return point.at;
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
    }
  };
  const window = [edge('--from', flags.from, -Infinity), edge('--to', flags.to, Infinity)] as const;
  if (window[0] > window[1]) throw new InputError('--to is before --from');
  return { axis, groups: sortedGroups(groups), window };
}
