import { SetBuilder, type CutList } from '@spanwise/interval-set/internal';
import { expectText } from '@spanwise/range-core/internal/checks';
import { strideOf } from '@spanwise/range-core/internal/iteration';
import {
  ABOVE,
  areInOrder,
  BELOW,
  between,
  compareKeys,
  cut,
  encloses,
  isBounded,
  isEmpty,
  isInfinite,
  type Bounds,
  type Key,
} from '@spanwise/range-core/internal/model';
import { expectApart, MAX_LIST_TEXT } from '@spanwise/range-extd/internal';
import type { Item } from './item.js';
import type { ListRules } from './options.js';
import { ListReader } from './reader.js';

/** Reads a list as a set, in any domain. */
export function readList(rules: ListRules, text: string): CutList {
  expectText(text, MAX_LIST_TEXT);
  return new SetReader(rules, text).read();
}

class SetReader extends ListReader<Bounds> {
  readonly #rules: ListRules;
  readonly #set: SetBuilder;
  /** The range from `min` to `max`, if either is given. */
  readonly #allowed: Bounds | undefined;
  #previous: Item | undefined;

  constructor(rules: ListRules, text: string) {
    super(rules, text);
    const { domain, min, max } = rules;
    this.#rules = rules;
    this.#set = new SetBuilder(domain);
    this.#allowed = isInfinite(min) && isInfinite(max) ? undefined : this.#closed(min, max);
  }

  read(): CutList {
    this.readAll();
    return this.#set.build();
  }

  protected runOf(item: Item, text: string): Bounds {
    const { domain } = this.#rules;
    if (!areInOrder(domain, item.begin, item.end))
      this.refuse('REVERSED_RANGE', 'ends in ascending order');
    const begin = cut(item.begin, item.excludesBegin ? ABOVE : BELOW);
    const end = cut(item.end, item.excludesEnd ? BELOW : ABOVE);
    const bounds = this.#limited(between(domain, begin, end));
    if (domain.isReal) this.#expectEndsApart(item, text);
    return bounds;
  }

  protected add(bounds: Bounds): void {
    this.#set.addBounds(bounds);
  }

  protected addSteps(bounds: Bounds, step: number): void {
    if (!isBounded(bounds)) this.countPieces(Infinity);
    const stride = strideOf(bounds, step);
    this.countPieces(stride.count);
    for (let i = 0; i < stride.count; i++) {
      const key = stride.at(i) as Key;
      this.add(this.#closed(key, key));
    }
  }

  /** Rounding must close neither a range nor the gap after the item before. */
  #expectEndsApart(item: Item, text: string): void {
    const { domain } = this.#rules;
    const previous = this.#previous;
    this.#previous = item;
    if (!item.places) return;
    const [beginPlace, endPlace] = item.places;
    if (item.begin === item.end) expectApart(domain, text, beginPlace, endPlace);
    if (previous?.places && previous.end === item.begin) {
      expectApart(domain, text, previous.places[1], beginPlace);
    }
  }

  /** A range whose open ends stop at `min` and `max`. Refused if it has anything beyond them. */
  #limited(bounds: Bounds): Bounds {
    const allowed = this.#allowed;
    if (!allowed || isEmpty(bounds)) return bounds;
    const { domain, min, max } = this.#rules;
    const begin = isInfinite(bounds.begin.key) ? allowed.begin : bounds.begin;
    const end = isInfinite(bounds.end.key) ? allowed.end : bounds.end;
    const limited = between(domain, begin, end);
    if (!isEmpty(limited) && encloses(allowed, limited)) return limited;
    const isLow = compareKeys(domain, begin.key, min) < 0 || compareKeys(domain, end.key, min) <= 0;
    const limit =
      isLow && !isInfinite(min) ? `from ${domain.write(min)}` : `up to ${domain.write(max)}`;
    return this.refuse('OUT_OF_RANGE', `values ${limit}`);
  }

  #closed(first: Key, last: Key): Bounds {
    return between(this.#rules.domain, cut(first, BELOW), cut(last, ABOVE));
  }
}
