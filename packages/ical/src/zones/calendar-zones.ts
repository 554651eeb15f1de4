import { attempt, refuse } from '@spanwise/range-core/internal/checks';
import { clockOf, type ZoneClock } from '@spanwise/time-range/internal';
import { firstLine, type Component } from '../text/components.js';
import { readLine, type Line } from '../text/lines.js';
import { textOf } from '../text/properties.js';
import { DefinedZone } from './defined-zone.js';
import { readObservances } from './observances.js';
import { ianaNameOf } from './windows-names.js';

const FULL_NAME = /^[a-z]+(\/[\w+-]+){1,2}$/i;
const OFFSET_NAME = /^(?:UTC|GMT)([+-]\d\d:?\d\d)$/i;

// The IANA names with no slash. `Intl` knows further abbreviations, such as CST and IST, which
// stand for several zones; Luxon takes `local` and the like for the zone of this machine.
const SHORT_NAME =
  /^(UTC|UCT|GMT([+-]?0)?|[CEMW]ET|[EHM]ST|[A-Z]{3}\d[A-Z]{3}|GB(-Eire)?|NZ(-CHAT)?|PRC|RO[CK]|W-SU|(?!local$|system$|default$)[A-Z]{4,})$/i;

const A_ZONE = 'an IANA or Windows zone, or one that a VTIMEZONE of the calendar defines';

function tryClockOf(name: string | undefined): ZoneClock | undefined {
  return name === undefined ? undefined : attempt(() => clockOf(name));
}

function byFullName(name: string): ZoneClock | undefined {
  return FULL_NAME.test(name) ? tryClockOf(name) : undefined;
}

/** The zone of a name that is no full IANA name, and that the calendar does not define. */
function byOtherName(name: string): ZoneClock | undefined {
  // Some producers put a registry first, as in /mozilla.org/20070129_1/Europe/London.
  if (name.startsWith('/')) {
    const parts = name.split('/');
    return byFullName(parts.slice(-3).join('/')) ?? byFullName(parts.slice(-2).join('/'));
  }
  if (SHORT_NAME.test(name)) return tryClockOf(name);
  return tryClockOf(ianaNameOf(name) ?? OFFSET_NAME.exec(name)?.[1]);
}

/** The zones that the times of one calendar can be in. */
export class CalendarZones {
  readonly utc = clockOf('utc');
  readonly #definitions = new Map<string, Component>();
  readonly #clocks = new Map<string, ZoneClock | undefined>();
  readonly #ownName: Line | undefined;
  #floating: ZoneClock | undefined;
  #likely: ZoneClock[] | undefined;

  constructor(calendar: Component, given: ZoneClock | undefined) {
    for (const child of calendar.children) {
      const line = child.name === 'VTIMEZONE' ? firstLine(child, 'TZID') : undefined;
      const name = line && nameIn(line);
      if (name) this.#definitions.set(name, child);
    }
    const ownName = firstLine(calendar, 'X-WR-TIMEZONE');
    this.#ownName = ownName && nameIn(ownName) !== '' ? ownName : undefined;
    this.#floating = given;
  }

  /** The clock of dates and floating times: the caller's, or else the calendar's, or else UTC. */
  floating(): ZoneClock {
    this.#floating ??= this.own() ?? this.utc;
    return this.#floating;
  }

  /** The clock that `X-WR-TIMEZONE` names. */
  own(): ZoneClock | undefined {
    return this.#ownName && readLine(this.#ownName, (line) => this.named(textOf(line).trim()));
  }

  /** The clock of a `TZID`. */
  named(name: string): ZoneClock {
    if (!this.#clocks.has(name)) this.#clocks.set(name, this.#find(name));
    return this.#clocks.get(name) ?? refuse('UNKNOWN_ZONE', A_ZONE, name);
  }

  /** The clocks that the calendar's author is likely to have lived by. */
  likely(): readonly ZoneClock[] {
    this.#likely ??= [
      attempt(() => this.own()),
      ...Array.from(this.#definitions.keys(), (name) => attempt(() => this.named(name))),
      attempt(() => this.floating()),
    ].filter((clock) => clock !== undefined);
    return this.#likely;
  }

  // An IANA name comes before its definition, which is often cut to a few years or out of date.
  #find(name: string): ZoneClock | undefined {
    const known = byFullName(name);
    if (known) return known;
    const definition = this.#definitions.get(name);
    if (!definition) return byOtherName(name);
    return clockOf(new DefinedZone(name, readObservances(definition)));
  }
}

function nameIn(line: Line): string | undefined {
  return attempt(() => textOf(line))
    ?.trim()
    .replace(/^"(.*)"$/, '$1');
}
