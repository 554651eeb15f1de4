import {
  addMonths,
  DAY_MS,
  MAX_INSTANT,
  modulo,
  type Clock,
} from '@spanwise/range-core/internal/calendar';
import type { MillisAmount } from '../instants/amount.js';
import { MONTH_MS } from './grid.js';

/** The usual milliseconds of an amount. */
export function usualLengthOf({ months, days, millis }: MillisAmount): number {
  return months * MONTH_MS + days * DAY_MS + millis;
}

/**
 * Instants at even steps from an origin, both ways. Days and longer count on the calendar, and each
 * step is counted from the origin, so that the 31st comes back. Hours and less are elapsed time.
 */
export class Steps {
  /** `wall` differs from what the clock shows at the origin only if that was given as a skipped time. */
  constructor(
    private readonly clock: Clock,
    private readonly stride: MillisAmount,
    private readonly origin: number,
    private readonly wall = clock.wallOf(origin),
  ) {}

  /** The instant of a step. The origin is step 0. */
  at(step: number): number {
    const { months, days, millis } = this.stride;
    if (step === 0 || (months === 0 && days === 0)) return this.origin + step * millis;
    const day = addMonths(Math.floor(this.wall / DAY_MS), step * months) + step * days;
    const wall = day * DAY_MS + modulo(this.wall, DAY_MS);
    // Beyond all instants there is no offset to find.
    return (Math.abs(wall) <= MAX_INSTANT ? this.clock.instantOf(wall) : wall) + step * millis;
  }

  /** The last step that is at or before an instant. */
  lastUpTo(instant: number): number {
    let step = Math.floor((instant - this.origin) / usualLengthOf(this.stride));
    while (this.at(step) > instant) step--;
    while (this.at(step + 1) <= instant) step++;
    return step;
  }
}
