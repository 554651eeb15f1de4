// Text that rrule.js reads as this package does. Where the two would differ, it is made explicit.
import { DAY_MS, dayNumber, offsetText, weekdayOf } from '@spanwise/range-core/internal/calendar';
import { storedZoneOf, type ZoneClock } from '@spanwise/time-range/internal';
import { Budget } from '../limits.js';
import { LEAP } from '../rules/calendars.js';
import { hasNthWeekday, WEEKDAYS, type NthWeekday, type Rule } from '../rules/read-rule.js';
import { END_OF_TIME, RuleSearch } from '../rules/search.js';
import type { ZonedRule } from '../rules/zoned-rule.js';
import { dayOf } from '../text/values.js';
import { dateText, timeText, wallText } from '../text/write.js';
import type { RecurrenceSet } from './recurrence-set.js';

/** The first wall time that is written. */
export const START_OF_TIME = /* @__PURE__ */ dayNumber(1, 1, 1) * DAY_MS;

const MOST_TIMES_FOR_A_DAY = 48;

/** The `TZID` of a clock, or `undefined` for UTC. */
function zoneIdOf(clock: ZoneClock): string | undefined {
  if (clock.zone.type !== 'fixed') return storedZoneOf(clock);
  const minutes = clock.zone.offset(0);
  if (minutes === 0) return undefined;
  const hours = minutes / 60;
  // IANA names whole hours, with the sign reversed.
  if (Number.isInteger(hours) && hours >= -12 && hours <= 14)
    return `Etc/GMT${hours < 0 ? '+' : '-'}${Math.abs(hours)}`;
  return `UTC${offsetText(minutes).replace(':', '')}`;
}

function timesLine(name: string, walls: readonly number[], zone: string | undefined): string[] {
  if (walls.length === 0) return [];
  const head = zone === undefined ? name : `${name};TZID=${zone}`;
  return [`${head}:${walls.map(zone === undefined ? timeText : wallText).join(',')}`];
}

/** The lines of some instants. Those that no wall time means are written in UTC. */
function instantsLines(name: string, instants: Iterable<number>, clock: ZoneClock): string[] {
  const walls: number[] = [];
  const others: number[] = [];
  for (const instant of [...new Set(instants)].sort((a, b) => a - b)) {
    const wall = clock.wallOf(instant);
    if (wall < END_OF_TIME && clock.instantOf(wall) === instant) walls.push(wall);
    else others.push(instant);
  }
  return [...timesLine(name, walls, zoneIdOf(clock)), ...timesLine(name, others, undefined)];
}

/** rrule.js knows no excluded days, so each is written as its instances, unless they are many. */
function removedLines(set: RecurrenceSet): string[] {
  const { clock, removed } = set;
  const instants = [...removed.instants];
  const days: string[] = [];
  const budget = new Budget();
  const search = new RuleSearch(set, budget);
  for (const day of [...removed.days].sort((a, b) => a - b)) {
    const [from, to] = [day, day + 1].map((each) => clock.firstReaching(each * DAY_MS));
    const found: number[] = [];
    for (const { instant } of search.startsWith(set.added, from, to))
      if (found.push(instant) > MOST_TIMES_FOR_A_DAY) break;
    if (found.length > MOST_TIMES_FOR_A_DAY) days.push(dateText(day * DAY_MS));
    else instants.push(...found);
    budget.renew();
  }
  const lines = instantsLines('EXDATE', instants, clock);
  return days.length > 0 ? [...lines, `EXDATE;VALUE=DATE:${days.join(',')}`] : lines;
}

/** The last whole second on the wall clock at which a rule may have an instance. */
export function lastWallOf({ clock, last }: ZonedRule): number {
  const firstPass = clock.instantOf(clock.wallOf(last));
  // By the second pass of a repeated hour, all of its first pass is over.
  const instant = firstPass < last ? clock.stretches(firstPass, last + 1)[0].end - 1 : last;
  const wall = Math.min(Math.max(clock.wallOf(instant), START_OF_TIME), END_OF_TIME - 1);
  return Math.floor(wall / 1000) * 1000;
}

function weekdaysOf({ rule, start }: ZonedRule): readonly NthWeekday[] | undefined {
  const { frequency, byDay, byMonth, byWeekNo, byYearDay, byMonthDay, byEaster } = rule;
  // rrule.js would take every day of such a week.
  if (frequency === 'YEARLY' && byWeekNo && !(byDay ?? byYearDay ?? byMonthDay ?? byEaster))
    return [{ weekday: weekdayOf(dayOf(start)), nth: 0 }];
  if (!hasNthWeekday(rule) || rule.scale) return byDay;
  // Of MO,1FR rrule.js would take the days that are both, so each Monday gets its number.
  const length = frequency === 'YEARLY' && !byMonth ? 53 : 5;
  return byDay?.flatMap((day) =>
    day.nth === 0 ? Array.from({ length }, (_, i) => ({ ...day, nth: i + 1 })) : day,
  );
}

function ruleText(zoned: ZonedRule): string {
  const { rule, clock } = zoned;
  // In a zone, rrule.js reads UNTIL on the wall clock, even if it is marked as UTC.
  const untilText = zoneIdOf(clock) === undefined ? timeText : wallText;
  const parts: Record<string, Rule['byHour'] | readonly string[] | string | number> = {
    RSCALE: rule.scale?.calendar,
    FREQ: rule.frequency,
    INTERVAL: rule.interval > 1 ? rule.interval : undefined,
    WKST: rule.weekStart > 0 ? WEEKDAYS[rule.weekStart] : undefined,
    COUNT: rule.count,
    UNTIL: rule.until && untilText(lastWallOf(zoned)),
    BYMONTH: rule.byMonth?.map((month) => (month % 1 === LEAP ? `${month - LEAP}L` : `${month}`)),
    BYWEEKNO: rule.byWeekNo,
    BYYEARDAY: rule.byYearDay,
    BYMONTHDAY: rule.byMonthDay,
    BYDAY: weekdaysOf(zoned)?.map(({ nth, weekday }) => `${nth || ''}${WEEKDAYS[weekday]}`),
    BYEASTER: rule.byEaster,
    BYHOUR: rule.byHour,
    BYMINUTE: rule.byMinute,
    BYSECOND: rule.bySecond,
    BYSETPOS: rule.bySetPos,
    SKIP: rule.scale?.skip === 'OMIT' ? undefined : rule.scale?.skip,
  };
  return Object.entries(parts)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${String(value)}`))
    .join(';');
}

/** The lines of a recurrence. */
export function writeLines(set: RecurrenceSet): string {
  const { clock, start } = set;
  return [
    ...timesLine('DTSTART', start === undefined ? [] : [start], zoneIdOf(clock)),
    ...set.rules.map((rule) => `RRULE:${ruleText(rule)}`),
    ...set.exceptionRules.map((rule) => `EXRULE:${ruleText(rule)}`),
    ...instantsLines(
      'RDATE',
      set.added.map(({ instant }) => instant),
      clock,
    ),
    ...removedLines(set),
  ].join('\n');
}
