import type { AsJSON } from '@spanwise/range-core';
import { attempt, isRecord, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import { expectJSON, openJSON } from '@spanwise/range-core/internal/formats';
import {
  calendarFromJSON,
  isCalendar,
  openCalendarJSON,
  type BusinessCalendarJSON,
  type CalendarLike,
} from '../days/calendar-like.js';
import {
  daysFromJSON,
  daysToJSON,
  refuseToStoreFunction,
  type DaySource,
} from '../days/day-list.js';
import {
  clockOf,
  storedZoneOf,
  zoneIn,
  type ZoneClock,
  type Zoned,
  type ZoneLike,
} from '../zones/zones.js';
import { copyOfHours, type WeeklyHours } from './hours.js';
import { isOneDate, type Overrides } from './overrides.js';
import { Timetable } from './timetable.js';
import { readWindows, type OpeningHours } from './windows.js';

/** Options of `WeeklySchedule` and `BusinessHours`. */
export interface WeeklyScheduleOptions extends OpeningHours {
  /** The zone whose wall clock the hours refer to. It may be given as `timeZone`. */
  readonly zone: ZoneLike;
}

/** The classes that are made of opening hours. */
type ScheduleType = 'WeeklySchedule' | 'BusinessHours';

/** What a schedule was made of, as plain data: to store it, and to tell it from another in a test. */
export interface Definition {
  readonly type: ScheduleType;
  readonly zone: string;
  readonly hours: WeeklyHours;
  readonly holidays: DaySource;
  readonly overrides: Overrides;
  /** The calendar that was given as `holidays`: its JSON, or itself if it has none. */
  readonly calendar: BusinessCalendarJSON | CalendarLike | undefined;
}

/** The stored fields of a schedule, in the earliest version of `BusinessHours` that holds them. */
interface StoredFields {
  version: 1 | 2;
  zone: string;
  hours: AsJSON<WeeklyHours>;
  holidays: string[];
  overrides: AsJSON<Overrides>;
  calendar?: AsJSON<BusinessCalendarJSON>;
}

function definitionOfCalendar(calendar: CalendarLike): Definition['calendar'] {
  return (
    attempt(() => openCalendarJSON((calendar as { toJSON?(): unknown }).toJSON?.())) ?? calendar
  );
}

/** The definition and the timetable of a schedule with these options. */
export function readSchedule(
  type: ScheduleType,
  options: Zoned<WeeklyScheduleOptions>,
): [Definition, Timetable<ZoneClock>] {
  const { holidays, overrides = {} } = optionsOf(options);
  const clock = clockOf(zoneIn(options));
  const windows = readWindows(options);
  const definition: Definition = {
    type,
    zone: clock.zone.name,
    hours: copyOfHours(options.hours),
    holidays: windows.holidays,
    overrides: copyOfHours(overrides),
    calendar: isCalendar(holidays) ? definitionOfCalendar(holidays) : undefined,
  };
  return [definition, new Timetable(clock, windows)];
}

/** A schedule as it is stored, but for its type. Refused if its holidays come from a function. */
export function scheduleToJSON(definition: Definition, clock: ZoneClock): StoredFields {
  const { hours, holidays, overrides, calendar } = definition;
  if (isCalendar(calendar)) refuseToStoreFunction();
  return {
    version: !calendar && Object.keys(overrides).every(isOneDate) ? 1 : 2,
    zone: storedZoneOf(clock),
    hours: copyOfHours(hours),
    holidays: daysToJSON(holidays),
    overrides: copyOfHours(overrides),
    ...(calendar && { calendar: openCalendarJSON(calendar) }),
  };
}

/** The options of a stored schedule. */
export function scheduleFromJSON(json: unknown, type: ScheduleType): WeeklyScheduleOptions {
  const { version, zone, hours, holidays, overrides, calendar } = openJSON(json, type, [1, 2]);
  expectJSON(typeof zone === 'string', 'the name of a zone', zone);
  expectJSON(isRecord(hours), 'an object of hours', hours);
  const usual = { zone, hours: hours as WeeklyHours };
  if (type === 'WeeklySchedule' && version === 1) return usual;
  expectJSON(isRecord(overrides), 'an object of overrides', overrides);
  const days = daysFromJSON(holidays);
  if (calendar !== undefined && days.length > 0)
    refuse('INVALID_JSON', 'holidays or a calendar, but not both', json);
  return {
    ...usual,
    holidays: calendar === undefined ? days : calendarFromJSON(calendar),
    overrides: overrides as Overrides,
  };
}
