import { SpanwiseError } from '@spanwise/range-core';

/** A content line, unfolded. */
export interface Line {
  /** The name of its property, in capitals. It is empty if the line is no property. */
  readonly name: string;
  readonly text: string;
  /** The line of the file on which it begins, from 1. */
  readonly number: number;
  /** Where it begins in the file: an index from 0. */
  readonly position: number;
}

// A byte-order mark also stands before each further file that was joined to the first.
const NAME = /^\uFEFF?([\w.-]+)[;:]/;

function nameOf(text: string): string {
  return NAME.exec(text)?.[1].toUpperCase() ?? '';
}

/** Calls `visit` with each line of a file that is not blank. */
export function forEachLine(file: string, visit: (line: Line) => void): void {
  const lineBreak = file.includes('\n') ? '\n' : '\r';
  let text = '';
  let number = 1;
  let position = 0;
  const flush = (): void => {
    const name = nameOf(text);
    if (name !== '' || text.trim() !== '') visit({ name, text, number, position });
  };
  for (let begin = 0, count = 1; begin < file.length; count++) {
    const found = file.indexOf(lineBreak, begin);
    const next = found < 0 ? file.length : found;
    let end = next;
    while (end > begin && file[end - 1] === '\r') end--;
    if (file[begin] === ' ' || file[begin] === '\t') {
      text += file.slice(begin + 1, end);
    } else if (end > begin) {
      flush();
      text = file.slice(begin, end);
      number = count;
      position = begin;
    }
    begin = next + 1;
  }
  flush();
}

// The fault in a zone's definition keeps its own line, though an event's line led to it.
const located = /* @__PURE__ */ new WeakSet<SpanwiseError>();

function onLine(error: unknown, { number, position }: Line): unknown {
  if (!(error instanceof SpanwiseError) || located.has(error)) return error;
  const withLine = new SpanwiseError(error.code, `${error.message} on line ${number}`, position);
  located.add(withLine);
  return withLine;
}

/** What `read` makes of a line. A refusal names the line. */
export function readLine<R>(line: Line, read: (line: Line) => R): R {
  try {
    return read(line);
  } catch (error) {
    throw onLine(error, line);
  }
}
