import type { Instant, InstantSet } from '@spanwise/time-range';
import type { DateTime } from 'luxon';

/** A recurrence rule with its start and its exceptions, as `parseRecurrence` returns it. It is immutable. */
export interface Recurrence extends Iterable<DateTime> {
  /**
   * Yields every instance in ascending order, each when you ask for it. A rule with neither `COUNT`
   * nor `UNTIL` goes on to the year 9999, so leave such a loop yourself.
   *
   * @example
   * ```ts
   * const rule = parseRecurrence('FREQ=WEEKLY;COUNT=3', { start: '2025-03-03T09:00' });
   * [...rule].map((time) => time.day); // => [ 3, 10, 17 ]
   * ```
   */
  [Symbol.iterator](): IterableIterator<DateTime>;

  /**
   * Returns the instances within a window, in ascending order.
   *
   * @param window A range or a set of times. A pair or `{ start, end }` does not include its end.
   * @throws `TOO_LARGE` if the window has no end, or has more than 200,000 instances.
   * @example
   * ```ts
   * const rule = parseRecurrence('FREQ=WEEKLY;COUNT=3', { start: '2025-03-03T09:00' });
   * rule.within(['2025-03-05', '2025-04-01']).map((time) => time.day); // => [ 10, 17 ]
   * ```
   */
  within(window: InstantSet): DateTime[];

  /**
   * Returns the first instance that is later than `after`, or `undefined` if there is none.
   *
   * @throws `INVALID_VALUE` if `after` is not an instant.
   * @example
   * ```ts
   * const rule = parseRecurrence('FREQ=WEEKLY;COUNT=3', { start: '2025-03-03T09:00' });
   * rule.next('2025-03-03T09:00')?.toISODate(); // => '2025-03-10'
   * rule.next('2025-04-01'); // => undefined
   * ```
   */
  next(after: Instant): DateTime | undefined;

  /**
   * Returns the last instance that is earlier than `before`, or `undefined` if there is none.
   *
   * @throws `INVALID_VALUE` if `before` is not an instant.
   * @example
   * ```ts
   * const rule = parseRecurrence('FREQ=WEEKLY;COUNT=3', { start: '2025-03-03T09:00' });
   * rule.previous('2025-04-01')?.toISODate(); // => '2025-03-17'
   * ```
   */
  previous(before: Instant): DateTime | undefined;

  /**
   * Returns the rule in English. The text begins with "every" and has every part of the rule, along
   * with its extra dates and its exceptions. It does not name the start or the zone.
   *
   * @example
   * ```ts
   * const rule = parseRecurrence('FREQ=WEEKLY;COUNT=3', { start: '2025-03-03T09:00' });
   * rule.describe(); // => 'every week on Monday, 3 times'
   * ```
   */
  describe(): string;

  /**
   * Returns the lines of the rule, with its start, as text to store. Both `parseRecurrence` and
   * rrule.js read it back.
   *
   * @throws `UNSUPPORTED` if the rule is in a Luxon `Zone` of your own, which has no IANA name.
   * @example
   * ```ts
   * const rule = parseRecurrence('FREQ=WEEKLY;COUNT=3', { start: '2025-03-03T09:00' });
   * String(rule); // => 'DTSTART:20250303T090000Z\nRRULE:FREQ=WEEKLY;COUNT=3'
   * ```
   */
  toString(): string;

  /**
   * Returns the same text as `toString`, which is what `JSON.stringify` then writes.
   *
   * @example
   * ```ts
   * const rule = parseRecurrence('FREQ=WEEKLY;COUNT=3', { start: '2025-03-03T09:00' });
   * parseRecurrence(JSON.parse(JSON.stringify(rule))).next('2025-03-04')?.day; // => 10
   * ```
   */
  toJSON(): string;
}
