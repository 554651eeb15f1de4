/** Milliseconds in an hour. */
export const HOUR = 3_600_000;
