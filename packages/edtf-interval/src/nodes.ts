/**
 * Where a value keeps its node, for every copy of the package. It is no symbol, because test runners
 * do not compare what a symbol keeps.
 */
export const NODE = 'spanwise.edtf.2';

/** A conformance level of EDTF. */
export type EdtfLevel = 0 | 1 | 2;

interface Common {
  /** Today's spelling, as it was written. */
  readonly text: string;
  readonly level: EdtfLevel;
  /** The day numbers of the earliest and the latest day; infinite where open or unknown. */
  readonly first: number;
  readonly last: number;
}

/** The digits of a date as written, `X` included. A part that is left out is empty. */
export interface Digits {
  /** With its sign; an exponent is multiplied out. */
  readonly year: string;
  /** Or the code of a season. */
  readonly month: string;
  readonly day: string;
}

/** A date, a date with a time, or a season. */
export interface DateNode extends Common, Digits {
  readonly kind: 'date' | 'dateTime' | 'season';
  /** The bits of `qualifiers.ts`. */
  readonly qualifiers: number;
  /** The count of significant digits of the year, or 0. */
  readonly significant: number;
}

/** An end of an interval. */
export type EndNode = DateNode | 'open' | 'unknown';

/** An interval. */
export interface IntervalNode extends Common {
  readonly kind: 'interval';
  readonly from: EndNode;
  readonly to: EndNode;
}

/** One of some dates, or all of them. A range of dates is an `IntervalNode`. */
export interface SetNode extends Common {
  readonly kind: 'set' | 'list';
  readonly members: readonly (DateNode | IntervalNode)[];
}

/** What the parser makes of EDTF text. The public classes are views of these. */
export type Node = DateNode | IntervalNode | SetNode;

/** The interval between two ends. */
export function intervalNode(
  text: string,
  level: number,
  from: EndNode,
  to: EndNode,
): IntervalNode {
  const first = typeof from === 'string' ? -Infinity : from.first;
  const last = typeof to === 'string' ? Infinity : to.last;
  return { kind: 'interval', text, level: level as EdtfLevel, first, last, from, to };
}

/** The end that gives an interval its precision: the start, unless that is open or unknown. */
export function knownEndOf({ from, to }: IntervalNode): DateNode {
  return (typeof from === 'string' ? to : from) as DateNode;
}

/** The time of a date with a time, with any offset; `''` for any other node. */
export function timeOf({ kind, text }: Node): string {
  return kind === 'dateTime' ? text.split('T')[1] : '';
}
