import type { KeyedDomain } from '../model/domain.js';
import { bigints } from './bigints.js';
import { days } from './days.js';
import { unset } from './default.js';
import { instants, isoTimes } from './instants.js';
import { integers } from './integers.js';
import { letters } from './letters.js';
import { reals } from './reals.js';
import { strings } from './strings.js';

const BUILT_IN = [
  reals,
  integers,
  bigints,
  strings,
  letters,
  instants,
  isoTimes,
  days,
  unset,
] as KeyedDomain[];

/** The built-in domain of that name, if there is one. */
export function builtInDomain(name: unknown): KeyedDomain | undefined {
  return BUILT_IN.find((domain) => domain.name === name);
}
