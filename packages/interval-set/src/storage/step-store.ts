import { refuse } from '@spanwise/range-core/internal/checks';
import {
  between,
  everything,
  isEmpty,
  isUnset,
  type Bounds,
  type Cut,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { CutChunks, type Steps } from './chunks.js';
import { cutAt } from './column.js';
import { packCuts, type Cuts } from './cuts.js';
import { isSame, type Equals } from './fold.js';

/** The entries of a map, as cuts that each hold a value up to the next; `undefined` is a gap. */
export class StepStore<V> {
  readonly domain: KeyedDomain;
  readonly equals: Equals<V>;
  /** How many cuts hold a value. */
  size = 0;
  readonly #chunks: CutChunks<V | undefined>;
  #edits = 0;

  constructor(
    domain: KeyedDomain,
    equals: Equals<V>,
    steps: Steps<V | undefined> = { ...packCuts(domain, []), values: [] },
  ) {
    this.domain = domain;
    this.equals = equals;
    this.#chunks = new CutChunks(domain, steps);
    for (const value of steps.values ?? []) this.size += +(value !== undefined);
  }

  /** This store, or a copy in `domain` if its own is unset. */
  settled(domain: KeyedDomain): StepStore<V> {
    if (!isUnset(this.domain) || isUnset(domain)) return this;
    const store = new StepStore(domain, this.equals);
    // With no finite end so far, one value holds everywhere or none does.
    store.update(everything(domain), () => this.valueAt(0));
    return store;
  }

  valueAt(key: Key): V | undefined {
    return this.#chunks.valueBefore(this.#chunks.seek(key, 0));
  }

  rangeAt(key: Key): Bounds | undefined {
    const chunks = this.#chunks;
    const at = chunks.seek(key, 0);
    if (chunks.valueBefore(at) === undefined) return undefined;
    return between(this.domain, chunks.cutBefore(at) as Cut, chunks.cutAfter(at) as Cut);
  }

  /** Replaces each value in a range, and each gap, by what `change` makes of it. */
  update(bounds: Bounds, change: (existing: V | undefined) => V | undefined): void {
    if (isEmpty(bounds)) return;
    const { lower, upper } = bounds;
    const chunks = this.#chunks;
    const edits = this.#edits;
    const from = chunks.seek(lower.key, lower.side - 1);
    const to = chunks.seekOn(from, upper.key, upper.side);
    const [cuts, values]: [Cut[], (V | undefined)[]] = [[], []];
    let previous = chunks.valueBefore(from);
    let size = this.size;
    const step = (place: Cut, value: V | undefined): void => {
      if (isSame(this.equals, previous, value)) return;
      cuts.push(place);
      values.push((previous = value));
      size += +(value !== undefined);
    };
    chunks.forEach(from, to, (_, value) => (size -= +(value !== undefined)));
    const after = chunks.valueBefore(to);
    for (const [place, value] of this.#stepsIn(bounds, from)) step(place, change(value));
    step(upper, after);

    // The callbacks have all run by now, so one that throws has changed nothing.
    if (edits !== this.#edits)
      refuse('UNSUPPORTED', 'a callback that leaves the map alone', change);
    chunks.replace(from, to, cuts, values);
    this.size = size;
    this.#edits++;
  }

  /** A new store of what lies in a window. */
  within(window: Bounds): StepStore<V> {
    if (isEmpty(window)) return new StepStore(this.domain, this.equals);
    const steps = this.#stepsIn(window);
    if (steps[steps.length - 1][1] !== undefined) steps.push([window.upper, undefined]);
    if (steps[0][1] === undefined) steps.shift();
    const column = packCuts(
      this.domain,
      steps.map(([place]) => place),
    );
    return new StepStore(this.domain, this.equals, {
      ...column,
      values: steps.map(([, value]) => value),
    });
  }

  /** The entries as they are now, in ascending order. */
  entries(): Generator<[Bounds, V]> {
    return entriesOf(this.domain, this.#chunks.flatten());
  }

  /** The set of the points whose value passes a test. */
  cutsWhere(passes: (value: V) => boolean): Cuts {
    const steps = this.#chunks.flatten();
    const cuts: Cut[] = [];
    steps.values?.forEach((value, i) => {
      if (+(value !== undefined && !!passes(value)) !== cuts.length % 2) cuts.push(cutAt(steps, i));
    });
    return packCuts(this.domain, cuts);
  }

  /** The lower cut of a range that is not empty and every cut inside it, with their values. */
  #stepsIn({ lower, upper }: Bounds, near = 0): [Cut, V | undefined][] {
    const chunks = this.#chunks;
    const from = chunks.seekOn(near, lower.key, lower.side);
    const steps: [Cut, V | undefined][] = [[lower, chunks.valueBefore(from)]];
    chunks.forEach(from, chunks.seekOn(from, upper.key, upper.side - 1), (place, value) =>
      steps.push([place, value]),
    );
    return steps;
  }
}

function* entriesOf<V>(domain: KeyedDomain, steps: Steps<V | undefined>): Generator<[Bounds, V]> {
  for (let i = 0; i < steps.length; i++) {
    const value = steps.values?.[i];
    if (value !== undefined) yield [between(domain, cutAt(steps, i), cutAt(steps, i + 1)), value];
  }
}
