import { SpanwiseError } from '@spanwise/range-core';
import { messageIn, wordedError } from '@spanwise/range-core/internal/checks';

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

/** The properties that bear on time or name an event, and those that give a file its structure. */
const WANTED = [
  ...['BEGIN', 'END', 'DTSTART', 'DTEND', 'DURATION', 'UID', 'SUMMARY', 'STATUS', 'TRANSP'],
  ...['SEQUENCE', 'DTSTAMP', 'LAST-MODIFIED', 'RRULE', 'EXRULE', 'RDATE', 'EXDATE'],
  ...['RECURRENCE-ID', 'FREEBUSY', 'TZID', 'TZOFFSETFROM', 'TZOFFSETTO', 'X-WR-TIMEZONE'],
];

// Giving back these very strings makes each later comparison of a name one of pointers.
const NAMES = /* @__PURE__ */ new Map(WANTED.map((name) => [name, name]));
const NAME = /[\w.-]+[;:]/y;

/** The name of a wanted property, nothing for another, and the empty text for what is no property. */
function nameOf(text: string): string | undefined {
  NAME.lastIndex = 0;
  if (!NAME.test(text)) return text.trim() === '' ? undefined : '';
  const written = text.slice(0, NAME.lastIndex - 1);
  return NAMES.get(written) ?? NAMES.get(written.toUpperCase());
}

const CR = 13;
const SPACE = 32;
const TAB = 9;
const BYTE_ORDER_MARK = 0xfeff;

function addLine(lines: Line[], text: string, number: number, position: number): void {
  const name = nameOf(text);
  if (name === undefined || (name === '' && lines.at(-1)?.name === '')) return;
  lines.push({ name, text, number, position });
}

/** The lines of a file that are wanted properties, and the first of each run that are no property. */
export function linesOf(file: string): Line[] {
  const lines: Line[] = [];
  const lineBreak = file.includes('\n') ? '\n' : '\r';
  let text = '';
  let number = 1;
  let position = 0;
  for (let begin = 0, count = 1; begin < file.length; count++) {
    const found = file.indexOf(lineBreak, begin);
    const next = found < 0 ? file.length : found;
    let end = next;
    while (end > begin && file.charCodeAt(end - 1) === CR) end--;
    const first = file.charCodeAt(begin);
    if (first === SPACE || first === TAB) {
      text += file.slice(begin + 1, end);
    } else if (end > begin) {
      addLine(lines, text, number, position);
      // The mark also stands before each further file that was joined to the first.
      text = file.slice(first === BYTE_ORDER_MARK ? begin + 1 : begin, end);
      number = count;
      position = begin;
    }
    begin = next + 1;
  }
  addLine(lines, text, number, position);
  return lines;
}

// The fault in a zone's definition keeps its own line, though an event's line led to it.
const located = /* @__PURE__ */ new WeakSet<SpanwiseError>();

function onLine(error: unknown, { number, position }: Line): unknown {
  if (!(error instanceof SpanwiseError) || located.has(error)) return error;
  const withLine = wordedError(
    { ...error, position },
    (style) => `${messageIn(style, error)} on line ${number}`,
  );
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
