import { filling, printable, terminalWidth, widthOf } from './terminal.js';

/** A span to draw. */
export interface Bar {
  /** The name of its line. */
  readonly group: string;
  /** What decides its shade. */
  readonly label?: string;
  readonly begin: number;
  readonly end: number;
}

/** Bars on an axis. */
export interface Timeline {
  readonly bars: Iterable<Bar>;
  /** The labels, the darkest first. */
  readonly labels?: readonly string[];
  /** A place on the axis as text. */
  readonly tick: (at: number) => string;
}

const SHADES = '█▓▒░#*+=%@ABCDEFGHIJKLMNOPQRSTUVWXYZ';

function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const characters = [...text].slice(0, width);
  while (widthOf(characters.join('')) >= width) characters.pop();
  return `${characters.join('')}…`;
}

/** Pieces joined into lines no wider than `width`. */
function wrapped(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces.map((each) => shortened(each, width))) {
    const joined = `${lines.at(-1)}  ${piece}`;
    if (lines.length && widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

function axisLines(first: string, middle: string, last: string, cells: number): string[] {
  const half = Math.floor(cells / 2);
  const middleAt = half - Math.floor(middle.length / 2);
  const hasMiddle =
    middleAt > first.length + 1 && middleAt + middle.length + 1 < cells - last.length;
  const rule = `├${'─'.repeat(half - 1)}${hasMiddle ? '┬' : '─'}${'─'.repeat(cells - half - 2)}┤`;
  const left = hasMiddle ? first.padEnd(middleAt) + middle : first;
  if (left.length + last.length < cells) return [rule, left + last.padStart(cells - left.length)];
  return [rule, shortened(first, cells), shortened(last, cells).padStart(cells)];
}

/** Draws a line for each group. A cell takes the shade of the label that fills most of it. */
export function* timelineLines({ bars, labels = [], tick }: Timeline): Generator<string> {
  let [min, max] = [Infinity, -Infinity];
  const lanes = new Map<string, Bar[]>();
  for (const bar of bars) {
    // An endless bar runs to the edge of what the others show.
    for (const at of [bar.begin, bar.end])
      if (isFinite(at)) [min, max] = [Math.min(min, at), Math.max(max, at)];
    if (!lanes.has(bar.group)) lanes.set(bar.group, []);
    lanes.get(bar.group)?.push(bar);
  }
  if (min > max) return;

  const width = terminalWidth();
  const names = [...lanes.keys()].map((name) => shortened(printable(name), Math.floor(width / 4)));
  const margin = names.reduce((widest, name) => Math.max(widest, name ? widthOf(name) + 2 : 0), 0);
  const cells = width - margin;
  const placeOf = (at: number): number =>
    Math.min(Math.max(((at - min) * cells) / (max - min || 1), 0), cells);
  const shadeOf = (label: string | undefined): string =>
    SHADES[Math.max(labels.indexOf(label ?? ''), 0)] ?? '?';

  for (const [i, lane] of [...lanes.values()].entries()) {
    const shares = Array.from({ length: cells }, () => new Map<string, number>());
    for (const { begin, end, label } of lane) {
      const [from, to, shade] = [placeOf(begin), placeOf(end), shadeOf(label)];
      for (let cell = Math.floor(from); cell < to; cell++) {
        shares[cell].set(
          shade,
          (shares[cell].get(shade) ?? 0) + Math.min(to, cell + 1) - Math.max(from, cell),
        );
      }
    }
    yield (
      names[i] +
      filling(names[i], margin) +
      shares.map((share) => [...share].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '·').join('')
    );
  }
  for (const line of axisLines(tick(min), tick((min + max) / 2), tick(max), cells))
    yield ' '.repeat(margin) + line;
  yield* wrapped(
    labels.map((label) => `${shadeOf(label)} ${printable(label)}`),
    width,
  );
}
