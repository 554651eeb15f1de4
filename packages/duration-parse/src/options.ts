import { choiceOf, optionsOf } from '@spanwise/range-core/internal/checks';
import type { Lengths } from './amounts.js';
import { HOURS, MINUTES, unitOf, type DurationUnit, type UnitTable } from './units.js';
import { wordTableOf, type WordTable } from './word-table.js';

/** The option that gives months and years a length. */
export interface CalendarOptions {
  /** `'average'` takes a year as 365.2425 days and a month as a twelfth of that. */
  readonly calendarUnits?: 'average';
}

/** Options that settle text which would otherwise be ambiguous. */
export interface DurationOptions extends CalendarOptions {
  /** How to read `10:43`. */
  readonly clock?: 'h:mm' | 'm:ss';
  /** The decimal mark. The other of the two then groups thousands. */
  readonly decimal?: '.' | ',';
  /** The unit of a number that stands alone. */
  readonly defaultUnit?: DurationUnit;
  /** The unit words to read in place of the English ones; see `unitsForLocale`. */
  readonly units?: UnitTable;
}

/** Checked options, with units as indices. */
export interface Settings extends Lengths {
  /** The first unit of a clock of two numbers. */
  readonly clockUnit?: number;
  readonly decimal?: '.' | ',';
  readonly defaultUnit?: number;
  /** The words to read in place of the English ones. */
  readonly words?: WordTable;
}

const CLOCK_UNITS = { 'h:mm': HOURS, 'm:ss': MINUTES };

/** The lengths of the units that the options ask for. */
export function lengthsOf(options: CalendarOptions | undefined): Lengths {
  const { calendarUnits } = optionsOf(options);
  return {
    isAverage: choiceOf('calendarUnits', calendarUnits, [undefined, 'average']) === 'average',
  };
}

/** Checks the options of a parser. */
export function settingsOf(options: DurationOptions | undefined): Settings {
  const { clock, decimal, defaultUnit, units } = optionsOf(options);
  const { isAverage } = lengthsOf(options);
  const clockForm = choiceOf('clock', clock, [undefined, 'h:mm', 'm:ss'] as const);
  return {
    isAverage,
    clockUnit: clockForm === undefined ? undefined : CLOCK_UNITS[clockForm],
    decimal: choiceOf('decimal', decimal, [undefined, '.', ','] as const),
    defaultUnit: defaultUnit === undefined ? undefined : unitOf('defaultUnit', defaultUnit),
    words: units === undefined ? undefined : wordTableOf(units),
  };
}
