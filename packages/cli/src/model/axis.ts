import { InputError } from '../run/errors.js';
import { formatDay } from '../text/calendar.js';
import { clockText, dateText, isoText } from '../text/times.js';
import { isDated, type Kind } from '../text/written.js';
import type { Zone } from './zone.js';

const KIND_NAMES = { number: 'numbers', clock: 'times of day', day: 'dates', time: 'dates' };

/** Only in a time is a year past 9999 filled to six digits. */
function dayText(day: number): string {
  const text = dateText(day);
  return text.length > 10 ? formatDay(day) : text;
}

/**
 * What spans lie on, as their values turn out to be. A place on it is the number itself,
 * milliseconds since midnight, or epoch milliseconds; a day stands for its first instant.
 */
export class Axis {
  readonly zone: Zone;
  /** `undefined` until a value has been read. */
  kind: Kind | undefined;
  readonly #isInclusive: boolean;

  constructor(zone: Zone, { inclusive = false }: { readonly inclusive?: boolean } = {}) {
    this.zone = zone;
    this.#isInclusive = inclusive;
  }

  /** Takes note of a value that is in use. One time among days makes them all times. */
  adopt(kind: Kind): void {
    if (kind === this.kind) return;
    if (this.kind && !(isDated(kind) && isDated(this.kind)))
      throw new InputError(`${KIND_NAMES[kind]} cannot be mixed with ${KIND_NAMES[this.kind]}`);
    if (this.kind !== 'time') this.kind = kind;
  }

  /** A place as it is printed: a number, a day, `HH:MM:SS`, or ISO 8601 with the zone's offset. */
  show(at: number): string | number {
    if (this.kind === 'time') return isoText(Math.round(at), this.zone.wallTimeAt(at) - at);
    if (this.kind === 'day') return dayText(this.zone.dayOf(at));
    return this.kind === 'clock' ? clockText(at) : at;
  }

  /** An end as it is printed: under `--inclusive`, the last day or whole number of its span. */
  showEnd(at: number): string | number {
    if (this.#isInclusive && this.kind === 'day') return dayText(this.zone.dayOf(at) - 1);
    return this.#isInclusive && this.kind === 'number' ? at - 1 : this.show(at);
  }

  /** The length of a span: in days on an axis of days, in milliseconds on one of times. */
  lengthOf(begin: number, end: number): number {
    if (this.kind === 'day') return this.zone.dayOf(end) - this.zone.dayOf(begin);
    if (Number.isInteger(end - begin)) return end - begin;
    // The ends are good to 15 digits, so what their difference has beyond those is an error of rounding.
    const digits = 14 - Math.floor(Math.log10(Math.max(Math.abs(begin), Math.abs(end))));
    return Number((end - begin).toFixed(Math.min(Math.max(digits, 0), 100)));
  }
}

/** A half-open span on an axis. */
export type Pair = readonly [begin: number, end: number];

/** Whether a span reaches into a window. One of no length does if it lies inside. */
export function reaches(window: Pair, begin: number, end: number): boolean {
  return begin < window[1] && (end > window[0] || begin >= window[0]);
}

/** What the spans of a run lie on. */
export interface Scope {
  readonly axis: Axis;
  /** `--from` and `--to`, infinite where left out. */
  readonly window: Pair;
}
