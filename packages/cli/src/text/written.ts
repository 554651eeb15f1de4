/** What a start or an end can be. A `clock` is a time of day with no date. */
export type Kind = 'number' | 'clock' | 'day' | 'time';

/** A start or an end as it was written, before a zone places it in time. */
export interface Written {
  readonly kind: Kind;
  /** The number itself, or the milliseconds on the wall clock: since midnight, or since 1970. */
  readonly value: number;
  /** How far that clock was ahead of UTC, in milliseconds, if the text said. */
  readonly offset: number | undefined;
  /** If only a month or a year was written, which. The value is then its first day. */
  readonly unit?: 'month' | 'year';
}

/** Whether values of a kind lie on the calendar. */
export function isDated(kind: string | undefined): boolean {
  return kind === 'day' || kind === 'time';
}
