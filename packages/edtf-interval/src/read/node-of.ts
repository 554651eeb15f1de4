import { SpanwiseError } from '@spanwise/range-core';
import {
  attempt,
  expectArgument,
  expectText,
  quote,
  refuse,
} from '@spanwise/range-core/internal/checks';
import { respell } from './draft.js';
import { NODE, type Node } from './nodes.js';
import { Scanner } from './scanner.js';

const MAX_TEXT = 10_000;

/** The node of EDTF text. Draft spellings are read, or else refused with today's spelling. */
export function readNode(text: string, level = 2, isDraft = false): Node {
  expectText(text, MAX_TEXT);
  try {
    return new Scanner(text, level).read();
  } catch (error) {
    const today = respell(text);
    if (today === text || !(error instanceof SpanwiseError)) throw error;
    const node = attempt(() => new Scanner(today, isDraft ? level : 2).read());
    if (node && isDraft) return node;
    if (node)
      refuse(
        'INVALID_TEXT',
        `today's spelling ${quote(today)}, or { draft: true },`,
        text,
        error.position,
      );
    if (isDraft)
      refuse(
        'INVALID_TEXT',
        `a draft that respells to valid EDTF of level ${level}, not to ${quote(today)},`,
        text,
        error.position,
      );
    throw error;
  }
}

/** The node of an argument: an EDTF value, or strict EDTF text. */
export function nodeOf(value: unknown): Node {
  const node =
    typeof value === 'string' ? readNode(value) : (value as { [NODE]?: Node } | undefined)?.[NODE];
  expectArgument(node, 'an EDTF value or text', value);
  return node;
}
