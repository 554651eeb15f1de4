// The fields of ical-generator's events, and those of an app's own rows.
import { formatIcal, parseIcal } from '@spanwise/ical';
import rrule from 'rrule';
import { expect, test } from 'vitest';

const event = { start: '2025-03-17T18:00', end: '2025-03-17T19:00' };
const series = { ...event, rrule: 'FREQ=WEEKLY;COUNT=2' };
const moved = {
  start: '2025-03-25T18:00',
  end: '2025-03-25T19:00',
  recurrenceId: '2025-03-24T18:00',
};
const stamp = '2025-01-01T00:00Z';
const read = (events, options?) =>
  parseIcal(formatIcal(events, options)).occurrences(['2025-03-01', '2025-04-01']);

test('class is written, and an override takes that of its series', () => {
  const events = [
    { ...series, uid: 'a', class: 'PRIVATE' },
    { ...moved, uid: 'a' },
  ];
  expect(read(events).map((each) => each.property('CLASS'))).toEqual(['PRIVATE', 'PRIVATE']);
  expect(formatIcal([{ ...event, class: 'confidential' }])).toContain('CLASS:CONFIDENTIAL');
});

test('a private event stays private when it is read, changed and written again', () => {
  const [occurrence] = read([{ ...event, class: 'PRIVATE' }]);
  expect(formatIcal([{ ...occurrence, summary: 'Busy' }])).toContain('CLASS:PRIVATE');
});

test.each([
  [{ transparency: 'TRANSPARENT' }, 'free'],
  [{ transparency: 'transparent', busystatus: 'BUSY' }, 'free'],
  [{ busystatus: 'FREE', showAs: null }, 'free'],
  [{ busystatus: 'OOF', transparency: 'OPAQUE' }, 'away'],
  [{ busystatus: 'TENTATIVE' }, 'tentative'],
])('%j is refused, with the showAs that settles it', (fields, showAs) => {
  const row = { ...event, ...fields };
  expect(() => formatIcal([row], { as: 'freebusy' })).toBeRefused('INVALID_ARGUMENT');
  expect(() => formatIcal([row])).toThrow(`showAs: '${showAs}'`);
  expect(read([{ ...row, showAs }])[0].showAs).toBe(showAs);
});

test("an override's own fields are not passed over for those of its series", () => {
  const free = { ...series, uid: 'a', showAs: 'free' };
  for (const [fields, advice] of [
    [{ transparency: 'OPAQUE' }, "showAs: 'busy'"],
    [{ allDay: true }, 'isAllDay'],
    [{ timezone: 'Asia/Tokyo' }, 'timezone'],
  ] as const)
    expect(() => formatIcal([free, { ...moved, uid: 'a', ...fields }])).toThrow(advice);
});

test('floating times are refused', () => {
  expect(() => formatIcal([{ ...event, floating: true }])).toBeRefused('UNSUPPORTED');
  expect(read([{ start: '2025-03-17', end: '2025-03-18', floating: true }])).toHaveLength(1);
});

test('id is refused where it alone ties an override to its series', () => {
  const events = [series, moved].map((each) => ({ ...each, id: 7 }));
  expect(() => formatIcal(events)).toBeRefused('INVALID_ARGUMENT');
  expect(read(events.map((each) => ({ ...each, uid: '7' })))).toHaveLength(2);
  expect(read([events[1]])).toHaveLength(1);
});

test.each([
  ['parts', { freq: 'WEEKLY', count: 2 }],
  ['text', 'COUNT=2;FREQ=WEEKLY'],
  ['a rule of rrule.js', new rrule.RRule({ freq: rrule.RRule.WEEKLY, count: 2 })],
])('repeating is refused as %s', (_, repeating) => {
  expect(() => formatIcal([{ ...event, repeating }])).toThrow('the field repeating');
  expect(() => formatIcal([{ ...event, repeating, rrule: undefined }])).toThrow('repeating');
  expect(read([{ ...event, repeating, rrule: null }])).toHaveLength(1);
  const rule = repeating instanceof rrule.RRule ? String(repeating) : repeating;
  expect(read([{ ...event, repeating, rrule: rule }])).toHaveLength(2);
});

test("the option zone does not hide an event's other zone", () => {
  const zone = 'Europe/Berlin';
  // Lagos has the offset of Berlin in March, but not in summer.
  for (const timezone of ['America/New_York', 'Africa/Lagos'])
    expect(() => formatIcal([{ ...series, timezone }], { zone })).toBeRefused('AMBIGUOUS');
  for (const timezone of ['Europe/Paris', 'W. Europe Standard Time', 'North wing'])
    expect(read([{ ...series, timezone }], { zone })).toHaveLength(2);
});

test('fields that change nothing, or are plainly those of the app, are passed over', () => {
  for (const fields of [
    { id: 7, class: '5B', transparency: 0.5, floating: 'dock', busystatus: 'swamped' },
    { class: { name: 'Yoga' }, transparency: 'OPAQUE', busystatus: 'BUSY', floating: false },
    { class: null, transparency: null, repeating: null, priority: 1, x: [] },
  ])
    expect(formatIcal([{ ...event, ...fields }], { stamp })).toBe(formatIcal([event], { stamp }));
});

test('the fields of a row may be getters of its class', () => {
  class Row {
    start = event.start;
    end = event.end;
    get summary() {
      return 'Yoga';
    }
  }
  expect(read([new Row()])[0].summary).toBe('Yoga');
});

test.each([
  [{ ...event, tz: 'Europe/Paris' }, 'tz'],
  [{ ...event, time_zone: 'Europe/Paris' }, 'time_zone'],
  [{ ...event, cancelled: true }, "status: 'cancelled'"],
  [{ ...event, rrule: 'FREQ=WEEKLY', until: '2025-04-01' }, 'until'],
  [{ ...series, exceptions: ['2025-03-24T18:00'] }, 'exceptions'],
  [{ ...series, rdate: '2025-03-26T18:00' }, 'rdate'],
])('%j is refused, since the file would have another event', (row, named) => {
  expect(() => formatIcal([row])).toThrow(named);
});

test('such fields are passed over where they change nothing', () => {
  expect(read([{ ...series, cancelled: false, until: null, exceptions: [] }])).toHaveLength(2);
  expect(formatIcal([{ ...event, cancelled: true, status: 'cancelled' }])).toContain('CANCELLED');
});
