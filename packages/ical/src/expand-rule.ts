import { nanosPastMillis, offsetText } from '@spanwise/range-core/internal/calendar';
import { expectArgument, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { dateTimes, type Instant, type InstantSet, type ZoneOptions } from '@spanwise/time-range';
import {
  clockFor,
  millisOf,
  nanosOfInstant,
  readTime,
  type ZoneClock,
} from '@spanwise/time-range/internal';
import type { DateTime } from 'luxon';
import { Budget } from './limits.js';
import { readRule } from './rules/read-rule.js';
import { recurrenceOf, startsOf } from './rules/recurrence.js';
import { meets, readWindow } from './window.js';

/** Options of `expandRule`. The rule steps on the wall clock of `zone`: by default, that of `start`. */
export interface ExpandRuleOptions extends ZoneOptions {
  /** Where the rule begins, as `DTSTART` does. It is given back only if it matches the rule. */
  readonly start: Instant;
  /** The window. */
  readonly within: InstantSet;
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

/**
 * The instances of a recurrence rule that start within a window, in ascending order.
 *
 * @example
 * expandRule('FREQ=MONTHLY;BYDAY=-1FR', {
 *   start: '2025-01-31T16:00',
 *   zone: 'Europe/Berlin',
 *   within: ['2025-03-01', '2025-05-01'],
 * }); // 16:00 on 28 March and on 25 April
 *
 * @throws `INVALID_TEXT` for a rule that RFC 5545 does not allow. `TOO_LARGE` for a window with no
 * end, or with more than 200,000 instances.
 */
export function expandRule(rule: string, options: ExpandRuleOptions): DateTime[] {
  const { start, within } = optionsOf(options);
  const parsed = readRule(rule);
  expectArgument(start !== undefined && within !== undefined, 'options start and within', options);
  const clock = clockFor(options, withZoneOfOffset(start));
  const first = millisOf(clock, start);
  if (nanosPastMillis(nanosOfInstant(clock, start)) > 0)
    refuse('INVALID_VALUE', 'a start rounded to milliseconds, which a DateTime can hold', start);
  const recurrence = recurrenceOf(parsed, wallOfStart(start, first, clock), clock);
  const window = readWindow(clock, within);
  // A start in the second pass of a repeated hour is later than its wall time alone would say.
  const lag = first - clock.instantOf(recurrence.start);
  const instants = new Set<number>();
  for (const each of startsOf(recurrence, window.from - lag, window.to, new Budget())) {
    const instant = each.wall === recurrence.start ? first : each.instant;
    if (instant > recurrence.last || !meets(window, instant, instant)) continue;
    if (lag > 0 && instant < first) continue;
    instants.add(instant);
  }
  const domain = dateTimes(clock.zone) as KeyedDomain;
  return [...instants].sort((a, b) => a - b).map((instant) => domain.fromKey(instant) as DateTime);
}
