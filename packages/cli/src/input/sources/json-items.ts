import { InputError } from '../../run/errors.js';
import { MAX_ROW } from './source.js';

/** The text of one row of a JSON file, and the line on which it starts. */
export interface Item {
  readonly text: string;
  readonly line: number;
}

/** Where the rows of a JSON file are. */
export type JsonLayout =
  | { readonly kind: 'lines' }
  /** Values one after another, each on any number of lines, as `jq` prints them. */
  | { readonly kind: 'values' }
  | { readonly kind: 'array' }
  /** An array inside an object. `key` is as it is written, with its quotes. */
  | { readonly kind: 'member'; readonly key: string };

function expectShort(text: string, line: number): void {
  if (text.length > MAX_ROW)
    throw new InputError(`line ${line}: the row is longer than ${MAX_ROW} characters`);
}

async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<Item[]> {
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

/** Where the object or array that opens at `start` ends; -1 if the text ends first. */
function endOfValue(text: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (character === '"') isInString = !isInString;
    else if (isInString) i += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return i + 1;
  }
  return -1;
}

/** Finds where each row begins and ends, so that a file of any size is parsed a row at a time. */
class ItemScanner {
  readonly #layout: JsonLayout;
  #isInList: boolean;
  #rest = '';
  #line = 1;

  constructor(layout: JsonLayout) {
    this.#layout = layout;
    this.#isInList = layout.kind === 'values';
  }

  feed(chunk: string): Item[] {
    const text = this.#rest + chunk;
    const items: Item[] = [];
    let at = 0;
    while (at < text.length) {
      const next = this.#isInList ? this.#stepInList(text, at, items) : this.#stepOutside(text, at);
      if (next < 0) break;
      for (; at < next; at++) if (text[at] === '\n') this.#line++;
    }
    this.#rest = text.slice(at);
    expectShort(this.#rest, this.#line);
    return items;
  }

  finish(): void {
    const isOpen = this.#layout.kind === 'values' ? this.#rest !== '' : this.#isInList;
    if (isOpen) throw new InputError(`line ${this.#line}: the JSON is cut short`);
  }

  /** Each step gives the place to go on from, or -1 to wait for more text. */
  #stepInList(text: string, at: number, items: Item[]): number {
    const character = text[at];
    if (' \n\t,'.includes(character)) return at + 1;
    if (character === ']' && this.#layout.kind !== 'values') {
      this.#isInList = false;
      return at + 1;
    }
    if (character !== '{' && character !== '[')
      throw new InputError(`line ${this.#line}: a row of JSON must be an object or an array`);
    const end = endOfValue(text, at);
    if (end >= 0) items.push({ text: text.slice(at, end), line: this.#line });
    return end;
  }

  /** Another list may follow the first, as when the pages of an API are joined. */
  #stepOutside(text: string, at: number): number {
    if (this.#layout.kind === 'member') {
      const { key } = this.#layout;
      if (text[at] !== '"') return at + 1;
      const ahead = text.slice(at, at + key.length + 64);
      const opening = ahead.startsWith(key) && /^\s*:\s*\[/.exec(ahead.slice(key.length));
      if (!opening) return at + ahead.length === text.length ? -1 : at + 1;
      this.#isInList = true;
      return at + key.length + opening[0].length;
    }
    if (text[at] === '[') this.#isInList = true;
    else if (text[at].trim()) throw new InputError(`line ${this.#line}: text follows the JSON`);
    return at + 1;
  }
}

/** The rows of a JSON file, some for each chunk of its text. */
export async function* itemsOf(
  text: AsyncIterable<string>,
  layout: JsonLayout,
): AsyncGenerator<Item[]> {
  if (layout.kind === 'lines') {
    yield* linesOf(text);
    return;
  }
  const scanner = new ItemScanner(layout);
  for await (const chunk of text) yield scanner.feed(chunk);
  // The scanner looks ahead for a key, so blanks push the last of the text through it.
  if (layout.kind === 'member') yield scanner.feed(' '.repeat(layout.key.length + 65));
  scanner.finish();
}
