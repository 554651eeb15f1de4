import { dateKind } from './date.js';
import type { TimeKind } from './kind.js';
import { luxonKind } from './luxon.js';

const KINDS: readonly TimeKind[] = [luxonKind, dateKind];

/** The kind of a time value, or `undefined` for anything else. */
export function timeKindOf(value: unknown): TimeKind | undefined {
  if (typeof value !== 'object') return undefined;
  for (const kind of KINDS) if (kind.is(value)) return kind;
  return undefined;
}

/** The day number that a valid time value shows on its own clock. */
export function localDayOf(value: unknown): number | undefined {
  const day = timeKindOf(value)?.dayOf(value) ?? NaN;
  return isNaN(day) ? undefined : day;
}
