import { attempt } from '@spanwise/range-core/internal/checks';
import { clockOf, type ZoneClock } from '@spanwise/time-range/internal';
import { clockOfDisplayName } from './display-names.js';
import { ianaNameOf } from './windows-names.js';

const FULL_NAME = /^[a-z]+(\/[\w+-]+){1,2}$/i;
const OFFSET_NAME = /^(?:UTC|GMT)? ?([+-]\d\d?)(?:[:.]?(\d\d))?$/i;
const UTC_NAME = /^(Z|Coordinated Universal Time|tzone:\/\/Microsoft\/Utc)$/i;

// The IANA names with no slash. `Intl` knows further abbreviations, such as CST and IST, which
// stand for several zones; Luxon takes `local` and the like for the zone of this machine.
const SHORT_NAME =
  /^(UTC|UCT|GMT([+-]?0)?|[CEMW]ET|[EHM]ST|[A-Z]{3}\d[A-Z]{3}|GB(-Eire)?|NZ(-CHAT)?|PRC|RO[CK]|W-SU|(?!local$|system$|default$)[A-Z]{4,})$/i;

function tryClockOf(name: string | undefined): ZoneClock | undefined {
  return name === undefined ? undefined : attempt(() => clockOf(name));
}

/** The zone of an IANA name such as `Europe/Paris`. */
export function clockOfFullName(name: string): ZoneClock | undefined {
  return FULL_NAME.test(name) ? tryClockOf(name) : undefined;
}

/** The zone of any other name that says which zone it is, with no definition. */
export function clockOfOtherName(name: string): ZoneClock | undefined {
  // Some producers put a registry first, as in /mozilla.org/20070129_1/Europe/London.
  if (name.startsWith('/')) {
    const parts = name.split('/');
    return clockOfFullName(parts.slice(-3).join('/')) ?? clockOfFullName(parts.slice(-2).join('/'));
  }
  if (SHORT_NAME.test(name)) return tryClockOf(name);
  if (UTC_NAME.test(name)) return clockOf('utc');
  const offset = OFFSET_NAME.exec(name);
  const known = ianaNameOf(name) ?? (offset ? `${offset[1]}:${offset[2] ?? '00'}` : undefined);
  return tryClockOf(known) ?? clockOfDisplayName(name);
}
