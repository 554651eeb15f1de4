import { BoundedCache } from '../checks/bounded-cache.js';
import type { ZoneRules } from './clock.js';

// Making a formatter costs a thousand times more than using it.
const known = /* @__PURE__ */ new BoundedCache<string, ZoneRules>(1000);

/** The minutes of the offset at the end of text such as `3/5/2024, GMT-04:56:02`. */
function minutesIn(text: string): number {
  const [, sign, hours, minutes, seconds] = /(?:([+−-])(\d+):(\d+):?(\d*))?$/.exec(
    text,
  ) as string[];
  if (!sign) return 0;
  const size = Number(hours) * 60 + Number(minutes) + Number(seconds) / 60;
  return sign === '+' ? size : -size;
}

/** The rules of an IANA zone as `Intl` has them, or `undefined` if it knows no such name. */
export function zoneNamed(name: string): ZoneRules | undefined {
  const zone = known.get(name);
  if (zone) return zone;
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
    const offset = (instant: number): number => minutesIn(format.format(instant));
    return known.remember(name, { name, isUniversal: false, offset });
  } catch {
    return undefined;
  }
}
