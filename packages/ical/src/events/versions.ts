import type { CalendarEvent } from './read-event.js';
import { instantOf } from './times.js';

/** Above 0 if `a` is a later version than `b`, below 0 if an earlier one, and 0 if nothing tells. */
function compareVersions(a: CalendarEvent, b: CalendarEvent): number {
  if (a.sequence !== b.sequence) return a.sequence - b.sequence;
  if (a.modified !== b.modified) return a.modified > b.modified ? 1 : -1;
  if (a.stamp !== b.stamp) return a.stamp > b.stamp ? 1 : -1;
  return 0;
}

/** Whether `a` is older than `b` by something that both of them state. */
export function isKnownOlder(a: CalendarEvent, b: CalendarEvent): boolean {
  if (a.sequence !== b.sequence) return a.sequence < b.sequence;
  if (a.modified && b.modified) return a.modified < b.modified;
  return a.stamp !== '' && a.stamp < b.stamp;
}

/** Of the items with each key, that of the latest event; of equal ones, the last in the file. */
export function latestByKey<I>(
  items: readonly I[],
  keyOf: (item: I) => string,
  eventOf: (item: I) => CalendarEvent,
): I[] {
  const latest = new Map<string, I>();
  for (const item of items) {
    const key = keyOf(item);
    const other = latest.get(key);
    if (!other || compareVersions(eventOf(item), eventOf(other)) >= 0) latest.set(key, item);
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
  return latestByKey(
    tied,
    ({ start, summary }) => `${instantOf(start)} ${summary}`,
    (event) => event,
  );
}
