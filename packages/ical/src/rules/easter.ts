import { civilOf, dayNumber, modulo, weekdayOf } from '@spanwise/range-core/internal/calendar';
import type { Days } from './calendars.js';

/** Western Easter Sunday of a Gregorian year: the Sunday after the Paschal full moon. */
export function easterIn({ first }: Days): number {
  const [year] = civilOf(first);
  const inLunarCycle = year % 19;
  const century = Math.floor(year / 100);
  const correction = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  let afterEquinox = modulo(19 * inLunarCycle + 15 + correction, 30);
  if (afterEquinox === 29 || (afterEquinox === 28 && inLunarCycle > 10)) afterEquinox--;
  const fullMoon = dayNumber(year, 3, 21) + afterEquinox;
  return fullMoon + 7 - ((weekdayOf(fullMoon) + 1) % 7);
}
