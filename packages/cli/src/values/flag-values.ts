import type { Pair } from '../model/axis.js';
import type { Zone } from '../model/zone.js';
import { InputError, RowError } from '../run/errors.js';
import { DAY_MS } from '../text/calendar.js';
import { quote } from '../text/wording.js';
import type { Written } from '../text/written.js';
import { givenConventions, type Conventions } from './conventions.js';
import type { InputFlags } from './flags.js';
import { FORMATS, type Format } from './formats.js';

/** How the value of a flag is read: as the file writes its starts, or else as a date. */
export interface FlagFormat {
  readonly formats: readonly Format[];
  readonly conventions: Conventions;
}

const DAYS_FROM_TODAY = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1 }));

/** How flags are read beside a file whose starts have a format. */
export function flagFormatFor(format: Format, conventions: Conventions): FlagFormat {
  const isDated = FORMATS[format].family === 'date';
  return { formats: isDated ? ['dates', format, 'months'] : [format], conventions };
}

/** How a flag that is a date is read before any file has been. */
export function dateFlagFormat(flags: InputFlags): FlagFormat {
  return flagFormatFor('compact', givenConventions(flags));
}

function readWord(text: string, zone: Zone, now: number): Written | undefined {
  const word = text.toLowerCase();
  if (word === 'now') return zone.written(Math.floor(now / 1000) * 1000);
  const days = DAYS_FROM_TODAY.get(word);
  if (days === undefined) return undefined;
  return { kind: 'day', value: (zone.dayOf(now) + days) * DAY_MS, offset: undefined };
}

/** The value of a flag: `now`, `today` and the like, or one of the first format that it fits. */
export function readFlagValue(
  flag: string,
  text: string,
  { formats, conventions }: FlagFormat,
  { zone, now }: { readonly zone: Zone; readonly now: number },
): Written {
  const isDotted = /^\d\d?\. ?\d\d?\. ?\d{4}/.test(text);
  const own: Conventions = {
    dateOrder: conventions.dateOrder ?? (isDotted ? { choice: 'dmy' } : undefined),
    decimal: conventions.decimal ?? (text.includes(',') ? undefined : { choice: '.' }),
  };
  return underFlag(flag, () => {
    let written = formats.includes('dates') ? readWord(text, zone, now) : undefined;
    for (const format of formats) written ??= FORMATS[format].reader(own, zone)(text.trim());
    if (!written) throw new RowError(`${quote(text)} is not ${FORMATS[formats[0]].expected}`);
    return written;
  });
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
  format: FlagFormat,
  zone: Zone,
  now: number,
): { window: Pair; edges: Written[] } {
  const edgeOf = (flag: string, text?: string): Written | undefined =>
    text === undefined ? undefined : readFlagValue(flag, text, format, { zone, now });
  const from = edgeOf('--from', flags.from);
  const last = edgeOf('--to', flags.to);
  const to = last && flags.inclusive ? underFlag('--to', () => pastEnd(last)) : last;
  const window: Pair = [from ? zone.place(from) : -Infinity, to ? zone.place(to) : Infinity];
  if (window[0] > window[1]) throw new InputError('--to is before --from');
  return { window, edges: [from, to].filter((edge) => edge !== undefined) };
}
