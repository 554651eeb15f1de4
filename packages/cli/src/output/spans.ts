import type { Axis } from '../input/axis.js';
import { counted, sumOf } from './numbers.js';
import { groupColumn, type Column, type Report } from './report.js';
import type { Bar } from './timeline.js';

/** A range as a bar of a group. */
export function barOf(
  group: string,
  { begin, end }: { begin: number; end: number },
  label?: string,
): Bar {
  return { group, label, begin, end };
}

/** The columns for the two ends of a span. */
export function endColumns(axis: Axis): Column<Bar>[] {
  return [
    { key: 'start', isPlain: true, value: (bar) => axis.show(bar.begin) },
    { key: 'end', isPlain: true, value: (bar) => axis.show(bar.end, true) },
  ];
}

/** The report of `merge`, `gaps` and `flatten`: the spans, with a count and a total. */
export function spanReport(
  bars: readonly Bar[],
  axis: Axis,
  noun: string,
  by: string | undefined,
  labels?: readonly string[],
): Report<Bar> {
  const lengthOf = (bar: Bar): number => axis.lengthOf(bar.begin, bar.end);
  const totalOf = (some: readonly Bar[]): string =>
    `${counted(some.length, noun)}, total ${axis.showTotal(sumOf(some.map(lengthOf)))}`;
  const subtotals = (
    names: Iterable<string>,
    nameOf: (bar: Bar) => string | undefined,
  ): string[] => {
    const parts = new Map(Array.from(names, (name): [string | undefined, Bar[]] => [name, []]));
    for (const bar of bars) parts.get(nameOf(bar))?.push(bar);
    return [...parts].map(([name, some]) => `${name}: ${totalOf(some)}`);
  };
  return {
    columns: [
      ...groupColumn(by),
      ...endColumns(axis),
      ...(labels ? [{ key: 'label', value: (bar: Bar) => bar.label }] : []),
      {
        title: 'length',
        isRightAligned: true,
        isPlain: true,
        value: (bar) => axis.showLength(lengthOf(bar)),
      },
    ],
    rows: bars,
    summary: [
      ...(labels
        ? subtotals(labels, (bar) => bar.label)
        : by === undefined
          ? []
          : subtotals(new Set(bars.map((bar) => bar.group)), (bar) => bar.group)),
      totalOf(bars),
    ],
    timeline: () => ({ bars, labels, tick: (at) => axis.tick(at) }),
  };
}
