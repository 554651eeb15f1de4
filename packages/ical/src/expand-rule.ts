import { expectArgument, optionsOf } from '@spanwise/range-core/internal/checks';
import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { dateTimes, type Instant, type InstantSet, type ZoneOptions } from '@spanwise/time-range';
import type { DateTime } from 'luxon';
import { Budget } from './limits.js';
import { readRuleStart } from './rule-start.js';
import { readRule } from './rules/read-rule.js';
import { zonedRuleOf, startsOf } from './rules/zoned-rule.js';
import { meets, readWindow } from './window.js';

/** Options of `expandRule`. The rule steps on the wall clock of `zone`: by default, that of `start`. */
export interface ExpandRuleOptions extends ZoneOptions {
  /** Where the rule begins, as `DTSTART` does. It is an instance only if it matches the rule. */
  readonly start: Instant;
  /** The window: a range or a set of times. A pair or `{ start, end }` does not include its end. */
  readonly within: InstantSet;
}

/**
 * Returns the instances of one recurrence rule that start within a window, in ascending order. For
 * a rule with its own `DTSTART` and exceptions, or with no window, use `parseRecurrence`.
 *
 * @param rule A rule such as `FREQ=WEEKLY;BYDAY=MO`, with or without `RRULE:` before it.
 * @throws `INVALID_TEXT` for a rule that RFC 5545 does not allow. `TOO_LARGE` for a window with no
 * end, or with more than 200,000 instances.
 * @example
 * ```ts
 * const paydays = expandRule('FREQ=MONTHLY;BYDAY=-1FR', {
 *   start: '2025-01-31T16:00',
 *   zone: 'Europe/Berlin',
 *   within: ['2025-03-01', '2025-05-01'],
 * });
 * paydays.map((day) => day.toISODate()); // => [ '2025-03-28', '2025-04-25' ]
 * ```
 */
export function expandRule(rule: string, options: ExpandRuleOptions): DateTime[] {
  const { start, within } = optionsOf(options);
  const parsed = readRule(rule);
  expectArgument(start !== undefined && within !== undefined, 'options start and within', options);
  const { clock, wall, instant: first } = readRuleStart(start, options);
  const zoned = zonedRuleOf(parsed, wall, clock);
  const window = readWindow(clock, within);
  // A start in the second pass of a repeated hour is later than its wall time alone would say.
  const lag = first - clock.instantOf(zoned.start);
  const instants = new Set<number>();
  for (const each of startsOf(zoned, window.from - lag, window.to, new Budget())) {
    const instant = each.wall === zoned.start ? first : each.instant;
    if (instant > zoned.last || !meets(window, instant, instant)) continue;
    if (lag > 0 && instant < first) continue;
    instants.add(instant);
  }
  const domain = dateTimes(clock.zone) as KeyedDomain;
  return [...instants].sort((a, b) => a - b).map((instant) => domain.fromKey(instant) as DateTime);
}
