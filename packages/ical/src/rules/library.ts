// All that is asked of rrule-temporal: which days a rule picks. It gets them as midnights in UTC,
// and with no UNTIL or COUNT, so that nothing depends on how it treats a change of the clocks.
import { SpanwiseError } from '@spanwise/range-core';
import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { RRuleTemporal } from 'rrule-temporal';
import type { Rule, Scale } from './read-rule.js';

/** The parts of a rule that pick days in a month or a year. */
export type DayParts = Pick<Rule, 'frequency' | 'byMonth' | 'byYearDay' | 'byMonthDay' | 'byDay'>;

// It steps by months or by years, and this is more than a thousand years have.
const MAX_ITERATIONS = 20_000;

function monthsOf(parts: DayParts, scale: Scale | undefined): (number | string)[] | undefined {
  if (!scale) return parts.byMonth?.slice();
  return scale.months?.map((month) => (month.endsWith('L') ? month : Number(month)));
}

/** The days from `from` up to `to` that a monthly or yearly rule picks, if it starts on `start`. */
export function pickedDays(
  rule: DayParts & Partial<Pick<Rule, 'interval' | 'scale'>>,
  start: number,
  from: number,
  to: number,
): number[] {
  try {
    const startText = new Date(start * DAY_MS).toISOString().replace('Z', '+00:00[UTC]');
    const stepper = new RRuleTemporal({
      dtstart: { timeZoneId: 'UTC', toString: () => startText },
      freq: rule.frequency,
      interval: rule.interval,
      byMonth: monthsOf(rule, rule.scale),
      byYearDay: rule.byYearDay?.slice(),
      byMonthDay: rule.byMonthDay?.slice(),
      byDay: rule.byDay?.slice(),
      rscale: rule.scale?.calendar,
      skip: rule.scale?.skip,
      maxIterations: MAX_ITERATIONS,
    });
    const found = stepper.between(new Date(from * DAY_MS), new Date(to * DAY_MS - 1), true);
    const days = new Set(found.map((midnight) => midnight.epochMilliseconds / DAY_MS));
    return [...days].sort((a, b) => a - b);
  } catch (error) {
    const reason = (error as Error).message;
    throw new SpanwiseError('UNSUPPORTED', `Expected a rule that can be stepped, got: ${reason}`);
  }
}
