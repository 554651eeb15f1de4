import { nanosPastMillis, offsetText } from '@spanwise/range-core/internal/calendar';
import { refuse } from '@spanwise/range-core/internal/checks';
import type { ZoneOptions } from '@spanwise/time-range';
import {
  clockFor,
  millisOf,
  nanosOfInstant,
  readTime,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import type { Start } from './rules/zoned-rule.js';

/** Where a rule begins, and the clock that it steps on. */
export interface RuleStart extends Start {
  readonly clock: ZoneClock;
}

/** Text that has an offset and no zone, with that offset as its zone: its weekday is the one written. */
function withZoneOfOffset(start: unknown): unknown {
  if (typeof start !== 'string' || start.endsWith(']')) return start;
  const offset = readTime(start)?.offset;
  return offset ? `${start}[${offsetText(offset / 60_000)}]` : start;
}

/** The wall time of a start. One with no offset stays as it was written, even if it is skipped. */
function wallOfStart(start: unknown, instant: number, clock: ZoneClock): number {
  const written = typeof start === 'string' ? readTime(start) : undefined;
  return written && written.offset === undefined ? written.wall : clock.wallOf(instant);
}

/** Reads the option `start`, in the zone that `options` name or else in its own. */
export function readRuleStart(start: unknown, options: ZoneOptions | undefined): RuleStart {
  const clock = clockFor(options, withZoneOfOffset(start));
  const instant = millisOf(clock, start);
  if (nanosPastMillis(nanosOfInstant(clock, start)) > 0)
    refuse('INVALID_VALUE', 'a start rounded to milliseconds, which a DateTime can hold', start);
  return { clock, instant, wall: wallOfStart(start, instant, clock) };
}
