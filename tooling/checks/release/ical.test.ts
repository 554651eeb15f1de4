import { formatIcal } from '@spanwise/ical';
import { IntervalSet } from '@spanwise/interval-set';
import { days, range } from '@spanwise/range-core';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// Debian's python3-icalendar is installed for this interpreter, which need not be the first on the path.
const PYTHON = '/usr/bin/python3';

const READER = `
import json, sys
from icalendar import Calendar

def periods(part):
    found = part.get('FREEBUSY', [])
    return [[p.start.isoformat(), p.end.isoformat()] for p in (found if isinstance(found, list) else [found])]

def fields(part):
    times = {name: part[name].dt.isoformat() for name in ('DTSTAMP', 'DTSTART', 'DTEND') if name in part}
    texts = {name: str(part[name]) for name in ('UID', 'SUMMARY', 'LOCATION', 'DESCRIPTION', 'TRANSP', 'TZID') if name in part}
    return {'name': part.name, 'errors': part.errors, 'periods': periods(part), **times, **texts}

print(json.dumps([fields(part) for part in Calendar.from_ical(sys.stdin.buffer.read()).subcomponents]))
`;

const readByPython = (input) => JSON.parse(execFileSync(PYTHON, ['-c', READER], { input }));

const fixed = { uid: 'rota@example.com', stamp: '2025-01-01T00:00Z' };
const PAIRS = [
  ['2025-03-30T00:30:00+00:00', '2025-03-30T01:30:15+00:00'],
  ['2025-10-26T00:30:00+00:00', '2025-11-02T01:30:00+00:00'],
];
const set = IntervalSet.from(PAIRS.map((pair) => pair.map((text) => new Date(text))));

test("Python's icalendar takes back events", () => {
  expect(readByPython(formatIcal(set, fixed))).toEqual(
    PAIRS.map(([DTSTART, DTEND], i) => ({
      name: 'VEVENT',
      errors: [],
      periods: [],
      UID: `${i + 1}-rota@example.com`,
      DTSTAMP: '2025-01-01T00:00:00+00:00',
      DTSTART,
      DTEND,
      SUMMARY: 'Busy',
      TRANSP: 'OPAQUE',
    })),
  );
});

test("Python's icalendar takes back free/busy time", () => {
  expect(readByPython(formatIcal(set, { ...fixed, as: 'freebusy' }))).toMatchObject([
    { name: 'VFREEBUSY', errors: [], DTSTART: PAIRS[0][0], DTEND: PAIRS[1][1], periods: PAIRS },
  ]);
});

test("Python's icalendar takes back days", () => {
  const text = formatIcal(range('2025-12-24', '2025-12-26', { domain: days }));
  expect(readByPython(text)).toMatchObject([
    { errors: [], DTSTART: '2025-12-24', DTEND: '2025-12-27' },
  ]);
});

test("Python's icalendar takes back summaries, locations and descriptions", () => {
  const summaries = [
    'Plans, notes; "quotes": and more',
    'C:\\temp\\file',
    'Two\nlines\nEND:VEVENT\nBEGIN:VEVENT',
    ' spaces  and\ttabs ',
    'Café 定例会議 😀 '.repeat(20),
    `${'x'.repeat(66)},${' '.repeat(80)};`,
  ];
  const [start, end] = PAIRS[0];
  const events = summaries.map((text) => ({
    start,
    end,
    summary: text,
    location: text,
    description: text,
  }));
  const read = readByPython(formatIcal(events));
  for (const name of ['SUMMARY', 'LOCATION', 'DESCRIPTION'])
    expect(read.map((event) => event[name])).toEqual(summaries);
});

test("Python's icalendar finds a component in a calendar with no events", () => {
  expect(readByPython(formatIcal([]))).toMatchObject([
    { name: 'VTIMEZONE', TZID: 'UTC', errors: [] },
  ]);
});
