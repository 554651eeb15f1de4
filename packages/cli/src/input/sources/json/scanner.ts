import { InputError } from '../../../run/errors.js';
import { MAX_ROW } from '../source.js';
import { parsed } from './flatten.js';
import type { Path } from './paths.js';

/** The text of one row of a JSON file, and the line on which it starts. */
export interface Item {
  readonly text: string;
  readonly line: number;
}

/** Decides which parts of a JSON file are rows, and takes them. Paths are lent, not given. */
export interface Visitor {
  /**
   * Called where an array or an object opens, outside any row. Returning true makes the items of an
   * array rows, and an object a row itself. `first` is the first character inside it.
   */
  opens(path: Path, kind: 'array' | 'object', first: string): boolean;
  row(item: Item): void;
  /** Called for each string, number or word outside the rows, with its JSON. */
  value?(path: Path, text: string): void;
  /** Called where an array or an object closes, unless it is a row. */
  closes?(path: Path): void;
}

const MAX_DEPTH = 100;
const MAX_STRING = 16 * MAX_ROW;
const WAIT = -1;
const WORD = /[^\s,:[\]{}"]+/y;
const NOT_SPACE = /\S/g;

function expectShort(text: string, line: number, most = MAX_ROW): void {
  if (text.length > most)
    throw new InputError(`line ${line}: the row is longer than ${MAX_ROW} characters`);
}

/** The rows of JSON Lines, some for each chunk. A broken line does not spoil those after it. */
export async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<Item[]> {
  let rest = '';
  let line = 1;
  for await (const chunk of text) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() as string;
    yield lines.map((each) => ({ text: each, line: line++ })).filter((item) => item.text.trim());
    expectShort(rest, line);
  }
  if (rest.trim()) yield [{ text: rest, line }];
}

/** Where the string, object or array that opens at `start` ends; `WAIT` if the text ends first. */
function endOfValue(text: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (character === '"') isInString = !isInString;
    else if (isInString) i += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
    if (!depth && !isInString) return i + 1;
  }
  return WAIT;
}

/** Finds where each row begins and ends, so that a file of any size is parsed a row at a time. */
export class Scanner {
  readonly #visitor: Visitor;
  /** For each open object its latest key, and for each open array the place of its latest item. */
  readonly #path: (string | number)[] = [];
  #expectsKey = false;
  #isInList = false;
  /** Whether the text that is left over is the beginning of a row. */
  #isInRow = false;
  #rest = '';
  #line = 1;

  constructor(visitor: Visitor) {
    this.#visitor = visitor;
  }

  feed(chunk: string): void {
    const text = this.#rest + chunk;
    let at = 0;
    while (at < text.length) {
      const next = this.#step(text, at);
      if (next === WAIT) break;
      for (; at < next; at++) if (text[at] === '\n') this.#line++;
    }
    this.#rest = text.slice(at);
    expectShort(this.#rest, this.#line, this.#isInRow ? MAX_ROW : MAX_STRING);
  }

  finish(): void {
    this.feed(' ');
    if (this.#path.length || this.#rest) throw this.#fault('the JSON is cut short');
  }

  #fault(problem: string): InputError {
    return new InputError(`line ${this.#line}: ${problem}`);
  }

  /** Each step returns the place to go on from. */
  #step(text: string, at: number): number {
    const path = this.#path;
    const character = text[at];
    if (character <= ' ' || character === ':' || character === '\ufeff') return at + 1;
    if (character === ',') {
      const last = path.at(-1);
      if (typeof last === 'number') path[path.length - 1] = last + 1;
      this.#expectsKey = typeof last === 'string';
      return at + 1;
    }
    if (character === '{' || character === '[')
      return this.#isInList ? this.#takeRow(text, at) : this.#open(text, at);
    // Another value may follow the first, as when the pages of an API are joined.
    if (!path.length) throw this.#fault('text follows the JSON');
    if (character === ']' || character === '}') {
      if ((typeof path.pop() === 'number') !== (character === ']'))
        throw this.#fault(`the JSON has a ${character} that closes nothing`);
      this.#isInList = this.#expectsKey = false;
      this.#visitor.closes?.(path);
      return at + 1;
    }
    if (this.#isInList) throw this.#fault('a row of JSON must be an object or an array');
    return this.#takeWord(text, at);
  }

  #open(text: string, at: number): number {
    NOT_SPACE.lastIndex = at + 1;
    const first = NOT_SPACE.exec(text)?.[0];
    if (first === undefined) return WAIT;
    const isArray = text[at] === '[';
    const hasRows =
      this.#isInRow || this.#visitor.opens(this.#path, isArray ? 'array' : 'object', first);
    if (hasRows && !isArray) return this.#takeRow(text, at);
    if (this.#path.push(isArray ? 0 : '') > MAX_DEPTH)
      throw this.#fault(`the JSON is nested more than ${MAX_DEPTH} deep`);
    this.#isInList = hasRows;
    this.#expectsKey = !isArray;
    return at + 1;
  }

  #takeRow(text: string, at: number): number {
    const end = endOfValue(text, at);
    this.#isInRow = end === WAIT;
    if (end !== WAIT) this.#visitor.row({ text: text.slice(at, end), line: this.#line });
    return end;
  }

  #takeWord(text: string, at: number): number {
    WORD.lastIndex = at;
    const end = text[at] === '"' ? endOfValue(text, at) : at + (WORD.exec(text)?.[0].length ?? 1);
    if (end === WAIT || end === text.length) return WAIT;
    const word = text.slice(at, end);
    if (this.#expectsKey) {
      const key = word[0] === '"' ? parsed(word) : undefined;
      if (typeof key !== 'string') throw this.#fault('a key of JSON must be text in double quotes');
      this.#path[this.#path.length - 1] = key;
    } else {
      this.#visitor.value?.(this.#path, word);
    }
    this.#expectsKey = false;
    return end;
  }
}
