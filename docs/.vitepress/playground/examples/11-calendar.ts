// Read an iCalendar file
import { parseIcal } from '@spanwise/ical';

const feed = parseIcal(
  `BEGIN:VCALENDAR
BEGIN:VEVENT
SUMMARY:Course
DTSTART;TZID=Europe/Paris:20250106T090000
DURATION:PT8H
RRULE:FREQ=WEEKLY;BYDAY=MO,WE
END:VEVENT
END:VCALENDAR`,
  { zone: 'Europe/Paris' },
);
const days = { start: '2025-03-03', end: '2025-03-06' };

const events = feed.occurrences(days);
events.map(({ start }) => start.toFormat('cccc HH:mm'));

feed.busy(days).gaps(days);
