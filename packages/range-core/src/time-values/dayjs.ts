// Day.js keeps a value with an offset as a `Date` on which the system's clock shows its wall time.
// Near a change of that clock, its own `add`, `tz` and `utcOffset` give another instant than the one
// asked for, so values are put together here from the fields that those methods set.

interface DayjsFields {
  $d: Date;
  $u?: boolean;
  $offset?: number;
  $x: { $timezone?: string; $localOffset?: number };
  /** Copies the year, the hour and the rest from `$d`. */
  init(): void;
}

const MINUTE = 60_000;

/** The `Date` on which the system's clock shows a wall time, and its offset if Day.js cannot ask it. */
function localDateAt(wall: number): [date: Date, localOffset?: number] {
  const behindAt = (instant: number): number => new Date(instant).getTimezoneOffset();
  const first = behindAt(wall + behindAt(wall) * MINUTE);
  const second = behindAt(wall + first * MINUTE);
  if (first === second) return [new Date(wall + first * MINUTE)];
  // The system's clock skips this time. Either offset will do, but Day.js takes zero for none.
  const behind = first || second;
  return [new Date(wall + behind * MINUTE), behind];
}

/** A Day.js value with the locale and zone of `like`, at an instant and any offset in minutes. */
export function dayjsAt<V extends { clone(): V }>(like: V, millis: number, offset?: number): V {
  const value = like.clone() as V & DayjsFields;
  const minutes = Math.round(offset ?? 0);
  const wall = millis + minutes * MINUTE;
  const { $timezone } = value.$x;
  // A clone shares this object with its original.
  value.$x = $timezone === undefined ? {} : { $timezone };
  value.$d = new Date(wall);
  if (offset !== undefined) value.$u = true;
  value.init();
  delete value.$offset;
  if (minutes === 0) return value;

  const [date, localOffset] = localDateAt(wall);
  if (localOffset !== undefined) value.$x.$localOffset = localOffset;
  return Object.assign(value, { $d: date, $u: false, $offset: minutes });
}
