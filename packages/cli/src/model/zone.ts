import { InputError, RowError } from '../run/errors.js';
import { DAY_MS } from '../text/calendar.js';
import { remembering } from '../text/remembering.js';
import type { Written } from '../text/written.js';
import { abbreviationsOf } from './abbreviations.js';

/** The flags that say how times without an offset are placed. */
export interface ZoneFlags {
  readonly zone?: string;
  readonly repeatedHour?: 'first' | 'second';
}

/** A stretch of time in which the offset changes at most once. All are milliseconds. */
interface Stretch {
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

const FIXED =
  /^(?:(?:Etc\/)?(?:UTC|GMT)|Z|(?:UTC|GMT)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?(?::(\d\d))?)$/i;
/** No zone has changed its offset twice in a shorter time. */
const STRETCH_MS = 4 * DAY_MS;
const LAST_INSTANT = 8.64e15;

/** The offset that text such as `UTC` or `+05:30` stands for, in milliseconds. */
function fixedOffsetOf(name: string): number | undefined {
  const match = FIXED.exec(name);
  if (!match) return undefined;
  const [hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  return (match[1] === '-' ? -1000 : 1000) * ((hours * 60 + minutes) * 60 + seconds);
}

/** Places what was written without an offset. */
export class Zone {
  readonly name: string;
  readonly #fixed: number | undefined;
  readonly #format: Intl.DateTimeFormat | undefined;
  readonly #takesSecondPass: boolean;
  readonly #stretchAt = remembering((index: number) => this.#findStretch(index));
  #abbreviationsIn: ((year: number) => Map<string, number>) | undefined;

  /** Throws a `RangeError` for a name that is neither an offset nor known to `Intl`. */
  constructor({ zone = 'UTC', repeatedHour }: ZoneFlags) {
    this.name = zone;
    this.#fixed = fixedOffsetOf(zone);
    this.#takesSecondPass = repeatedHour === 'second';
    if (this.#fixed !== undefined) return;
    const timeZone = /^(?:local|system|default)$/i.test(zone) ? undefined : zone;
    this.#format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  /** What the wall clock shows at an instant. */
  wallTimeAt(instant: number): number {
    return instant + this.#offsetAt(instant);
  }

  /** The number of the day that has an instant. */
  dayOf(instant: number): number {
    return Math.floor(this.wallTimeAt(instant) / DAY_MS);
  }

  /** An instant as it would be written here. */
  written(instant: number): Written {
    const offset = this.#offsetAt(instant);
    return { kind: 'time', value: instant + offset, offset, unit: undefined };
  }

  /** Where a value lies: a date as epoch milliseconds, a day at its first instant. */
  place(written: Written): number {
    const { kind, value, offset } = written;
    if (offset !== undefined) return value - offset;
    if (kind === 'number' || kind === 'clock') return value;
    if (!this.#isNearChange(value)) return value - this.#offsetAt(value);
    return this.passesOf(written)[this.#takesSecondPass && kind === 'time' ? 1 : 0];
  }

  /**
   * The first and the last place that a value can have, which differ in a repeated hour. A time that
   * the clocks skip is as far past the gap as it is into it.
   */
  passesOf(written: Written): [first: number, last: number] {
    const { kind, value, offset } = written;
    if (offset !== undefined || kind === 'number' || kind === 'clock')
      return [this.place(written), this.place(written)];
    const places = [value - DAY_MS, value + DAY_MS].map((near) => value - this.#offsetAt(near));
    const real = places.filter((place) => this.wallTimeAt(place) === value);
    return [real.at(0) ?? places[0], real.at(-1) ?? places[0]];
  }

  /** What a change of the clocks does to a time, if anything. */
  changeAt(written: Written): 'repeated' | 'skipped' | undefined {
    const { kind, value, offset } = written;
    if (kind !== 'time' || offset !== undefined || !this.#isNearChange(value)) return undefined;
    const [first, last] = this.passesOf(written);
    if (first !== last) return 'repeated';
    return this.wallTimeAt(first) === value ? undefined : 'skipped';
  }

  /** The offset that an abbreviation in lower case, such as `edt`, stands for. */
  offsetNamed(name: string, wall: number): number {
    this.#abbreviationsIn ??= abbreviationsOf(this.name, (at) => this.#offsetAt(at));
    const offset = this.#abbreviationsIn(new Date(wall).getUTCFullYear()).get(name);
    if (offset !== undefined) return offset;
    throw new RowError(
      `${name.toUpperCase()} is not a time of ${this.name}; name the zone that it belongs to with --zone or --file-zone`,
    );
  }

  #isNearChange(wall: number): boolean {
    if (this.#fixed !== undefined) return false;
    return this.#offsetAt(wall - DAY_MS) !== this.#offsetAt(wall + DAY_MS);
  }

  #offsetAt(instant: number): number {
    if (this.#fixed !== undefined) return this.#fixed;
    const { before, change, after } = this.#stretchAt(Math.floor(instant / STRETCH_MS));
    return instant < change ? before : after;
  }

  #findStretch(index: number): Stretch {
    let [same, change] = [index * STRETCH_MS, (index + 1) * STRETCH_MS];
    const [before, after] = [this.#ask(same), this.#ask(change)];
    while (before !== after && change - same > 1) {
      const middle = Math.floor((same + change) / 2);
      if (this.#ask(middle) === before) same = middle;
      else change = middle;
    }
    return { before, change, after };
  }

  #ask(instant: number): number {
    const text = this.#format?.format(Math.max(Math.min(instant, LAST_INSTANT), -LAST_INSTANT));
    return fixedOffsetOf(text?.replace(/.* /, '').replace('−', '-') ?? '') ?? 0;
  }
}

/** The default zone. */
export const UTC = new Zone({});

/** The zone of a name or an offset; `undefined` if there is none of that name. */
export function zoneNamed(flags: ZoneFlags): Zone | undefined {
  try {
    return new Zone(flags);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The zone that the flags name. */
export async function zoneOf(flags: ZoneFlags): Promise<Zone> {
  if (flags.zone === undefined) return UTC;
  // The library refuses an abbreviation such as BST, which `Intl` takes for another zone.
  if (!flags.zone.includes('/')) (await import('@spanwise/time-range')).dateTimes(flags.zone);
  const zone = zoneNamed(flags);
  if (zone) return zone;
  throw new InputError(`Expected a zone such as Europe/Paris, UTC or +05:30, got "${flags.zone}"`);
}
