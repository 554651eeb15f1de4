import type { CalendarEvent } from './read-event.js';
import { instantOf } from './times.js';

/** Above 0 if `a` is a later version than `b`, below 0 if an earlier one, and 0 if nothing tells. */
function compareVersions(a: CalendarEvent, b: CalendarEvent): number {
  if (a.sequence !== b.sequence) return a.sequence - b.sequence;
  if (a.modified !== b.modified) return a.modified > b.modified ? 1 : -1;
  if (a.stamp !== b.stamp) return a.stamp > b.stamp ? 1 : -1;
  return 0;
}

/** Of the versions of an event with each key, the latest; of equal ones, the last in the file. */
export function latestByKey(
  events: readonly CalendarEvent[],
  keyOf: (event: CalendarEvent) => string,
): CalendarEvent[] {
  const latest = new Map<string, CalendarEvent>();
  for (const event of events) {
    const key = keyOf(event);
    const other = latest.get(key);
    if (!other || compareVersions(event, other) >= 0) latest.set(key, event);
  }
  return [...latest.values()];
}

/**
 * The latest of events that share a `UID`. Where nothing tells which that is, those that differ in
 * start or summary are all kept: some feeds give one `UID` to every event.
 */
export function latestOf(events: readonly CalendarEvent[]): readonly CalendarEvent[] {
  if (events.length < 2) return events;
  const latest = events.reduce((a, b) => (compareVersions(a, b) > 0 ? a : b));
  const tied = events.filter((event) => compareVersions(event, latest) === 0);
  return latestByKey(tied, ({ start, summary }) => `${instantOf(start)} ${summary}`);
}
