import { IntervalSet } from '@spanwise/interval-set';
import { expectArgument, listOf, optionsOf } from '@spanwise/range-core/internal/checks';
import type { DateTime } from 'luxon';
import { domainOf } from './date-times.js';
import { millisOf, type Instant } from './instant.js';
import { clockFor, type ZoneOptions } from './zones.js';

/** Something being switched on or off. */
export interface Toggle {
  readonly at: Instant;
  readonly on: boolean;
}

/** Options of `spansFromToggles`. */
export interface ToggleOptions extends ZoneOptions {
  /** Nothing after this instant counts. Without it, a span that is still on has no end. */
  readonly until?: Instant;
}

/**
 * The time during which something was on. Events may come in any order; at one instant the last
 * given holds. It is off before the first, and an event that repeats the state changes nothing.
 */
export function spansFromToggles(
  events: Iterable<Toggle>,
  options?: ToggleOptions,
): IntervalSet<DateTime> {
  const { until } = optionsOf(options);
  const list = listOf(events);
  const clock = clockFor(options, list[0]?.at ?? until);
  const last = until === undefined ? Infinity : millisOf(clock, until);
  const timed = Array.from(list, (event) => {
    expectArgument(typeof event?.on === 'boolean', 'an event { at, on }', event);
    return { at: millisOf(clock, event.at), on: event.on };
  }).sort((a, b) => a.at - b.at);
  const spans = timed.flatMap(({ at, on }, i) =>
    on && at < last ? [[at, Math.min(timed[i + 1]?.at ?? last, last)] as const] : [],
  );
  return IntervalSet.from<unknown>(spans, { domain: domainOf(clock) }) as IntervalSet<DateTime>;
}
