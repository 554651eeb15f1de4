import { DAY_MS, isoText } from '@spanwise/range-core/internal/calendar';
import type { Zone } from '../model/zone.js';
import type { Bytes } from './bytes.js';

const MOST_KEPT = 100_000;

/** Writes instants as `Axis.show` does. Each date and each offset is made into text only once. */
export class TimeWriter {
  readonly #zone: Zone;
  readonly #dates = new Map<number, string>();
  #offset = 0;
  #offsetText = 'Z';

  constructor(zone: Zone) {
    this.#zone = zone;
  }

  write(instant: number, out: Bytes): void {
    const wall = this.#zone.wallTimeAt(instant);
    const offset = wall - instant;
    const day = Math.floor(wall / DAY_MS) | 0;
    const seconds = (wall - day * DAY_MS) / 1000;
    if (!Number.isInteger(seconds) || !Number.isInteger(offset / 60_000))
      return out.addText(isoText(Math.round(instant), offset));
    if (offset !== this.#offset) {
      this.#offset = offset;
      this.#offsetText = isoText(0, offset).replace(/.*T[\d:]{8}/, '');
    }
    out.addText(this.#dates.get(day) ?? this.#dateOf(day));
    out.addClock(seconds);
    out.addText(this.#offsetText);
  }

  #dateOf(day: number): string {
    const text = isoText(day * DAY_MS, 0).slice(0, -'00:00:00Z'.length);
    if (this.#dates.size < MOST_KEPT) this.#dates.set(day, text);
    return text;
  }
}
