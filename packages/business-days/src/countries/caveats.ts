import type { TableEnd } from './coverage.js';

/** Something that the holiday data of a place is known to lack. */
export interface Caveat {
  /** One whole sentence. */
  readonly text: string;
  /** The last year that it does not affect, or `undefined` if it may affect any. */
  readonly after?: number;
}

// Found by comparing date-holidays 3.39 with other lists for 2024 to 2026.
const KNOWN_GAPS = new Map([
  [
    'CN',
    "The holiday data lacks most of China's days off and all of its make-up working days, and has a few days off that are worked.",
  ],
  [
    'ID',
    "The holiday data lacks Indonesia's election days and some of its Islamic holidays, and has others on the wrong day.",
  ],
  ['IN', "The holiday data lacks Diwali, Holi, Eid and India's other lunar holidays."],
  [
    'KR',
    "The holiday data lacks South Korea's election days and temporary public holidays, and Labor Day from 2026.",
  ],
  [
    'RU',
    'The holiday data lacks the days off that Russia moves by decree each year, and the Saturdays that are worked in exchange.',
  ],
  [
    'SA',
    "The holiday data lacks some of Saudi Arabia's days off after each Eid, and the days that replace a holiday on a weekend.",
  ],
  [
    'TW',
    "The holiday data lacks Taiwan's bridge days and make-up working days, many substitute days, and the holidays added in 2025.",
  ],
]);

/** The caveats of a country: its known gap, and then one for each year in which tables end. */
export function caveatsOf(country: string, ends: readonly TableEnd[]): Caveat[] {
  const gap = KNOWN_GAPS.get(country);
  const years = [...new Set(ends.map(({ year }) => year))];
  const tables = years.map((after) => {
    const names = ends.filter(({ year }) => year === after).map(({ holiday }) => holiday);
    return { text: `The dates of ${listed(names)} are known only up to ${after}.`, after };
  });
  return gap ? [{ text: gap }, ...tables] : tables;
}

function listed(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
}
