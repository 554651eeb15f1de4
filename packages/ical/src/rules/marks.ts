import { dayOf } from '../text/values.js';
import type { Start } from './zoned-rule.js';

/** Some instances of a rule, named by their instants or by their days. */
export interface Marks {
  readonly instants: Set<number>;
  readonly days: Set<number>;
}

/** Whether an instance is among those marked. */
export function isMarked({ instants, days }: Marks, { wall, instant }: Start): boolean {
  return instants.has(instant) || days.has(dayOf(wall));
}
