import type { Pair } from '../../model/axis.js';
import { filling, widthOf } from '../../text/characters.js';
import { isDated } from '../../text/written.js';
import {
  amountText,
  captionOf,
  extentOf,
  headingOf,
  lanesOf,
  panelsOf,
  positionOf,
  riseOf,
  shortened,
  tracksOf,
  type Panel,
  type Rise,
} from './layout.js';
import type { AmountPicture, Picture, SpanPicture } from './picture.js';
import { ticksOf } from './ticks.js';

const LEGEND = ['covered:', '░ under 1/3', '▒ under 2/3', '▓ more', '█ all'];
const EIGHTHS = ' ▁▂▃▄▅▆▇█';
const CHART_ROWS = 5;
/** What adding up the parts of a cell can miss by. */
const ROUNDING_ERROR = 1e-9;

function shadeOf(share: number): string {
  if (share <= ROUNDING_ERROR) return '·';
  if (share >= 1 - ROUNDING_ERROR) return '█';
  return '░▒▓'[Math.floor(share * 3)];
}

/** Pieces joined into lines no wider than `width`. */
function wrapped(pieces: readonly string[], between: string, width: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces.map((each) => shortened(each, width))) {
    const joined = `${lines.at(-1)}${between}${piece}`;
    if (lines.length && widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

function axisLines(picture: Picture, extent: Pair, margin: number, cells: number): string[] {
  const ticks = ticksOf(picture.axis, extent, cells);
  const rule = [...`└${'─'.repeat(cells - 2)}┘`];
  let labels = '';
  for (const { at, left, text } of ticks) {
    const cell = Math.min(Math.floor(positionOf(at, extent, cells) + ROUNDING_ERROR), cells - 1);
    rule[cell] = { '└': '├', '┘': '┤' }[rule[cell]] ?? '┬';
    labels = labels.padEnd(Math.round(left)) + text;
  }
  // Ticks on a calendar may tell neither the year nor the zone.
  const needsCaption = isDated(picture.axis.kind) || ticks.length < 2;
  const caption = needsCaption ? captionOf(picture, extent).split(/ (?=to )|(?<=,) /) : [];
  const lines = [rule.join(''), labels, ...wrapped(caption, ' ', cells)];
  return lines.filter(Boolean).map((line) => ' '.repeat(margin) + line);
}

/** The function that fills a name to the width of the widest, with a gap after it. */
function nameColumn(names: Iterable<string>, most: number): (name: string) => string {
  let widest = 0;
  for (const name of names) widest = Math.max(widest, widthOf(shortened(name, most)));
  return (name) => {
    const text = shortened(name, most);
    return widest ? text + filling(text, widest + 2) : '';
  };
}

/** A line for each label of each group. A cell's shade is the share of it that is covered. */
function* spanLines(picture: SpanPicture, extent: Pair, width: number): Generator<string> {
  const lanes = lanesOf(picture);
  const most = Math.floor(width / 4);
  const groupText = nameColumn(lanes.keys(), most);
  const labelText = nameColumn([...lanes.values()].flat(), most);
  const margin = groupText('').length + labelText('').length;
  const columns = width - margin;
  let hasShades = false;
  for (const [group, tracks] of tracksOf(picture.bars, lanes, { extent, columns, keptBars: 0 })) {
    if (!tracks.size) yield groupText(group) + labelText('') + '·'.repeat(columns);
    for (const [i, [label, { shares }]] of [...tracks].entries()) {
      const cells = Array.from(shares, shadeOf).join('');
      hasShades ||= /[░▒▓]/.test(cells);
      yield groupText(i ? '' : group) + labelText(label) + cells;
    }
  }
  yield* axisLines(picture, extent, margin, columns);
  if (hasShades) yield* wrapped(LEGEND, '  ', columns).map((line) => ' '.repeat(margin) + line);
}

/** The cells of one row of a panel. Row 1 is just above zero, and row -1 just below. */
function chartRow({ highs, lows }: Panel, { step }: Rise, row: number): string {
  const cellOf = (amount: number): string => {
    const fill = Math.min(Math.abs(amount) / step - (Math.abs(row) - 1), 1);
    if (fill <= ROUNDING_ERROR) return ' ';
    if (row > 0) return EIGHTHS[Math.max(Math.round(fill * 8), 1)];
    return '▔▀█'[Math.round(fill * 2)];
  };
  return Array.from(row > 0 ? highs : lows, cellOf).join('');
}

/** A panel for each chart and group. Each row is one step, and is named for its far edge. */
function* amountLines(picture: AmountPicture, extent: Pair, width: number): Generator<string> {
  const charts = picture.charts.map((chart) => {
    const rise = riseOf(chart, CHART_ROWS);
    const rows = Array.from({ length: rise.above + rise.below + 1 }, (_, i) => rise.above - i)
      .filter((row) => row !== 0)
      .map((row) => ({ row, name: shortened(amountText(chart, row * rise.step), width / 2 - 2) }));
    return { chart, rise, rows };
  });
  const nameWidth = Math.max(...charts.flatMap(({ rows }) => rows.map(({ name }) => name.length)));
  const margin = nameWidth + 2;
  const columns = width - margin;
  let isCrowded = false;
  for (const { chart, rise, rows } of charts) {
    for (const [group, panel] of panelsOf(chart, { extent, columns, keptBars: 0 })) {
      isCrowded ||= panel.isCrowded;
      yield shortened(headingOf(chart, group), width);
      for (const { row, name } of rows)
        yield `${name.padStart(nameWidth)} │${chartRow(panel, rise, row)}`.trimEnd();
    }
  }
  yield* axisLines(picture, extent, margin, columns);
  const remark = isCrowded ? 'each column shows its tallest bar'.split(' ') : [];
  yield* wrapped(remark, ' ', columns).map((line) => ' '.repeat(margin) + line);
}

/** A picture as lines of text, `width` columns wide. */
export function timelineLines(picture: Picture, width: number): Iterable<string> {
  const extent = extentOf(picture);
  if (!extent) return [];
  return 'charts' in picture
    ? amountLines(picture, extent, width)
    : spanLines(picture, extent, width);
}
