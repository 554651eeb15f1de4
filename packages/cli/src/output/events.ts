import { formatIcal } from '@spanwise/ical';
import { InputError } from '../run/errors.js';
import { tell, type Io } from '../run/io.js';
import { printable } from '../text/characters.js';
import type { Events } from './pictures/picture.js';

/** Spans as an iCalendar file. Days become all-day events. */
export function calendarText({ scale, bars }: Events, io: Io): string {
  const list = [...bars];
  if (!list.length) return formatIcal([]);
  if (scale.kind !== 'day' && scale.kind !== 'time')
    throw new InputError('--format ics needs dates or times, and these spans have no dates');
  if (list.some(({ begin, end }) => begin % 1000 || end % 1000))
    tell(io, 'a calendar holds whole seconds, so fractions of a second are dropped');
  const events = list.map((bar) => ({
    start: bar.begin,
    end: bar.end,
    summary: printable([bar.group, bar.label].filter(Boolean).join(': ')),
    isAllDay: scale.kind === 'day',
  }));
  return formatIcal(events, { zone: scale.zone.name, round: 'floor' });
}
