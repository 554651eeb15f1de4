import { refuse } from '@spanwise/range-core/internal/checks';
import { forEachLine, readLine, type Line } from './lines.js';

/** What lies between a `BEGIN` and its `END`, or a run of lines that belong to nothing. */
export interface Component {
  /** In capitals. It is empty for lines that belong to nothing. */
  readonly name: string;
  readonly begin: Line;
  /** Those of its properties that bear on time or name it. */
  readonly lines: Line[];
  readonly children: Component[];
  /** The first break in its structure. */
  fault: { readonly expected: string; readonly line: Line } | undefined;
}

const KEPT = /* @__PURE__ */ new Set([
  ...['DTSTART', 'DTEND', 'DURATION', 'RRULE', 'EXRULE', 'RDATE', 'EXDATE', 'RECURRENCE-ID'],
  ...['UID', 'SUMMARY', 'STATUS', 'TRANSP', 'SEQUENCE', 'DTSTAMP', 'LAST-MODIFIED', 'FREEBUSY'],
  ...['TZID', 'TZOFFSETFROM', 'TZOFFSETTO', 'X-WR-TIMEZONE'],
]);

/** These lie directly in a calendar, so one that begins shows that the last has no `END`. */
const IN_CALENDAR = ['VEVENT', 'VFREEBUSY', 'VTIMEZONE', 'VTODO', 'VJOURNAL'];

const MAX_DEPTH = 20;

function componentAt(name: string, begin: Line): Component {
  return { name, begin, lines: [], children: [], fault: undefined };
}

/** Builds the tree of a file. A fault stays with one component, so that the others can be read. */
class Splitter {
  readonly outermost: Component[] = [];
  readonly #open: Component[] = [];

  take(line: Line): void {
    if (line.name === 'BEGIN') this.#begin(line);
    else if (this.#open.length === 0) this.#fault('BEGIN:VCALENDAR', line);
    else if (line.name === 'END') this.#end(line);
    else if (line.name === '') this.#fault('a property such as NAME:value', line);
    else if (KEPT.has(line.name)) this.#open[this.#open.length - 1].lines.push(line);
  }

  /** Closes all but `depth` components, whose `END` is missing. */
  closeDownTo(depth: number): void {
    while (this.#open.length > depth) {
      const { name, begin } = this.#open[this.#open.length - 1];
      this.#fault(`an END:${name} for each BEGIN`, begin);
      this.#open.pop();
    }
  }

  #begin(line: Line): void {
    const name = componentNameIn(line);
    if (name === 'VCALENDAR') this.closeDownTo(0);
    else if (this.#open.length === 0) return this.#fault('BEGIN:VCALENDAR', line);
    else if (IN_CALENDAR.includes(name)) this.closeDownTo(1);
    if (!/^[\w-]+$/.test(name)) return this.#fault('the name of a component', line);
    if (this.#open.length === MAX_DEPTH) return this.#fault(`at most ${MAX_DEPTH} levels`, line);
    const component = componentAt(name, line);
    (this.#open.at(-1)?.children ?? this.outermost).push(component);
    this.#open.push(component);
  }

  #end(line: Line): void {
    const name = componentNameIn(line);
    const depth = this.#open.findLastIndex((component) => component.name === name);
    if (depth < 0) return this.#fault('a BEGIN for each END', line);
    this.closeDownTo(depth + 1);
    this.#open.pop();
  }

  #fault(expected: string, line: Line): void {
    const owner = this.#open.at(1);
    if (owner) {
      owner.fault ??= { expected, line };
      return;
    }
    const siblings = this.#open.at(0)?.children ?? this.outermost;
    if (siblings.at(-1)?.fault?.expected === expected) return;
    siblings.push({ ...componentAt('', line), fault: { expected, line } });
  }
}

function componentNameIn({ text }: Line): string {
  return text
    .slice(text.indexOf(':') + 1)
    .trim()
    .toUpperCase();
}

/** The calendars of a file, and the lines between them that belong to none. */
export function splitComponents(file: string): Component[] {
  const splitter = new Splitter();
  forEachLine(file, (line) => splitter.take(line));
  splitter.closeDownTo(0);
  return splitter.outermost;
}

/** Refuses a component whose structure is broken. */
export function expectWhole({ fault }: Component): void {
  if (fault) readLine(fault.line, ({ text }) => refuse('INVALID_TEXT', fault.expected, text));
}

/** The first line of a property. */
export function firstLine(component: Component, name: string): Line | undefined {
  return component.lines.find((line) => line.name === name);
}

/** What `read` makes of a property that may stand once, or more often with one value. */
export function readOne<R>(
  component: Component,
  name: string,
  read: (line: Line) => R,
): R | undefined {
  let first: Line | undefined;
  for (const line of component.lines) {
    if (line.name !== name) continue;
    first ??= line;
    if (line.text !== first.text)
      readLine(line, ({ text }) => refuse('AMBIGUOUS', `only one ${name}`, text));
  }
  return first && readLine(first, read);
}

/** What `read` makes of a property that must stand once. */
export function readRequired<R>(component: Component, name: string, read: (line: Line) => R): R {
  return (
    readOne(component, name, read) ??
    readLine(component.begin, ({ text }) => refuse('INVALID_TEXT', `a ${name} after it`, text))
  );
}

/** All that `read` makes of the lines of a property that may stand any number of times. */
export function readAll<R>(component: Component, name: string, read: (line: Line) => R[]): R[] {
  const all: R[] = [];
  for (const line of component.lines) {
    if (line.name !== name) continue;
    for (const item of readLine(line, read)) all.push(item);
  }
  return all;
}
