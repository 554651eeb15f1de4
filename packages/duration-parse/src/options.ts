import { choiceOf, optionsOf } from '@spanwise/range-core/internal/checks';
import { FIELDS, HOURS, MINUTES, type DurationUnit, type UnitTable } from './units.js';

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
export interface Settings {
  readonly isAverage: boolean;
  readonly clockUnit?: number;
  readonly decimal?: string;
  readonly defaultUnit?: number;
  /** In lower case, the longest first. A joining word has the unit -1. */
  readonly words?: [word: string, unit: number][];
}

/** Whether the options ask for average months. */
export function isAverageIn(options: CalendarOptions | undefined): boolean {
  return !!choiceOf('calendarUnits', optionsOf(options).calendarUnits, [undefined, 'average']);
}

/** The index of a unit that a caller named. */
export function unitOf(option: string, name: unknown): number {
  return FIELDS.indexOf(choiceOf(option, name, FIELDS));
}

/** Checks the options of a parser. */
export function settingsOf(options: DurationOptions | undefined): Settings {
  const { clock, decimal, defaultUnit, units } = optionsOf(options);
  return {
    isAverage: isAverageIn(options),
    clockUnit:
      choiceOf('clock', clock, [undefined, 'h:mm', 'm:ss']) === 'h:mm' ? HOURS : clock && MINUTES,
    decimal: choiceOf('decimal', decimal, [undefined, '.', ',']),
    defaultUnit: defaultUnit === undefined ? defaultUnit : unitOf('defaultUnit', defaultUnit),
    words:
      units === undefined
        ? units
        : Object.entries(optionsOf(units))
            .map(([word, unit]): [string, number] => [
              word.toLowerCase(),
              unit === 'and' ? -1 : unitOf('units', unit),
            ])
            .sort((a, b) => b[0].length - a[0].length),
  };
}
