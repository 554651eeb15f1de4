import { expectCount } from '../checks/limits.js';
import { ABOVE, BELOW, cut, type Cut, type Key } from '../model/cut.js';
import type { KeyedDomain, Stride } from '../model/domain.js';
import { wholeStep } from '../model/iteration/stride.js';
import { compareCuts } from '../model/order.js';

/** Walks a domain that can only say what comes next. */
export function walkByNext(
  domain: KeyedDomain,
  lower: Cut,
  upper: Cut,
  by?: number | bigint,
): Stride {
  const step = wholeStep(by);
  expectCount(step);

  function advance(from: Key): Key | undefined {
    let key = from;
    for (let i = 0; i < step; i++) {
      const next = domain.next?.(key);
      if (next === undefined || compareCuts(domain, cut(next, BELOW), upper) >= 0) return undefined;
      key = next;
    }
    return key;
  }

  // A normalized begin lies above its key only after the last value.
  const first = lower.side === ABOVE ? undefined : lower.key;
  let all: Key[] | undefined;
  let index = 0;
  let current = first;
  return {
    get count() {
      if (upper.key === Infinity) return Infinity;
      if (!all) {
        all = [];
        for (let key = first; key !== undefined; key = advance(key)) expectCount(all.push(key));
      }
      return all.length;
    },
    at(wanted) {
      if (all) return all[wanted];
      expectCount(wanted - index);
      if (wanted < index) {
        index = 0;
        current = first;
      }
      for (; index < wanted && current !== undefined; index++) current = advance(current);
      return current;
    },
  };
}
