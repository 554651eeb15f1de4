import { expectArgument, isRecord } from '@spanwise/range-core/internal/checks';

/**
 * A notation of your own. A range prints as `prefix`, the begin and its marker, `separator`, the
 * end's marker and the end, and `suffix`.
 */
export interface CustomNotation {
  readonly prefix: string;
  readonly beginIncluded: string;
  readonly beginExcluded: string;
  readonly separator: string;
  readonly endExcluded: string;
  readonly endIncluded: string;
  readonly suffix: string;
}

/** How a range is written: `(2, 6]`, `2<..6`, `2<x<=6`, `(2,6]`, or your own way. */
export type Notation = 'interval' | 'ruby' | 'math' | 'postgres' | CustomNotation;

/** The seven strings of a notation, in the order of `CustomNotation`. */
export type Template = readonly string[];

const PARTS = [
  'prefix',
  'beginIncluded',
  'beginExcluded',
  'separator',
  'endExcluded',
  'endIncluded',
  'suffix',
];

/** The built-in notations that have no brackets. */
export const TEMPLATES = {
  ruby: ['', '', '<', '..', '.', '', ''],
  math: ['', '<=', '<', 'x', '<', '<=', ''],
};

/** The template of a notation, checked; `undefined` for the two that use brackets. */
export function templateOf(notation: Notation = 'interval'): Template | undefined {
  if (notation === 'interval' || notation === 'postgres') return undefined;
  if (notation === 'ruby' || notation === 'math') return TEMPLATES[notation];
  const parts = PARTS.map((part) => isRecord(notation) && notation[part]);
  const isComplete = parts.every((part) => typeof part === 'string');
  expectArgument(
    isComplete,
    `interval, ruby, math, postgres, or the strings ${PARTS.join(', ')}`,
    notation,
  );
  return parts;
}

/** What a template puts between the ends, at the index `2 * beginSide + endSide`. */
export function middlesOf(template: Template): string[][] {
  return [0, 1, 2, 3].map((sides) => [
    template[1 + (sides >> 1)],
    template[3],
    template[4 + (sides & 1)],
  ]);
}
