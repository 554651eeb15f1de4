import { parseIcal, type IcalFeed, type Occurrence } from '@spanwise/ical';
import { DAY_MS, isoText } from '@spanwise/range-core/internal/calendar';
import { InputError } from '../../run/errors.js';
import { counted } from '../../text/numbers.js';
import { MAX_WHOLE, type Batch, type Source, type SourceRequest } from './source.js';

const HEADERS = ['start', 'end', 'summary', 'uid', 'location', 'description', 'showAs'];
/** The years that a calendar can write. */
const ALL_TIME = [Date.parse('0000-01-01'), Date.parse('+010000-01-01')] as const;

async function wholeOf(chunks: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length > MAX_WHOLE)
      throw new InputError(`the calendar is larger than ${MAX_WHOLE / 1e6} MB`);
  }
  return text;
}

function feedOf(text: string, { flags, note }: SourceRequest): IcalFeed {
  const faults: Error[] = [];
  const onInvalid = flags.skipInvalid ? (error: Error): void => void faults.push(error) : undefined;
  const feed = parseIcal(text, { zone: flags.zone, attendee: flags.attendee, onInvalid });
  if (faults.length)
    note(`skipped ${counted(faults.length, 'invalid event')}; the first: ${faults[0].message}`);
  return feed;
}

function occurrencesOf(feed: IcalFeed, { flags, note, window }: SourceRequest): Occurrence[] {
  const [from, to] = window();
  if (feed.isEndless && !isFinite(to - from))
    throw new InputError('the calendar has a series with no end; give --from and --to');
  // Whole days are given as the calendar has them, and its zone may not be that of the window.
  const near = feed.occurrences([
    Math.max(from - DAY_MS, ALL_TIME[0]),
    Math.min(to + DAY_MS, ALL_TIME[1]),
  ]);
  const isInWindow = ({ start, end }: Occurrence): boolean =>
    +start < to && (+end > from || +start >= from);
  const all = near.filter((each) => each.isAllDay || isInWindow(each));
  if (flags.allEvents) return all;
  const free = all.filter((each) => !each.isBusy && isInWindow(each));
  if (free.length)
    note(`left out ${counted(free.length, 'event')} marked as free; --all-events counts them`);
  return all.filter(({ isBusy }) => isBusy);
}

/** The busy events of an iCalendar file, with each series unfolded within the window. */
export async function calendarSource(
  text: AsyncIterable<string>,
  request: SourceRequest,
): Promise<Source> {
  const feed = feedOf(await wholeOf(text), request);
  const occurrences = occurrencesOf(feed, request);
  const areDays = occurrences.every(({ isAllDay }) => isAllDay);
  const cellOf = (time: Occurrence['start']): string =>
    areDays ? (time.toISODate() as string) : isoText(time.toMillis(), 0);
  const batch: Batch = {
    rows: occurrences.map((each) => [
      cellOf(each.start),
      cellOf(each.end),
      each.summary ?? '',
      each.uid ?? '',
      each.location ?? '',
      each.description ?? '',
      each.showAs,
    ]),
    lines: occurrences.map(({ line }) => line),
  };
  return {
    description: `a calendar, with all-day and floating times in ${feed.zone}`,
    unit: 'line',
    headers: HEADERS,
    usesPoint: true,
    hasOwnSpans: true,
    batches: [batch],
  };
}
