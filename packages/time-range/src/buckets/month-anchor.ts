import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import { readTime } from '../instants/instant.js';
import { zoneIn, zoneOfValue, type ZoneClock, type ZoneOptions } from '../zones/zones.js';

/**
 * Refuses an anchor of months such as `2024-03-01T00:00+01:00`, whose offset names no zone, where the
 * clock that a call fell back on shows another day. Its months would start on the 29th.
 */
export function expectSameDay(
  clock: ZoneClock,
  anchor: unknown,
  options: ZoneOptions | undefined,
  other: unknown,
): void {
  const time = typeof anchor === 'string' ? readTime(anchor) : undefined;
  if (!time?.offset || (zoneIn(options) ?? zoneOfValue(other) ?? zoneOfValue(anchor))) return;
  const dayOf = (wall: number): number => Math.floor(wall / DAY_MS);
  if (dayOf(time.wall) === dayOf(clock.wallOf(time.wall - time.offset))) return;
  const words = (set: () => string): string =>
    `${set()} to count months in, since the anchor falls on another day in ${clock.zone.name}`;
  refuse('AMBIGUOUS', { option: 'zone', words }, anchor);
}

/**
 * The wall times of two texts that have different offsets and no zone, as winter and summer times of
 * one place do. Months between them may be meant on that clock, and not in UTC.
 */
export function wallsAcrossChange(
  from: unknown,
  to: unknown,
  options: ZoneOptions | undefined,
): [from: number, to: number] | undefined {
  if (typeof from !== 'string' || typeof to !== 'string') return undefined;
  if (zoneIn(options) ?? zoneOfValue(from) ?? zoneOfValue(to)) return undefined;
  const [first, last] = [readTime(from), readTime(to)];
  if (first?.offset === undefined || last?.offset === undefined) return undefined;
  return first.offset === last.offset ? undefined : [first.wall, last.wall];
}
