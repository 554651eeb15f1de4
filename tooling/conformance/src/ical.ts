import {
  expandRule,
  parseIcal,
  parseRecurrence,
  SpanwiseError,
  type IcalFeed,
  type ParseIcalOptions,
} from '@spanwise/ical';
import type { DateTime } from 'luxon';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Check, Checks } from './check.js';

type Pair = [begin: string, end: string];

interface RuleRow {
  dtstart: string;
  zone: string;
  rrule: string;
  window: Pair;
  starts: string[];
}

interface FeedRow {
  zone: string;
  window: Pair;
  occurrences: Pair[];
  busy: Pair[];
}

interface QuirkRow {
  ics: string;
  options: ParseIcalOptions;
  window: Pair;
  occurrences?: Pair[];
  busy?: Pair[];
}

const inUtc = (time: DateTime): string => time.toJSDate().toISOString().replace('.000', '');

function startsOf({ rrule, dtstart, zone, window }: RuleRow): string[] {
  return expandRule(rrule, { start: dtstart, zone, within: window }).map(inUtc);
}

/** The starts of the same rule as the rule of an event. */
function startsOfEvent({ rrule, dtstart, zone, window }: RuleRow): string[] {
  const start = `DTSTART;TZID=${zone}:${dtstart.replace(/[-:]/g, '')}`;
  const text = `BEGIN:VCALENDAR\nBEGIN:VEVENT\n${start}\nRRULE:${rrule}\nEND:VEVENT\nEND:VCALENDAR`;
  return parseIcal(text)
    .occurrences(window)
    .map((occurrence) => inUtc(occurrence.start));
}

/** The starts of the same rule by `parseRecurrence`, after it was written and read back. */
function startsOfStored({ rrule, dtstart, zone, window }: RuleRow): string[] {
  const stored = String(parseRecurrence(rrule, { start: dtstart, zone }));
  return parseRecurrence(stored).within(window).map(inUtc);
}

const rrule: Check<RuleRow> = (row, expect) => {
  expect('starts', startsOf(row), row.starts);
  expect('starts of an event', startsOfEvent(row), row.starts);
  expect('starts of the stored rule', startsOfStored(row), row.starts);
};

function outcomeOf(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    if (error instanceof SpanwiseError) return error.code;
    throw error;
  }
}

const never: Check<RuleRow> = (row, expect) => {
  const wanted = /INTERVAL=0+(;|$)/.test(row.rrule) ? 'INVALID_TEXT' : row.starts;
  const wide: RuleRow = { ...row, window: [row.window[0], '3000-01-01T00:00:00Z'] };
  for (const each of [row, wide]) {
    for (const expand of [startsOf, startsOfEvent, startsOfStored]) {
      const outcome = outcomeOf(() => expand(each));
      expect(`${expand.name} up to ${each.window[1]}`, outcome, wanted);
    }
  }
};

function occurrencesIn(feed: IcalFeed, window: Pair): string[][] {
  return feed.occurrences(window).map(({ start, end }) => [start, end].map(inUtc));
}

function busyIn(feed: IcalFeed, window: Pair): string[][] {
  return Array.from(feed.busy(window).toPairs(), (pair) => pair.map(inUtc));
}

/** The occurrences of a window, as `upcoming` yields them. */
function upcomingIn(feed: IcalFeed, [from, to]: Pair): string[][] {
  const found: string[][] = [];
  for (const { start, end } of feed.upcoming(from)) {
    if (start.toMillis() >= Date.parse(to)) break;
    found.push([start, end].map(inUtc));
  }
  return found;
}

const calendars: Check<FeedRow & { ics: string }> = (row, expect) => {
  const feed = parseIcal(row.ics, { zone: row.zone });
  expect('occurrences', occurrencesIn(feed, row.window), row.occurrences);
  expect('upcoming', upcomingIn(feed, row.window), row.occurrences);
  expect('busy', busyIn(feed, row.window), row.busy);
};

const quirks: Check<QuirkRow> = ({ ics, options, window, occurrences, busy }, expect) => {
  const feed = parseIcal(ics, options);
  if (busy) expect('busy', busyIn(feed, window), busy);
  if (occurrences || !busy) expect('occurrences', occurrencesIn(feed, window), occurrences);
};

const expected: Check<FeedRow & { file: string }> = (row, expect, folder) => {
  calendars({ ...row, ics: readFileSync(join(folder, row.file), 'utf8') }, expect, folder);
};

/** The checks of iCalendar files and recurrence rules. */
export const ICAL_CHECKS: Checks = { rrule, never, calendars, expected, quirks };
