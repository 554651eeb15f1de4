import { IntervalSet } from '@spanwise/interval-set';
import { choiceOf, expectArgument, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import type { Instant, InstantSet, ZoneOptions } from '@spanwise/time-range';
import { clockFor, millisOf } from '@spanwise/time-range/internal';
import { draftsOf, writableText, type Draft, type IcalEvent } from './format-entries.js';
import { dateText, textLine, timeText, writeComponent } from './text/write.js';

/** Options of `formatIcal`. `zone` is that of text with no offset, and of days. */
export interface FormatIcalOptions extends ZoneOptions {
  /** A `VEVENT` for each range, which is the default, or one `VFREEBUSY` for all. */
  readonly as?: 'events' | 'freebusy';
  /** The summary of each event that has none of its own. By default `Busy`. */
  readonly summary?: string;
  /**
   * The identifier of each event that has none of its own: text that is given a number in front,
   * or a function of the event's index. By default they are random.
   */
  readonly uid?: string | ((index: number) => string);
  /** When the file was made, for `DTSTAMP`. By default now. */
  readonly stamp?: Instant;
  /** A file holds whole seconds. With this, what is finer is let go instead of refused. */
  readonly round?: 'floor';
}

/** What all components of one file share. */
interface Settings {
  readonly summary: string;
  readonly uidAt: (index: number) => string;
  /** The line of `DTSTAMP`. */
  readonly stamp: string;
}

const toSecond = (millis: number): number => Math.floor(millis / 1000) * 1000;

// They need only differ, not be secret.
function randomName(): string {
  return Array.from({ length: 3 }, () => Math.random().toString(36).slice(2, 10)).join('');
}

function checkedUid(value: unknown): string {
  return writableText('uid', value) || refuse('INVALID_ARGUMENT', 'some text for uid', value);
}

function settingsOf(options: FormatIcalOptions | undefined): Settings {
  const { as, summary, uid = `${randomName()}@spanwise`, stamp = Date.now() } = optionsOf(options);
  expectArgument(typeof uid === 'function' || checkedUid(uid), 'text or a function for uid', uid);
  const uidAt = (index: number): unknown => {
    if (typeof uid === 'function') return uid(index);
    return as === 'freebusy' ? uid : `${index + 1}-${uid}`;
  };
  return {
    summary: writableText('summary', summary) ?? 'Busy',
    uidAt: (index) => checkedUid(uidAt(index)),
    stamp: `DTSTAMP:${timeText(millisOf(clockFor(options, stamp), stamp))}`,
  };
}

function inSeconds(draft: Draft, round: 'floor' | undefined): Draft {
  const finer = [draft.begin, draft.end].find((millis) => millis % 1000 !== 0);
  if (finer === undefined) return draft;
  if (!round)
    refuse('INVALID_VALUE', "whole seconds, or round: 'floor'", new Date(finer).toISOString());
  return { ...draft, begin: toSecond(draft.begin), end: toSecond(draft.end) };
}

function timesOf({ begin, end, dates }: Draft): string[] {
  if (dates)
    return [`DTSTART;VALUE=DATE:${dateText(dates[0])}`, `DTEND;VALUE=DATE:${dateText(dates[1])}`];
  const start = `DTSTART:${timeText(begin)}`;
  return begin === end ? [start] : [start, `DTEND:${timeText(end)}`];
}

/** Numbers each repeat of an identifier: a reader would take the events for versions of one. */
function distinct(uids: readonly string[]): string[] {
  const taken = new Set(uids);
  const counts = new Map<string, number>();
  return uids.map((uid) => {
    let count = (counts.get(uid) ?? 0) + 1;
    while (count > 1 && taken.has(`${count}-${uid}`)) count++;
    counts.set(uid, count);
    return count === 1 ? uid : `${count}-${uid}`;
  });
}

function writeEvents(drafts: readonly Draft[], settings: Settings): string {
  const uids = distinct(drafts.map(({ uid }, index) => uid ?? settings.uidAt(index)));
  const events = drafts.map((draft, index) =>
    writeComponent('VEVENT', [
      textLine('UID', uids[index]),
      settings.stamp,
      ...timesOf(draft),
      textLine('SUMMARY', draft.summary ?? settings.summary),
      textLine('TRANSP', draft.isBusy ? 'OPAQUE' : 'TRANSPARENT'),
    ]),
  );
  return events.join('');
}

function writeFreeBusy(drafts: readonly Draft[], settings: Settings): string {
  const pairs = drafts
    .filter(({ isBusy }) => isBusy)
    .map(({ begin, end }) => [begin, end] as const);
  const ranges = [...IntervalSet.from<number>(pairs)];
  const lines = [textLine('UID', settings.uidAt(0)), settings.stamp];
  const last = ranges.at(-1);
  if (last) lines.push(`DTSTART:${timeText(ranges[0].begin)}`, `DTEND:${timeText(last.end)}`);
  for (const { begin, end } of ranges) lines.push(`FREEBUSY:${timeText(begin)}/${timeText(end)}`);
  return writeComponent('VFREEBUSY', lines);
}

/**
 * Writes a set, a range, or a list of ranges or events as an iCalendar file. Times are written in
 * UTC, and ranges of days as all-day events.
 *
 * @example
 * formatIcal(feed.busy(month), { as: 'freebusy' });
 * formatIcal([{ start: '2025-03-03T09:00Z', end: '2025-03-03T17:00Z', summary: 'On call' }]);
 *
 * @throws `UNSUPPORTED` for a range with no end. `INVALID_VALUE` for a time finer than a second,
 * unless `round` is given, or for text with control codes. `OUT_OF_RANGE` past the year 9999.
 */
export function formatIcal(
  set: InstantSet | IcalEvent | Iterable<InstantSet | IcalEvent>,
  options?: FormatIcalOptions,
): string {
  const { as = 'events', round } = optionsOf(options);
  const write =
    choiceOf('as', as, ['events', 'freebusy']) === 'events' ? writeEvents : writeFreeBusy;
  if (round !== undefined) choiceOf('round', round, ['floor']);
  const settings = settingsOf(options);
  const drafts = draftsOf(set, options).map((draft) => inSeconds(draft, round));
  const head = [textLine('VERSION', '2.0'), textLine('PRODID', '-//Spanwise//ical//EN')];
  return writeComponent('VCALENDAR', head, write(drafts, settings));
}
