import { IntervalSet } from '@spanwise/interval-set';
import { choiceOf, optionsOf, refuse } from '@spanwise/range-core/internal/checks';
import type { Instant, InstantSet, ZoneOptions } from '@spanwise/time-range';
import { clockFor, millisOf } from '@spanwise/time-range/internal';
import type { ShowAs } from './events/show-as.js';
import { draftsOf, writableText, type Draft, type IcalEvent } from './format-entries.js';
import { UidMaker } from './format-uids.js';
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
  /** A file holds whole seconds. With `'floor'`, a fraction of one is dropped; without it, it throws. */
  readonly round?: 'floor';
}

/** What all components of one file share. */
interface Settings {
  readonly summary: string;
  readonly uids: UidMaker;
  /** The line of `DTSTAMP`. */
  readonly stamp: string;
}

const toSecond = (millis: number): number => Math.floor(millis / 1000) * 1000;

function settingsOf(options: FormatIcalOptions | undefined): Settings {
  const { summary, uid, stamp = Date.now() } = optionsOf(options);
  return {
    summary: writableText('summary', summary) ?? 'Busy',
    uids: new UidMaker(uid),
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

const SHOWN_AS: Record<ShowAs, readonly string[]> = {
  busy: ['TRANSP:OPAQUE'],
  tentative: ['TRANSP:OPAQUE', 'STATUS:TENTATIVE'],
  // RFC 5545 has no word for it.
  away: ['TRANSP:OPAQUE', 'X-MICROSOFT-CDO-BUSYSTATUS:OOF'],
  free: ['TRANSP:TRANSPARENT'],
};

function writeUtcZone(): string {
  const always = ['DTSTART:19700101T000000', 'TZOFFSETFROM:+0000', 'TZOFFSETTO:+0000'];
  return writeComponent('VTIMEZONE', ['TZID:UTC'], writeComponent('STANDARD', always));
}

function writeEvents(drafts: readonly Draft[], settings: Settings): string {
  // RFC 5545 wants a component in every calendar, and a zone is the one that adds no event.
  if (drafts.length === 0) return writeUtcZone();
  const uids = settings.uids.ofEvents(drafts);
  const events = drafts.map((draft, index) =>
    writeComponent('VEVENT', [
      textLine('UID', uids[index]),
      settings.stamp,
      ...timesOf(draft),
      textLine('SUMMARY', draft.summary ?? settings.summary),
      ...(draft.location === undefined ? [] : [textLine('LOCATION', draft.location)]),
      ...(draft.description === undefined ? [] : [textLine('DESCRIPTION', draft.description)]),
      ...SHOWN_AS[draft.showAs],
    ]),
  );
  return events.join('');
}

function writeFreeBusy(drafts: readonly Draft[], settings: Settings): string {
  const pairs = drafts
    .filter(({ showAs }) => showAs !== 'free')
    .map(({ begin, end }) => [begin, end] as const);
  const ranges = [...IntervalSet.from<number>(pairs)];
  const lines = [textLine('UID', settings.uids.ofFreeBusy()), settings.stamp];
  const last = ranges.at(-1);
  if (last) lines.push(`DTSTART:${timeText(ranges[0].begin)}`, `DTEND:${timeText(last.end)}`);
  for (const { begin, end } of ranges) lines.push(`FREEBUSY:${timeText(begin)}/${timeText(end)}`);
  return writeComponent('VFREEBUSY', lines);
}

/**
 * Returns the text of an iCalendar (.ics) file for a set, a range, or a list of ranges or events.
 * Times are written in UTC, and ranges of days as all-day events.
 *
 * @param set What to write. The occurrences of a feed are events, and can be written as they are.
 * @throws `UNSUPPORTED` for a range with no end. `INVALID_VALUE` for a time finer than a second,
 * unless `round` is given, or for a summary with control codes. `OUT_OF_RANGE` past the year 9999.
 * @example
 * ```ts
 * const shift = { start: '2025-03-03T09:00+01:00', end: '2025-03-03T17:00+01:00', summary: 'On call' };
 * formatIcal([shift]).match(/DTSTART.+/)?.[0]; // => 'DTSTART:20250303T080000Z'
 * ```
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
