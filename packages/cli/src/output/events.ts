import { createHash } from 'node:crypto';
import { formatIcal, type IcalEvent } from '@spanwise/ical';
import { InputError } from '../run/errors.js';
import { tell, type Io } from '../run/io.js';
import { printable } from '../text/characters.js';
import { isDated } from '../text/written.js';
import type { Encoder } from './columns.js';
import type { Bar, Scale } from './pictures/picture.js';

const EVENTS_AT_ONCE = 1000;
/** The last line of a calendar. Each line ends in a carriage return, and its line feed is added later. */
const END = 'END:VCALENDAR\r';

/**
 * Makes identifiers that follow from the events, so that a calendar knows them again in the next
 * export. `formatIcal` would too, but it cannot number the repeats that lie in different parts.
 */
function uidMaker(): (event: string) => string {
  const repeats = new Map<string, number>();
  return (event) => {
    const digest = createHash('shake128', { outputLength: 8 }).update(event).digest('hex');
    const repeat = (repeats.get(digest) ?? 0) + 1;
    repeats.set(digest, repeat);
    return `${digest}-${repeat}@spanwise`;
  };
}

/** Writes spans as an iCalendar file, each with the summary that `labelOf` gives. Days become all-day events. */
export function calendarEncoder<Row extends Bar>(
  axis: Scale,
  labelOf: (row: Row) => string,
  io: Io,
): Encoder<Row> {
  const uidOf = uidMaker();
  let events: IcalEvent[] = [];
  let count = 0;
  let hasFractions = false;

  /** The events so far. Only the first part keeps the head of its calendar, and none the end. */
  function part(): string {
    const text = formatIcal(events, { zone: axis.zone.name, stamp: io.now, round: 'floor' });
    const isFirst = count === events.length;
    events = [];
    return text.slice(isFirst ? 0 : text.indexOf('BEGIN:VEVENT'), -`\n${END}\n`.length);
  }

  function* add(rows: Iterable<Row>): Generator<string> {
    for (const row of rows) {
      const { begin, end } = row;
      if (!isDated(axis.kind))
        throw new InputError('--format ics needs dates or times, and these spans have no dates');
      if (events.length === EVENTS_AT_ONCE) yield part();
      hasFractions ||= begin % 1000 !== 0 || end % 1000 !== 0;
      const summary = printable(labelOf(row));
      const uid = uidOf(`${begin} ${end} ${summary}`);
      events.push({ start: begin, end, uid, summary, isAllDay: axis.kind === 'day' });
      count++;
    }
  }

  function* end(): Generator<string> {
    if (hasFractions)
      tell(io, 'a calendar holds whole seconds, so fractions of a second are dropped');
    yield* [part(), END];
  }

  return { add, end };
}
