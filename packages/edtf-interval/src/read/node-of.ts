import { SpanwiseError } from '@spanwise/range-core';
import {
  attempt,
  expectArgument,
  type Expected,
  expectText,
  quote,
  refuse,
} from '@spanwise/range-core/internal/checks';
import { respell } from './draft.js';
import { NODE, type Node } from '../nodes.js';
import { STRICT, type Settings } from '../options.js';
import { readStrict } from './grammar.js';
import { respellTimes } from './iso-times.js';

const MAX_TEXT = 10_000;

/** The node of EDTF text. Draft spellings are read, or else refused with today's spelling. */
export function readNode(text: string, settings = STRICT): Node {
  expectText(text, MAX_TEXT);
  try {
    return readStrict(text, settings.level);
  } catch (error) {
    if (!(error instanceof SpanwiseError)) throw error;
    return readRespelled(text, settings, error);
  }
}

/** The second try at text that the strict grammar refused with `error`. */
function readRespelled(text: string, { level, isDraft }: Settings, error: SpanwiseError): Node {
  const today = respellTimes(respell(text));
  if (today === text) throw error;
  const fail = (expected: Expected): never =>
    refuse('INVALID_TEXT', expected, text, error.position);
  if (isDraft) {
    const node = attempt(() => readStrict(today, level));
    return (
      node ?? fail(`a draft that respells to valid EDTF of level ${level}, not to ${quote(today)},`)
    );
  }
  if (attempt(() => readStrict(today, 2)))
    fail({ option: 'draft', words: (set) => `today's spelling ${quote(today)}, or ${set(true)},` });
  throw error;
}

/** The node of an argument: an EDTF value, or strict EDTF text. */
export function nodeOf(value: unknown): Node {
  const node =
    typeof value === 'string' ? readNode(value) : (value as { [NODE]?: Node } | undefined)?.[NODE];
  expectArgument(node, 'an EDTF value or text', value);
  return node;
}
