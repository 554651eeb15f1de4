import { inFineEnoughDomain } from '@spanwise/range-core/internal/domains';
import { canMix } from '@spanwise/range-core/internal/model';
import { isSame, type Equals } from '../storage/build-map.js';
import { compareAt, type CutList } from '../storage/cut-list.js';
import { cutsIn } from '../storage/mixing.js';

/**
 * Whether two maps have the same entries. Where only objects among their values differ, it gives
 * `undefined`, which leaves a test runner to look inside them.
 */
export function haveSameEntries<V>(
  a: CutList<V | undefined>,
  b: CutList<V | undefined>,
  equals: Equals<V>,
): boolean | undefined {
  if (a.length !== b.length) return false;
  if (a.length === 0) return true;
  if (!canMix(a.domain, b.domain) || !haveSameCuts(a, b)) return false;
  let answer: true | undefined = true;
  for (let i = 0; i < a.length; i++) {
    const own = a.values?.[i];
    const theirs = b.values?.[i];
    if (isSame(equals, own, theirs)) continue;
    if (typeof own !== 'object' || typeof theirs !== 'object') return false;
    answer = undefined;
  }
  return answer;
}

function haveSameCuts(a: CutList, b: CutList): boolean {
  return inFineEnoughDomain(a.domain, (domain) => {
    const theirs = cutsIn(b, domain);
    const own = cutsIn(a, theirs.domain);
    for (let i = 0; i < own.length; i++) if (compareAt(own, i, theirs, i) !== 0) return false;
    return true;
  });
}
