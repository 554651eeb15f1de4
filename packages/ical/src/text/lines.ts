import { SpanwiseError } from '@spanwise/range-core';
import { messageIn, wordedError } from '@spanwise/range-core/internal/checks';
import { continuationOf, isWrittenAsProperty } from './broken-lines.js';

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
const ESSENTIAL = [
  ...['BEGIN', 'END', 'DTSTART', 'DTEND', 'DURATION', 'UID', 'SUMMARY', 'STATUS', 'TRANSP'],
  ...['SEQUENCE', 'DTSTAMP', 'LAST-MODIFIED', 'RRULE', 'EXRULE', 'RDATE', 'EXDATE'],
  ...['RECURRENCE-ID', 'FREEBUSY', 'TZID', 'TZOFFSETFROM', 'TZOFFSETTO', 'X-WR-TIMEZONE'],
  ...['X-MICROSOFT-CDO-BUSYSTATUS', 'X-MICROSOFT-MSNCALENDAR-BUSYSTATUS'],
];

// Giving back these very strings makes each later comparison of a name one of pointers.
const NAMES = /* @__PURE__ */ new Map(ESSENTIAL.map((name) => [name, name]));
const NAME = /[\w.-]+[;:]/y;

/** The name of a property as it was written, or the empty text for a line that is no property. */
function writtenNameOf(text: string): string {
  NAME.lastIndex = 0;
  return NAME.test(text) ? text.slice(0, NAME.lastIndex - 1) : '';
}

/** Whether a property is needed to place the events of a file in time. */
export function isEssential(name: string): boolean {
  return NAMES.has(name);
}

/** Gathers the wanted lines, and joins a property that was broken over several. */
class LineList {
  readonly lines: Line[] = [];
  readonly #isWanted: (name: string) => boolean;
  /** The name of the last property as it was written, and whether it is the last of `lines`. */
  #lastName = '';
  #isLastKept = false;

  constructor(isWanted: (name: string) => boolean) {
    this.#isWanted = isWanted;
  }

  /** Adds an unfolded line, which follows so many line breaks. */
  add(text: string, number: number, position: number, breaks: number): void {
    const { lines } = this;
    const written = writtenNameOf(text);
    if (written === '' && text.trim() === '') return;
    const name = NAMES.get(written) ?? written.toUpperCase();
    const isProperty = name === written && isWrittenAsProperty(name, text);
    const rest = isProperty ? undefined : continuationOf(this.#lastName, written, text, breaks);
    if (rest !== undefined) {
      const last = this.#isLastKept ? lines.pop() : undefined;
      if (last) lines.push({ ...last, text: last.text + rest });
      return;
    }
    this.#lastName = written;
    this.#isLastKept = name === '' ? lines.at(-1)?.name !== '' : this.#isWanted(name);
    if (this.#isLastKept) lines.push({ name, text, number, position });
  }
}

const CR = 13;
const SPACE = 32;
const TAB = 9;
const BYTE_ORDER_MARK = 0xfeff;

/** The lines of a file that are wanted properties, and the first of each run that are no property. */
export function linesOf(file: string, isWanted: (name: string) => boolean): Line[] {
  const list = new LineList(isWanted);
  const lineBreak = file.includes('\n') ? '\n' : '\r';
  let text = '';
  let number = 1;
  let position = 0;
  let breaks = 0;
  for (let begin = 0, count = 1, lastFilled = 0; begin < file.length; count++) {
    const found = file.indexOf(lineBreak, begin);
    const next = found < 0 ? file.length : found;
    let end = next;
    while (end > begin && file.charCodeAt(end - 1) === CR) end--;
    const first = file.charCodeAt(begin);
    if (first === SPACE || first === TAB) {
      text += file.slice(begin + 1, end);
    } else if (end > begin) {
      list.add(text, number, position, breaks);
      // The mark also stands before each further file that was joined to the first.
      text = file.slice(first === BYTE_ORDER_MARK ? begin + 1 : begin, end);
      number = count;
      position = begin;
      breaks = count - lastFilled;
    }
    if (end > begin) lastFilled = count;
    begin = next + 1;
  }
  list.add(text, number, position, breaks);
  return list.lines;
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
