import { attempt, refuse, type OptionHint } from '@spanwise/range-core/internal/checks';
import { clockOf, type ZoneClock } from '@spanwise/time-range/internal';
import { firstLine, type Component } from '../text/components.js';
import { readLine, type Line } from '../text/lines.js';
import { textOf } from '../text/properties.js';
import { DefinedZone } from './defined-zone.js';
import { clockOfNewerDefinition } from './newer-definition.js';
import { readObservances } from './observances.js';
import { clockOfFullName, clockOfOtherName } from './zone-names.js';

const A_ZONE: OptionHint = {
  option: 'zones',
  words: (set) => `an IANA or Windows zone, or one that a VTIMEZONE or ${set()} defines`,
};

/** What the caller has said of zones. */
export interface GivenZones {
  readonly zone: ZoneClock | undefined;
  readonly floating: ZoneClock | undefined;
  /** What the names in the file stand for. */
  readonly byName: ReadonlyMap<string, ZoneClock>;
}

/** The clocks that the author of a calendar may have lived by. */
export interface AuthorZones {
  /** The calendar's `X-WR-TIMEZONE`, or else the only zone that it defines. */
  readonly named: ZoneClock | undefined;
  readonly likely: readonly ZoneClock[];
}

/** The zones that the times of one calendar can be in. */
export class CalendarZones {
  /** Whether a date or a floating time has been read in UTC, for want of any other zone. */
  hasAssumedUtc = false;
  readonly #given: GivenZones;
  readonly #definitions = new Map<string, Component>();
  readonly #clocks = new Map<string, ZoneClock | undefined>();
  readonly #ownName: Line | undefined;
  #utc: ZoneClock | undefined;
  #ofDates: ZoneClock | undefined;
  #ofAuthor: AuthorZones | undefined;

  constructor(calendar: Component, given: GivenZones) {
    for (const child of calendar.children) {
      const line = child.name === 'VTIMEZONE' ? firstLine(child, 'TZID') : undefined;
      const name = line && nameIn(line);
      if (name !== undefined) this.#definitions.set(name, child);
    }
    const ownName = firstLine(calendar, 'X-WR-TIMEZONE');
    this.#ownName = ownName && nameIn(ownName) !== '' ? ownName : undefined;
    this.#given = given;
  }

  get utc(): ZoneClock {
    return (this.#utc ??= clockOf('utc'));
  }

  /** The clock of dates: the caller's, or else the calendar's, or else UTC. */
  ofDates(): ZoneClock {
    this.#ofDates ??= this.#given.zone ?? this.own();
    this.hasAssumedUtc ||= !this.#ofDates;
    return this.#ofDates ?? this.utc;
  }

  /** The clock of times that name no zone. */
  floating(): ZoneClock {
    return this.#given.floating ?? this.ofDates();
  }

  /** The clock that `X-WR-TIMEZONE` names. */
  own(): ZoneClock | undefined {
    return (
      this.#ownName && readLine(this.#ownName, (line) => this.named(nameIn(line) ?? line.text))
    );
  }

  /** The clock of a `TZID`. */
  named(name: string): ZoneClock {
    if (!this.#clocks.has(name)) this.#clocks.set(name, this.#find(name));
    return this.#clocks.get(name) ?? refuse('UNKNOWN_ZONE', A_ZONE, name);
  }

  /** What is known of the clock that the calendar's author lived by. */
  ofAuthor(): AuthorZones {
    if (this.#ofAuthor) return this.#ofAuthor;
    const own = attempt(() => this.own());
    const defined = Array.from(this.#definitions.keys()).flatMap(
      (name) => attempt(() => this.named(name)) ?? [],
    );
    // Exchange defines UTC in the calendars of authors who live anywhere.
    const local = defined.filter(({ zone }) => !/^(Etc\/)?UTC$|\/Utc$/i.test(zone.name));
    const named = own ?? (local.length === 1 ? local[0] : undefined);
    const likely = [own, ...defined, named ? undefined : this.#given.zone];
    return (this.#ofAuthor = { named, likely: likely.filter((clock) => clock !== undefined) });
  }

  #find(name: string): ZoneClock | undefined {
    const given = this.#given.byName.get(name);
    if (given) return given;
    const known = clockOfFullName(name);
    const definition = this.#definitions.get(name);
    if (!definition) return known ?? clockOfOtherName(name);
    if (!known) return clockOf(new DefinedZone(name, readObservances(definition)));
    // The definition of an IANA zone is often cut to a few years, out of date or faulty.
    return attempt(() => clockOfNewerDefinition(readObservances(definition), known)) ?? known;
  }
}

function nameIn(line: Line): string | undefined {
  return attempt(() => textOf(line))
    ?.trim()
    .replace(/^"(.*)"$/, '$1');
}
