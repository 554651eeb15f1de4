import { expectText, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import type { Instant, ZoneLike } from '@spanwise/time-range';
import { clockFor, zoneIn, type ZoneClock } from '@spanwise/time-range/internal';
import { MAX_RECURRENCE_TEXT } from '../limits.js';
import { readRuleStart, type RuleStart } from '../rule-start.js';
import { END_OF_TIME } from '../rules/search.js';
import { readLines, type Lines } from './read-lines.js';
import { ParsedRecurrence } from './recurrence-class.js';
import { setOf } from './recurrence-set.js';
import type { Recurrence } from './recurrence-types.js';
import { START_OF_TIME } from './write-lines.js';

/** Options of `parseRecurrence`. */
export interface ParseRecurrenceOptions {
  /** Where the rule begins, in whole seconds. It is used only if the text has no `DTSTART`. */
  readonly start?: Instant;
  /**
   * The zone of results, and the one that the rule steps in unless its `DTSTART` names another or
   * is in UTC. By default it is the zone of the start, or else UTC.
   */
  readonly zone?: ZoneLike;
  /** The same as `zone`, by the name that `Intl` and Temporal use. */
  readonly timeZone?: ZoneLike;
}

function startGiven(options: ParseRecurrenceOptions | undefined): RuleStart | undefined {
  const { start } = optionsOf(options);
  if (start === undefined) return undefined;
  const read = readRuleStart(start, options);
  // Its text could not hold the rest, so the rule would not be the same once it was stored.
  if (read.wall % 1000 !== 0) {
    const words = (set: () => string): string =>
      `whole seconds for ${set()}, as startOf('second') leaves`;
    refuse('INVALID_VALUE', { option: 'start', words }, start);
  }
  return read;
}

function startOf(
  lines: Lines,
  text: string,
  options: ParseRecurrenceOptions | undefined,
): RuleStart | undefined {
  if (lines.start) {
    const { wall, clock = clockFor(options, undefined) } = lines.start;
    return { wall, clock, instant: clock.instantOf(wall) };
  }
  const start = startGiven(options);
  if (!start && lines.rules.length + lines.exceptionRules.length > 0)
    refuse(
      'INVALID_ARGUMENT',
      { option: 'start', words: (set) => `a DTSTART line or ${set()}` },
      text,
    );
  return start;
}

/**
 * Reads a recurrence rule, such as one that rrule.js has stored. The result lists its instances,
 * finds the next or the previous one, and describes itself. The start is an instance only if it
 * matches the rule.
 *
 * @param text A bare rule such as `FREQ=WEEKLY;BYDAY=MO`, or any of the lines `DTSTART`, `RRULE`,
 * `RDATE`, `EXDATE` and `EXRULE`.
 * @throws `INVALID_TEXT` for text that is no rule, and `UNKNOWN_ZONE` for a `TZID` that names no
 * zone. `INVALID_ARGUMENT` if there is neither a `DTSTART` nor a `start`, and `INVALID_VALUE` if
 * `start` has a fraction of a second.
 * @example
 * ```ts
 * const rule = parseRecurrence('DTSTART;TZID=Europe/Paris:20250303T090000\nRRULE:FREQ=WEEKLY');
 * rule.next('2025-04-01')?.toISO(); // => '2025-04-07T09:00:00.000+02:00'
 * ```
 */
export function parseRecurrence(text: string, options?: ParseRecurrenceOptions): Recurrence {
  expectText(text, MAX_RECURRENCE_TEXT);
  const zone = zoneIn(options);
  const lines = readLines(text);
  const start = startOf(lines, text, options);
  if (start && (start.wall < START_OF_TIME || start.wall >= END_OF_TIME))
    refuse('OUT_OF_RANGE', 'a start in the years 1 to 9999', lines.start ? text : options?.start);
  const own: ZoneClock = start?.clock ?? lines.added[0].clock ?? clockFor(options, undefined);
  const clock = zone === undefined ? own : clockFor(options, undefined);
  const source = { text, start: start?.instant, zone: clock.zone.name };
  return new ParsedRecurrence(source, clock, setOf(lines, own, start));
}
