import { Clock, DAY_MS } from '@spanwise/range-core/internal/calendar';
import { RowError } from '../run/errors.js';
import { Abbreviations } from './abbreviations.js';
import type { Written } from './written.js';

const OFFSET = /^(?:utc|gmt)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?(?: [a-z]+)?$/;
const MOST_DAYS = 100_000;

/** The flags that say how times without an offset are placed. */
export interface ZoneFlags {
  readonly zone?: string;
  readonly repeatedHour?: 'first' | 'second';
}

/** The zone of `--zone`, which places what was written without an offset. */
export class Zone {
  readonly name: string;
  readonly #clock: Clock;
  readonly #takesSecondPass: boolean;
  /** The offset of each day on the wall clock; `NaN` for those near a change of offset. */
  readonly #steadyOffsets = new Map<number, number>();
  #abbreviations: Abbreviations | undefined;

  constructor(clock: Clock, { zone = 'UTC', repeatedHour }: ZoneFlags) {
    this.name = zone;
    this.#clock = clock;
    this.#takesSecondPass = repeatedHour === 'second';
  }

  /** What the wall clock shows at an instant. */
  wallTimeAt(instant: number): number {
    return this.#clock.wallOf(instant);
  }

  /** The number of the day that has an instant. */
  dayOf(instant: number): number {
    return Math.floor(this.wallTimeAt(instant) / DAY_MS);
  }

  /** The year in which a span with this end ends; `NaN` if the end is infinite. */
  yearBefore(end: number): number {
    return isFinite(end) ? new Date(this.wallTimeAt(end - 1)).getUTCFullYear() : NaN;
  }

  /** An instant as it would be written here. */
  written(instant: number): Written {
    const wall = this.wallTimeAt(instant);
    return { kind: 'time', value: wall, offset: wall - instant };
  }

  /** Where a value lies: a date as epoch milliseconds, a day at its first instant. */
  place({ kind, value, offset }: Written): number {
    if (offset !== undefined) return value - offset;
    if (kind === 'number' || kind === 'clock') return value;
    const steady = this.#steadyOffset(value);
    if (!isNaN(steady)) return value - steady;
    if (kind === 'day') return this.#clock.firstReaching(value);
    return this.#takesSecondPass ? this.#lastPass(value) : this.#clock.instantOf(value);
  }

  /** The first and the last place that a value can have. They differ in a repeated hour. */
  passesOf(written: Written): [first: number, last: number] {
    if (!this.#isNearChange(written)) return [this.place(written), this.place(written)];
    return [this.#clock.instantOf(written.value), this.#lastPass(written.value)];
  }

  /** What a change of the clocks does to a time, if anything. */
  doubtOf(written: Written): 'repeated' | 'skipped' | undefined {
    if (!this.#isNearChange(written)) return undefined;
    const [first, last] = this.passesOf(written);
    if (first !== last) return 'repeated';
    return this.wallTimeAt(first) === written.value ? undefined : 'skipped';
  }

  /** The offset that text such as `gmt-0400` or `edt` stands for; `undefined` for no text. */
  offsetNamed(name: string, wall: number): number | undefined {
    if (!name) return undefined;
    if (/^(?:z|ut|utc|gmt)$/.test(name)) return 0;
    const match = OFFSET.exec(name);
    if (match) {
      const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0);
      return (match[1] === '-' ? -minutes : minutes) * 60_000;
    }
    if (/\d/.test(name)) throw new RowError(`${name.toUpperCase()} is not a possible offset`);
    this.#abbreviations ??= new Abbreviations(this.name, (at) => this.wallTimeAt(at) - at);
    const offset = this.#abbreviations.offsetOf(name, wall);
    if (offset !== undefined) return offset;
    throw new RowError(
      `${name.toUpperCase()} is not a time of ${this.name}; name the zone that it belongs to with --zone`,
    );
  }

  #isNearChange({ kind, value, offset }: Written): boolean {
    return kind === 'time' && offset === undefined && isNaN(this.#steadyOffset(value));
  }

  #steadyOffset(wall: number): number {
    const day = Math.floor(wall / DAY_MS);
    let offset = this.#steadyOffsets.get(day);
    if (offset === undefined) {
      const stretches = this.#clock.stretches((day - 1) * DAY_MS, (day + 2) * DAY_MS);
      offset = stretches.length === 1 ? stretches[0].offset : NaN;
      if (this.#steadyOffsets.size < MOST_DAYS) this.#steadyOffsets.set(day, offset);
    }
    return offset;
  }

  #lastPass(wall: number): number {
    const first = this.#clock.instantOf(wall);
    const dayLater = first + DAY_MS;
    const second = wall - (this.wallTimeAt(dayLater) - dayLater);
    return second > first && this.wallTimeAt(second) === wall ? second : first;
  }
}

const UTC_CLOCK = new Clock({ name: 'UTC', isUniversal: true, offset: () => 0 });

/** The default zone. */
export const UTC = new Zone(UTC_CLOCK, {});

/** The zone that the flags name. UTC needs no rules, which spares loading Luxon. */
export async function zoneOf(flags: ZoneFlags): Promise<Zone> {
  if (flags.zone === undefined) return UTC;
  const { clockOf } = await import('@spanwise/time-range/internal');
  return new Zone(clockOf(flags.zone), flags);
}
