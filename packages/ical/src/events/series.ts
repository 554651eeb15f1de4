import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import type { Start } from '../rules/recurrence.js';
import { dayOf, type Length } from '../text/values.js';
import { dayMeantBy } from './all-day.js';
import type { CalendarEvent, Entry } from './read-event.js';
import { instantOf, type Time } from './times.js';
import { latestByKey, latestOf } from './versions.js';

/** An instance that a series lists, by `DTSTART` or `RDATE`. */
export interface Listed extends Start {
  readonly length: Length | undefined;
}

/** Some instances of a series, named by their instants or by their days. */
export interface Marks {
  readonly instants: Set<number>;
  readonly days: Set<number>;
}

/** The instances of a series from one instant up to another, which one event describes. */
export interface Stage {
  readonly from: number;
  readonly to: number;
  readonly event: CalendarEvent;
  /** How far they are moved on the wall clock. */
  readonly shift: number;
}

/** An event with all that adds to it, takes from it or changes it. */
export interface Series {
  readonly master: CalendarEvent;
  readonly listed: readonly Listed[];
  /** What is removed, or replaced by an override. */
  readonly left: Marks;
  readonly stages: readonly Stage[];
}

/** What a feed holds. */
export interface Contents {
  /** What occurs once, overrides among it. */
  readonly singles: Entry[];
  readonly series: Series[];
}

/** The instance of a series that a time names; for a date, all instances on that day. */
interface Named extends Start {
  readonly isDay: boolean;
}

function namedBy(time: Time, { start, zones }: CalendarEvent): Named {
  const { clock } = start;
  if (start.form === 'date' || time.form === 'date') {
    const day = time.form === 'utc' ? dayMeantBy(time.wall, zones) : dayOf(time.wall);
    return { wall: day * DAY_MS, instant: clock.instantOf(day * DAY_MS), isDay: true };
  }
  if (time.form === 'local' || time.clock === clock)
    return { wall: time.wall, instant: clock.instantOf(time.wall), isDay: false };
  const instant = instantOf(time);
  return { wall: clock.wallOf(instant), instant, isDay: false };
}

/** The start that a time names. A date in a series of times has the series' time of day. */
function startNamedBy(time: Time, master: CalendarEvent): Start {
  const named = namedBy(time, master);
  if (!named.isDay) return named;
  const { wall, clock } = master.start;
  const sameTime = named.wall + wall - dayOf(wall) * DAY_MS;
  return { wall: sameTime, instant: clock.instantOf(sameTime) };
}

function mark(marks: Marks, { isDay, wall, instant }: Named): void {
  if (isDay) marks.days.add(dayOf(wall));
  else marks.instants.add(instant);
}

/** Whether an instance is among those marked. */
export function isMarked({ instants, days }: Marks, { wall, instant }: Start): boolean {
  return instants.has(instant) || days.has(dayOf(wall));
}

function listedIn(master: CalendarEvent): Listed[] {
  const listed = master.added.map(({ start, length }) => {
    const { wall, instant } = startNamedBy(start, master);
    return { wall, instant, length };
  });
  const instant = instantOf(master.start);
  // A series that was cut off before it began has an UNTIL before its start.
  const isCutOff = master.rules.length > 0 && master.rules.every(({ last }) => last < instant);
  if (!isCutOff) listed.push({ wall: master.start.wall, instant, length: undefined });
  return listed;
}

const replacedBy = ({ replaces, start }: CalendarEvent): Time => replaces?.time ?? start;

function stageOf(override: CalendarEvent, master: CalendarEvent): Omit<Stage, 'to'> {
  const { start } = override;
  const isOnOneClock = start.form !== 'date' && master.start.form !== 'date';
  const wall = isOnOneClock ? namedBy(start, master).wall : start.wall;
  return {
    from: namedBy(replacedBy(override), master).instant,
    // Later instances keep to the series' clock, even if the override is written in UTC.
    event: isOnOneClock ? { ...override, start: { ...master.start, wall } } : override,
    shift: wall - startNamedBy(replacedBy(override), master).wall,
  };
}

function stagesOf(master: CalendarEvent, overrides: readonly CalendarEvent[]): Stage[] {
  const later = overrides
    .filter(({ replaces }) => replaces?.isOnward)
    .map((override) => stageOf(override, master))
    .sort((a, b) => a.from - b.from);
  return [{ from: -Infinity, event: master, shift: 0 }, ...later]
    .map(({ from, event, shift }, i) => ({ from, to: later[i]?.from ?? Infinity, event, shift }))
    .filter(({ event }) => !event.isCancelled);
}

function addSeries(contents: Contents, master: CalendarEvent, all: readonly CalendarEvent[]): void {
  const namedIn = (override: CalendarEvent): Named => namedBy(replacedBy(override), master);
  const overrides = latestByKey(all, (override) => String(namedIn(override).instant));
  const left: Marks = { instants: new Set(), days: new Set() };
  for (const { start } of master.removed) mark(left, namedBy(start, master));
  for (const override of overrides) {
    const replaced = startNamedBy(replacedBy(override), master);
    if (override.isCancelled || isMarked(left, replaced)) continue;
    contents.singles.push({ ...override, recurrenceId: replaced.instant });
  }
  for (const override of overrides) mark(left, namedIn(override));
  const stages = stagesOf(master, overrides);
  contents.series.push({ master, listed: listedIn(master), left, stages });
}

function addAlone(contents: Contents, event: CalendarEvent): void {
  const { rules, exceptionRules, added, removed } = event;
  const isPlain = rules.length + exceptionRules.length + added.length + removed.length === 0;
  if (!isPlain) addSeries(contents, event, []);
  else if (!event.isCancelled) contents.singles.push(event);
}

/** Adds the events that share one `UID`. */
function addGroup(contents: Contents, group: readonly CalendarEvent[]): void {
  const masters = latestOf(group.filter(({ replaces }) => !replaces));
  const overrides = group.filter(({ replaces }) => replaces);
  const owner = masters.findLast(({ rules }) => rules.length > 0) ?? masters.at(-1);
  for (const master of masters) {
    if (master === owner && overrides.length > 0) addSeries(contents, master, overrides);
    else addAlone(contents, master);
  }
  if (owner) return;
  // One who is invited to single instances gets them without their series.
  for (const override of latestByKey(overrides, (each) => String(instantOf(replacedBy(each))))) {
    const recurrenceId = instantOf(replacedBy(override));
    if (!override.isCancelled) contents.singles.push({ ...override, recurrenceId });
  }
}

/** Puts together the events of a file and the periods of its free and busy time. */
export function contentsOf(events: readonly CalendarEvent[], periods: readonly Entry[]): Contents {
  const groups = new Map<string | CalendarEvent, CalendarEvent[]>();
  for (const event of events) {
    const key = event.uid ?? event;
    const group = groups.get(key);
    if (group) group.push(event);
    else groups.set(key, [event]);
  }
  const contents: Contents = { singles: [...periods], series: [] };
  for (const group of groups.values()) {
    if (group.length === 1 && !group[0].replaces) addAlone(contents, group[0]);
    else addGroup(contents, group);
  }
  return contents;
}
