/**
 * All that the packages know of one type of time value. To take another type, describe it in a file
 * of this folder and list it in `kinds.ts`.
 */
export interface TimeKind<V = unknown> {
  /** Whether a value is of this type, valid or not, from any copy of its library. */
  is(value: unknown): value is V;
  /** Milliseconds since 1970; `NaN` if the value is invalid. */
  millisOf(value: V): number;
  /** The day number that the value shows on its own clock; `NaN` if it is invalid. */
  dayOf(value: V): number;
  /** Another instant, in the zone of `like`. */
  atMillis(like: V, millis: number): V;
  /** The same time of day so many days on, or `undefined` if the type cannot hold it. */
  addDays(value: V, days: number): V | undefined;
}
