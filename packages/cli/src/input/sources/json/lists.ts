import { cellOf, parsed } from './flatten.js';
import { keysOf, matchPath, pathText, TOP, type Path } from './paths.js';
import type { Item, Visitor } from './scanner.js';

/** A row, with the columns that it takes from where it was found. */
export interface PlacedItem extends Item {
  /** What the stars of `--list` stood for. */
  readonly key?: string;
  /** The plain values of the item, or the top-level object, that has its list. */
  readonly parent?: ReadonlyMap<string, string>;
}

/** Which values of a file hold its rows. */
export type Wanted =
  /** What `--list` names. */
  | { readonly pattern: string; readonly like?: undefined }
  /** The list at these keys, and those of the same name beside it. */
  | { readonly pattern?: undefined; readonly like: readonly string[] };

const MAX_LISTS = 1000;
const MAX_FIELDS = 1000;
/** Rows wait for the values that follow their list in its parent, but no more than these. */
const MAX_HELD = 10_000;

/** Collects the rows of the wanted lists, and the paths of all lists. */
export class ListVisitor implements Visitor {
  /** The keys of each list that is read, by its path. */
  readonly read = new Map<string, string[]>();
  /** The paths of the other lists that have rows. */
  readonly unread = new Set<string>();
  /** How many top-level values have none of the lists. */
  withoutList = 0;
  readonly #wanted: Wanted;
  /** The objects that are open and may be parents, the innermost last. */
  readonly #parents: { depth: number; fields: Map<string, string> }[] = [];
  #items: PlacedItem[] = [];
  #ready = 0;
  #hasList = false;
  #key: string | undefined;

  constructor(wanted: Wanted) {
    this.#wanted = wanted;
  }

  /** Hands over the rows that are complete. */
  take(): PlacedItem[] {
    if (!this.#parents.length || this.#items.length > MAX_HELD) this.#ready = this.#items.length;
    const items = this.#items.slice(0, this.#ready);
    this.#items = this.#items.slice(this.#ready);
    this.#ready = 0;
    return items;
  }

  opens(path: Path, kind: 'array' | 'object', first: string): boolean {
    const isWanted = this.#isWanted(path, kind, first);
    if (!path.length) this.#hasList = false;
    if (isWanted) {
      this.#hasList = true;
      if (this.read.size < MAX_LISTS) this.read.set(pathText(path), keysOf(path));
    } else if (kind === 'array') {
      if (first === '{' && this.unread.size < MAX_LISTS) this.unread.add(pathText(path));
    } else if (this.#wanted.pattern !== undefined && typeof path.at(-1) !== 'string') {
      this.#parents.push({ depth: path.length, fields: new Map() });
    }
    return isWanted;
  }

  row({ text, line }: Item): void {
    this.#items.push({ text, line, key: this.#key, parent: this.#parents.at(-1)?.fields });
  }

  value(path: Path, text: string): void {
    const parent = this.#parents.at(-1);
    if (parent && path.length === parent.depth + 1 && parent.fields.size < MAX_FIELDS)
      parent.fields.set(`parent.${path[parent.depth]}`, cellOf(parsed(text)));
  }

  closes(path: Path): void {
    if (!path.length && !this.#hasList) this.withoutList++;
    if (this.#parents.at(-1)?.depth !== path.length) return;
    if (this.#parents.pop()?.fields === this.#items.at(-1)?.parent)
      this.#ready = this.#items.length;
  }

  #isWanted(path: Path, kind: 'array' | 'object', first: string): boolean {
    const { pattern, like } = this.#wanted;
    if (like) {
      const keys = keysOf(path);
      const isAlike = keys.length === like.length && keys.at(-1) === like.at(-1);
      return isAlike && kind === 'array' && '{[]'.includes(first);
    }
    const stars = matchPath(pattern === TOP ? '' : pattern, path);
    this.#key = stars?.length ? stars.join('.') : undefined;
    return stars !== undefined;
  }
}
