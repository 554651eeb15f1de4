import { expect, test } from 'vitest';
import { notesOf, refusalOf, rowsOf } from '../../run.js';

const calendar = (...events) =>
  [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    ...events.flatMap((lines, i) => ['BEGIN:VEVENT', `UID:${i}`, ...lines, 'END:VEVENT']),
    'END:VCALENDAR',
  ].join('\r\n');

const MEETING = ['SUMMARY:Review', 'DTSTART;TZID=Europe/Paris:20240325T090000', 'DURATION:PT1H'];

test('a series is unfolded, and its summary is a column', () => {
  expect(rowsOf('merge --by summary', calendar([...MEETING, 'RRULE:FREQ=WEEKLY;COUNT=2']))).toEqual(
    [
      'Review 2024-03-25T08:00:00Z 2024-03-25T09:00:00Z',
      'Review 2024-04-01T07:00:00Z 2024-04-01T08:00:00Z',
    ],
  );
});

test('an endless series needs a window', () => {
  const input = calendar([...MEETING, 'RRULE:FREQ=DAILY']);
  expect(refusalOf('merge --from 2025-01-01', input)).toContain('--from and --to');
  expect(rowsOf('merge --from 2025-01-01 --to 2025-01-02', input)).toEqual([
    '2025-01-01T08:00:00Z 2025-01-01T09:00:00Z',
  ]);
});

test('all-day events are days, which --inclusive does not lengthen', () => {
  const input = calendar(['DTSTART;VALUE=DATE:20240325', 'DTEND;VALUE=DATE:20240327']);
  expect(rowsOf('merge', input)).toEqual(['2024-03-25 2024-03-27']);
  expect(rowsOf('merge --inclusive', input)).toEqual(['2024-03-25 2024-03-26']);
});

test('events marked as free are left out with a note, unless --all-events is given', () => {
  const input = calendar([...MEETING, 'TRANSP:TRANSPARENT']);
  expect(rowsOf('merge', input)).toEqual([]);
  expect(notesOf('merge', input)).toContain('--all-events');
  expect(rowsOf('merge --all-events', input)).toHaveLength(1);
});

test('a bad event stops the run, or is skipped', () => {
  const input = calendar(['DTSTART:soon'], MEETING);
  expect(refusalOf('merge', input)).toContain('line 5');
  expect(notesOf('merge --skip-invalid', input)).toContain('skipped 1 invalid event');
});
