import { modulo } from './civil.js';

/** Nanoseconds in a millisecond. */
export const NANOS_PER_MILLI = 1_000_000n;

/** The millisecond in which a nanosecond lies, also before 1970. */
export function floorMillis(nanos: bigint): number {
  const millis = nanos / NANOS_PER_MILLI;
  return Number(millis * NANOS_PER_MILLI > nanos ? millis - 1n : millis);
}

/** The nanoseconds after `floorMillis`: 0 to 999,999. */
export function nanosPastMillis(nanos: bigint): number {
  return modulo(Number(nanos % NANOS_PER_MILLI), 1_000_000);
}

/** Whole milliseconds, and the nanoseconds after them, as nanoseconds. */
export function toNanos(millis: number, nanos = 0): bigint {
  return BigInt(millis) * NANOS_PER_MILLI + BigInt(nanos);
}
