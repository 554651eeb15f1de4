import { isRecord } from '@spanwise/range-core/internal/checks';
import { InputError } from '../../../run/errors.js';
import type { SourceRequest } from '../source.js';
import { cellOf, Flattener, parsed } from './flatten.js';
import { keysOf, pathText, type Path } from './paths.js';
import { Scanner, type Item, type Visitor } from './scanner.js';

/** Something in a file that might be its rows. */
interface Candidate {
  readonly keys: readonly string[];
  readonly rows: unknown[];
  /** Worked out when it is needed, and again after another row. */
  score?: number;
}

const USUAL_LISTS =
  /^(?:items|data|results?|rows|records|events|entries|values?|busy|slots|intervals|bookings|sessions)$/i;
const SURVEYED_ROWS = 20;
const MAX_LISTS = 1000;
const MAX_FIELDS = 1000;
const TIME_LIKE = /\d[-/.]\d\d?[-/.]\d|\d:\d\d/;

const isUsual = ({ keys }: Candidate): boolean => USUAL_LISTS.test(keys.at(-1) ?? '');

/**
 * How well some rows suit the command. Each column that it needs counts 1, and times in the values
 * count a half, which decides where the keys say nothing.
 */
export function scoreOf(rows: readonly unknown[], { fitOf }: SourceRequest): number {
  const flattener = new Flattener();
  const cells = rows.map((row) =>
    isRecord(row) ? flattener.cellsOf(row) : Array.isArray(row) ? row.map(cellOf) : [],
  );
  const hasTimes = cells.some((row) => row.some((cell) => TIME_LIKE.test(cell)));
  // A list of arrays has its header as the first of them.
  const header = flattener.headers.length ? flattener.headers : cells.at(0);
  return (header?.length ? fitOf([header]) : 0) + (hasTimes ? 0.5 : 0);
}

/** Looks through the beginning of a file of JSON objects for the list that holds its rows. */
export class Survey implements Visitor {
  readonly #request: SourceRequest;
  readonly #scanner = new Scanner(this);
  readonly #lists = new Map<string, Candidate>();
  /** The plain values of the first top-level object, by their paths. */
  readonly #fields = new Map<string, unknown>();
  #list: Candidate | undefined;
  #topValues = 0;
  #isBroken = false;
  /** How many values are in a numbered place right below a key, and how many are elsewhere. */
  #numbered = 0;
  readonly #columns = new Set<unknown>();
  #unnumbered = 0;

  constructor(request: SourceRequest) {
    this.#request = request;
  }

  feed(chunk: string): void {
    try {
      if (!this.#isBroken) this.#scanner.feed(chunk);
    } catch (error) {
      // The fault is met again, and reported, when the rows are read.
      if (!(error instanceof InputError)) throw error;
      this.#isBroken = true;
    }
  }

  /** Whether more of the file is unlikely to change the choice. */
  get isDone(): boolean {
    return this.#isBroken || this.#topValues > 1 || (this.#best()?.score ?? 0) >= 2;
  }

  /** Whether the file is one object with a column under each key, as pandas writes by default. */
  get hasColumns(): boolean {
    const isAlone = this.#topValues === 1 && !this.#lists.size;
    return isAlone && !this.#unnumbered && this.#numbered > this.#columns.size;
  }

  /** The paths of the lists in a file that is one object. */
  get listsOfLoneObject(): string[] {
    return this.#topValues === 1 ? [...this.#lists.keys()] : [];
  }

  /** The keys that lead to the list of rows; `undefined` if the top-level objects are the rows. */
  choice(): readonly string[] | undefined {
    const best = this.#best();
    if (!best) return undefined;
    const own = scoreOf([Object.fromEntries(this.#fields)], this.#request);
    const { list, score } = best;
    const isPage = isUsual(list) || !this.#fields.size;
    const isSeveral = this.#topValues > 1;
    const times = [...this.#fields.values()].filter((value) => TIME_LIKE.test(cellOf(value)));
    const [ownFit, listFit] = [own, score].map(Math.floor);
    let isRow: boolean;
    if (!own) isRow = isSeveral && !score && !isPage;
    else if (isSeveral)
      isRow = own >= score || (ownFit >= 2 && ownFit === listFit) || (times.length > 1 && !isPage);
    // The times of a lone object around a list are mostly those that were asked for.
    else if (isPage) isRow = list.rows.length > 0 && !score && ownFit >= 2;
    else isRow = !score || ownFit > listFit;
    return isRow ? undefined : list.keys;
  }

  opens(path: Path, kind: 'array' | 'object', first: string): boolean {
    if (!path.length) this.#topValues++;
    if (kind === 'object' || !'{[]'.includes(first)) return false;
    const name = pathText(path);
    this.#list = this.#lists.get(name) ?? { keys: keysOf(path), rows: [] };
    if (this.#lists.size < MAX_LISTS) this.#lists.set(name, this.#list);
    return true;
  }

  row({ text }: Item): void {
    if (!this.#list || this.#list.rows.length >= SURVEYED_ROWS) return;
    this.#list.rows.push(parsed(text));
    this.#list.score = undefined;
  }

  value(path: Path, text: string): void {
    if (path.length === 2 && /^\d+$/.test(String(path[1]))) {
      this.#numbered++;
      this.#columns.add(path[0]);
    } else {
      this.#unnumbered++;
    }
    if (this.#topValues === 1 && this.#fields.size < MAX_FIELDS)
      this.#fields.set(pathText(path), parsed(text));
  }

  #best(): { list: Candidate; score: number } | undefined {
    const scored = Array.from(this.#lists.values(), (list) => ({
      list,
      score: (list.score ??= scoreOf(list.rows, this.#request)),
    }));
    const rank = ({ list }: (typeof scored)[number]): number =>
      (isUsual(list) ? 2 : 0) + (list.rows.length ? 1 : 0);
    return scored.sort((a, b) => b.score - a.score || rank(b) - rank(a)).at(0);
  }
}
