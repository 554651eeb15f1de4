import { refuse } from '@spanwise/range-core/internal/checks';
import { ABOVE, BELOW, sideOfBracket } from '@spanwise/range-core/internal/model';
import { middleOf, type CustomNotation } from './notation.js';
import { scanUntil, type Place } from './scan.js';

/** Where the two ends of a range stand in its text, and their sides. */
export interface Layout {
  readonly begin: Place;
  readonly end: Place;
  readonly beginSide: number;
  readonly endSide: number;
}

/** Finds the layout of the text between two places, or `undefined` if it is in another notation. */
export type LayoutReader = (text: string, from: number, to: number) => Layout | undefined;

const SHAPES = [
  { beginSide: BELOW, endSide: BELOW },
  { beginSide: BELOW, endSide: ABOVE },
  { beginSide: ABOVE, endSide: BELOW },
  { beginSide: ABOVE, endSide: ABOVE },
];

/** Whether a character is `,`, `)` or `]`. */
function isPunctuation(_: number, code: number): boolean {
  return code === 44 || code === 41 || code === 93;
}

/** The layout of `[1, 5)`. */
export function readBrackets(text: string, from: number, to: number): Layout | undefined {
  if (from === to || (text[from] !== '[' && text[from] !== '(')) return undefined;
  const comma = scanUntil(text, from + 1, to, isPunctuation);
  if (comma === to || text[comma] !== ',') refuse('INVALID_TEXT', 'a comma', text, comma);
  const close = scanUntil(text, comma + 1, to, isPunctuation);
  if (close === to || text[close] === ',') refuse('INVALID_TEXT', ') or ]', text, close);
  if (close < to - 1) refuse('INVALID_TEXT', 'the end of the range', text, close + 1);
  return {
    begin: [from + 1, comma],
    end: [comma + 1, close],
    beginSide: sideOfBracket(text[from]),
    endSide: sideOfBracket(text[close]),
  };
}

/** Matches these strings in turn, with any white space among them. */
function patternOf(parts: readonly string[]): RegExp {
  const words = parts.join(' ').match(/\S+/g);
  const source = words?.map((word) => word.replace(/\W/g, '\\$&')).join('\\s*');
  return new RegExp(source ?? '\\s', 'y');
}

/** The reader of a notation that has no brackets. */
export function layoutReaderOf(notation: CustomNotation): LayoutReader {
  const prefix = notation.prefix.trim();
  const suffix = notation.suffix.trim();
  const patterns = SHAPES.map((shape) =>
    patternOf(middleOf(notation, shape.beginSide, shape.endSide)),
  );
  if (new Set(patterns.map(String)).size < SHAPES.length || !notation.separator) {
    const expected = 'a notation with a separator that tells included from excluded ends';
    refuse('AMBIGUOUS', expected, notation);
  }
  return (text, from, to) => {
    if (!text.startsWith(prefix, from) || !text.endsWith(suffix, to)) return undefined;
    const start = from + prefix.length;
    const stop = to - suffix.length;
    const endsOfMatches = (at: number): number[] =>
      patterns.map((pattern) => {
        pattern.lastIndex = at;
        return pattern.test(text) ? pattern.lastIndex : 0;
      });
    const middle = scanUntil(text, start, stop, (at) => endsOfMatches(at).some((end) => end > 0));
    if (middle >= stop) return undefined;
    // The longest match counts: `...` is not `..` followed by a point.
    const ends = endsOfMatches(middle);
    const after = Math.max(...ends);
    return { begin: [start, middle], end: [after, stop], ...SHAPES[ends.indexOf(after)] };
  };
}
