import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { quote } from '@spanwise/range-core/internal/checks';
import type { Pair } from '../../model/axis.js';
import type { Written } from '../../model/written.js';
import type { Zone } from '../../model/zone.js';
import { InputError, RowError } from '../../run/errors.js';
import type { Conventions } from './conventions.js';
import type { InputFlags } from './flags.js';
import { DATES, MONTHS, type PointType } from './types.js';

const DAYS_FROM_TODAY = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1 }));

function readWord(text: string, zone: Zone, now: number): Written | undefined {
  const word = text.toLowerCase();
  if (word === 'now') return zone.written(Math.floor(now / 1000) * 1000);
  const days = DAYS_FROM_TODAY.get(word);
  if (days === undefined) return undefined;
  return { kind: 'day', value: (zone.dayOf(now) + days) * DAY_MS, offset: undefined };
}

/** The value of a flag: `now`, `today` and the like, or one of the first type that it fits. */
export function readFlagValue(
  text: string,
  types: readonly PointType[],
  conventions: Conventions,
  now: number,
): Written {
  const takesDates = types.some(({ family }) => family === 'date');
  let written = takesDates ? readWord(text, conventions.zone, now) : undefined;
  for (const type of types) written ??= type.read(text.trim(), conventions);
  if (!written) throw new RowError(`${quote(text)} is not ${types[0].expected}`);
  return written;
}

/** Under `--inclusive`: the value after a day, a month, a year or a whole number. A time stays as it is. */
export function pastEnd(end: Written): Written {
  if (end.unit) {
    const first = new Date(end.value);
    const value = first.setUTCMonth(first.getUTCMonth() + (end.unit === 'year' ? 12 : 1));
    return { ...end, value };
  }
  if (end.kind === 'day') return { ...end, value: end.value + DAY_MS };
  if (end.kind !== 'number') return end;
  if (!Number.isInteger(end.value))
    throw new RowError(`"${end.value}" is not a whole number, as --inclusive needs`);
  return { ...end, value: end.value + 1 };
}

/** What a reading of a flag gives. A fault is laid on the flag. */
export function underFlag<Value>(flag: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

/** `--from` and `--to`, infinite where left out, and the values that were given for them. */
export function readWindow(
  flags: InputFlags,
  types: readonly PointType[],
  conventions: Conventions,
  now: number,
): { window: Pair; edges: Written[] } {
  const edgeOf = (flag: 'from' | 'to'): Written | undefined => {
    const text = flags[flag];
    if (text === undefined) return undefined;
    return underFlag(`--${flag}`, () => {
      const edge = readFlagValue(text, types, conventions, now);
      return flag === 'to' && flags.inclusive ? pastEnd(edge) : edge;
    });
  };
  const from = edgeOf('from');
  const to = edgeOf('to');
  const { zone } = conventions;
  const window: Pair = [from ? zone.place(from) : -Infinity, to ? zone.place(to) : Infinity];
  if (window[0] > window[1]) throw new InputError('--to is before --from');
  return { window, edges: [from, to].filter((edge) => edge !== undefined) };
}

/** The types that a flag's value may have, in a file whose starts have this one. */
export function flagTypesFor(type: PointType): PointType[] {
  return type.family === 'date' ? [DATES, type, MONTHS] : [type];
}
