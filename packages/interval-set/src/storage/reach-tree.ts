import { BELOW } from '@spanwise/range-core/internal/model';

const BLOCK = 8;
// A node is two numbers side by side, so that one read from memory brings both.
const NODE = 2;

/**
 * Finds which of many spans of plain numbers overlap a query. Above the sorted spans
 * are levels of blocks, each with its first begin and its furthest end. A search enters a block
 * only if something in it reaches far enough, so a few very long spans cost no scan.
 */
export class ReachTree {
  readonly #levels: Float64Array[];

  /** `spans` has the begin and the end of each span in turn, sorted by begin. */
  constructor(spans: Float64Array) {
    let level = spans;
    this.#levels = [level];
    while (level.length > BLOCK * NODE) {
      level = blocksOf(level);
      this.#levels.push(level);
    }
  }

  /** The indices of the spans that end above `from` and begin below the cut at `to` on `toSide`. */
  search(from: number, to: number, toSide: number): number[] {
    const found: number[] = [];
    this.#collect(this.#levels.length - 1, 0, from, to, toSide, found);
    return found;
  }

  #collect(
    depth: number,
    block: number,
    from: number,
    to: number,
    toSide: number,
    found: number[],
  ): void {
    const level = this.#levels[depth];
    const stop = Math.min((block + 1) * BLOCK, level.length >> 1);
    for (let i = block * BLOCK; i < stop; i++) {
      const begin = level[NODE * i];
      if (begin >= to && (begin > to || toSide === BELOW)) return;
      if (level[NODE * i + 1] <= from) continue;
      if (depth > 0) this.#collect(depth - 1, i, from, to, toSide, found);
      else found.push(i);
    }
  }
}

function blocksOf(level: Float64Array): Float64Array {
  const blocks = new Float64Array(NODE * Math.ceil(level.length / (BLOCK * NODE)));
  for (let block = 0; block < blocks.length; block += NODE) {
    const first = block * BLOCK;
    const stop = Math.min(first + BLOCK * NODE, level.length);
    let reach = -Infinity;
    for (let i = first + 1; i < stop; i += NODE) if (level[i] > reach) reach = level[i];
    blocks[block] = level[first];
    blocks[block + 1] = reach;
  }
  return blocks;
}
