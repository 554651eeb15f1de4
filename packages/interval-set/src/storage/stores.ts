import { refuse } from '@spanwise/range-core/internal/checks';
import { writeInterval } from '@spanwise/range-core/internal/formats';
import {
  between,
  compareCuts,
  encloses,
  intersect,
  isEmpty,
  isUnset,
  type Bounds,
  type Cut,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { CutChunks } from './chunks.js';
import { cutsOfRanges, settleCuts, trimCuts, type Cuts } from './cuts.js';
import { runBetween, runsWithin, type Run, type Source } from './runs.js';
import { complementOf } from './sweep.js';

/** The members of a mutable set, or a live view of them. */
export interface Store extends Source {
  /** Whether the values just above the cut below this key are members. */
  has(key: Key): boolean;
  /** Refuses if a range cannot be filled or cleared. */
  check(bounds: Bounds, isInside: boolean): void;
  /** Makes every value of a checked range a member, or none. */
  paint(bounds: Bounds, isInside: boolean): void;
  /** Takes on a domain, if there is none yet. */
  settle(domain: KeyedDomain): void;
}

/** The store that holds the members itself. */
export class ChunkStore implements Store {
  #chunks: CutChunks;
  /** The last snapshot, until the next edit. */
  #cuts: Cuts | undefined;

  constructor(cuts: Cuts) {
    this.#chunks = new CutChunks(cuts.domain, cuts);
  }

  get domain(): KeyedDomain {
    return this.#chunks.domain;
  }

  get size(): number {
    return this.#chunks.length / 2;
  }

  cuts(): Cuts {
    return (this.#cuts ??= trimCuts(this.domain, this.#chunks.flatten()));
  }

  has(key: Key): boolean {
    return this.#chunks.seek(key, 0) % 2 === 1;
  }

  runAt({ key, side }: Cut, isBelow = false): Run {
    const chunks = this.#chunks;
    const at = chunks.seek(key, side - +isBelow);
    return runBetween(this.domain, chunks.cutBefore(at), chunks.cutAfter(at), at % 2 === 1);
  }

  check(): void {
    // Every range can be filled and cleared.
  }

  paint(bounds: Bounds, isInside: boolean): void {
    if (isEmpty(bounds)) return;
    const { lower, upper } = bounds;
    const from = this.#chunks.seek(lower.key, lower.side - 1);
    const to = this.#chunks.seekOn(from, upper.key, upper.side);
    // An end becomes a cut only where the set beyond it differs from what is painted.
    const hasLower = (from & 1) !== +isInside;
    const hasUpper = (to & 1) !== +isInside;
    this.#chunks.replace(
      from,
      to,
      hasLower ? (hasUpper ? [lower, upper] : [lower]) : hasUpper ? [upper] : [],
    );
    this.#cuts = undefined;
  }

  settle(domain: KeyedDomain): void {
    if (!isUnset(this.domain) || isUnset(domain)) return;
    this.#cuts = settleCuts(this.cuts(), domain);
    this.#chunks = new CutChunks(domain, this.#cuts);
  }
}

abstract class View {
  constructor(protected readonly base: Store) {}

  get domain(): KeyedDomain {
    return this.base.domain;
  }

  get size(): number {
    return this.cuts().length / 2;
  }

  abstract cuts(): Cuts;

  settle(domain: KeyedDomain): void {
    this.base.settle(domain);
  }
}

/** All that another store lacks. */
export class ComplementStore extends View implements Store {
  cuts(): Cuts {
    return complementOf(this.base.cuts());
  }

  has(key: Key): boolean {
    return !this.base.has(key);
  }

  runAt(place: Cut, isBelow?: boolean): Run {
    const run = this.base.runAt(place, isBelow);
    return { ...run, isInside: !run.isInside };
  }

  check(bounds: Bounds, isInside: boolean): void {
    this.base.check(bounds, !isInside);
  }

  paint(bounds: Bounds, isInside: boolean): void {
    this.base.paint(bounds, !isInside);
  }
}

/** The part of another store that lies in a window. */
export class WindowStore extends View implements Store {
  readonly #given: Bounds;

  constructor(base: Store, window: Bounds) {
    super(base);
    this.#given = window;
  }

  // A window with no finite end may be older than the domain of the set.
  get #window(): Bounds {
    return between(this.domain, this.#given.begin, this.#given.end);
  }

  cuts(): Cuts {
    return cutsOfRanges(this.domain, runsWithin(this.base, this.#window, true));
  }

  has(key: Key): boolean {
    return this.runAt({ key, side: 0 }).isInside;
  }

  runAt(place: Cut, isBelow = false): Run {
    const window = this.#window;
    const { domain, lower, upper } = window;
    if (isEmpty(window)) return runBetween(domain, undefined, undefined, false);
    const isPast = (edge: Cut): boolean =>
      (compareCuts(domain, place, edge) || (isBelow ? -1 : 1)) > 0;
    // Outside the window lies a gap, which goes on into it if the window starts or ends with one.
    if (!isPast(lower)) {
      const first = this.runAt(lower);
      return first.isInside ? runBetween(domain, undefined, lower, false) : first;
    }
    if (isPast(upper)) {
      const last = this.runAt(upper, true);
      return last.isInside ? runBetween(domain, upper, undefined, false) : last;
    }
    const run = this.base.runAt(place, isBelow);
    const [start, stop] = run.isInside ? [lower, upper] : [];
    return runBetween(
      domain,
      compareCuts(domain, run.lower, lower) > 0 ? run.lower : start,
      compareCuts(domain, run.upper, upper) < 0 ? run.upper : stop,
      run.isInside,
    );
  }

  check(bounds: Bounds, isInside: boolean): void {
    const window = between(bounds.domain, this.#given.begin, this.#given.end);
    if (isInside && !encloses(window, bounds)) {
      refuse('OUTSIDE_VIEW', `a range within ${writeInterval(window)}`, writeInterval(bounds));
    }
    this.base.check(intersect(bounds, window), isInside);
  }

  paint(bounds: Bounds, isInside: boolean): void {
    this.base.paint(intersect(bounds, this.#window), isInside);
  }
}
