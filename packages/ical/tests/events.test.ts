import { parseIcal } from '@spanwise/ical';
import { describe, expect, test } from 'vitest';
import {
  calendar,
  event,
  freeBusy,
  occurrencesOf,
  short,
  spansOf,
  startsOf,
  YEAR,
  zoneOf,
} from './fixtures.js';

const BERLIN = 'Europe/Berlin';
const at = (name, time) => `${name};TZID=${BERLIN}:2025${time}00`;

describe('lengths', () => {
  const eve = at('DTSTART', '0329T1200');

  test.each([
    [[eve], '03-29 12:00 to 03-29 12:00'],
    [[eve, 'DURATION:P1D'], '03-29 12:00 to 03-30 12:00'],
    [[eve, 'DURATION:PT24H'], '03-29 12:00 to 03-30 13:00'],
    [[eve, 'DURATION:P1WT1H30M'], '03-29 12:00 to 04-05 13:30'],
    [[eve, 'DURATION:PT0S', 'DTEND:20250329T120000Z'], '03-29 12:00 to 03-29 13:00'],
    [[eve, 'DTEND:20250329T140000'], '03-29 12:00 to 03-29 14:00'],
    [[at('DTSTART', '0330T0230'), at('DTEND', '0330T0300')], '03-30 03:30 to 03-30 04:00'],
    [['DTSTART:20250330'], '03-30 00:00 to 03-31 00:00'],
    [['DTSTART;VALUE=DATE:20250330', 'DTEND;VALUE=DATE:20250330'], '03-30 00:00 to 03-31 00:00'],
    [['DTSTART;VALUE=DATE:20250330', 'DURATION:PT48H'], '03-30 00:00 to 04-01 00:00'],
    [['DTSTART:20250630T235960Z'], '07-01 01:59 to 07-01 01:59'],
  ])('%j lasts from %s', (lines, span) => {
    expect(spansOf(event(...lines), BERLIN)).toEqual([span]);
  });

  test('DTEND gives every instance the same exact length', () => {
    expect(
      spansOf(event(eve, at('DTEND', '0330T1200'), 'RRULE:FREQ=WEEKLY;COUNT=2'), BERLIN),
    ).toEqual(['03-29 12:00 to 03-30 12:00', '04-05 12:00 to 04-06 11:00']);
  });

  test('a day whose midnight is skipped begins after the gap', () => {
    const days = event('DTSTART:20250906', 'RRULE:FREQ=DAILY;COUNT=2');
    expect(spansOf(days, 'America/Santiago')).toEqual([
      '09-06 00:00 to 09-07 01:00',
      '09-07 01:00 to 09-08 00:00',
    ]);
  });
});

describe('a series', () => {
  const daysOf = (...lines) =>
    startsOf(event(at('DTSTART', '0101T0900'), ...lines))
      .map((start) => start.slice(3, 5))
      .join(' ');

  test('has a DTSTART that is off its rule as its first instance, and counts it', () => {
    expect(daysOf('RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=3')).toBe('01 06 13');
    expect(daysOf('RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=1')).toBe('01');
    expect(daysOf('RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30')).toBe('01');
  });

  test('that ends before it starts has no instance', () => {
    expect(daysOf('RRULE:FREQ=DAILY;UNTIL=20241231T225959Z')).toBe('');
  });

  test('joins its rules and dates, and takes away EXRULE', () => {
    const rules = ['RRULE:FREQ=DAILY;COUNT=5', 'RRULE:FREQ=WEEKLY;COUNT=2'];
    expect(daysOf(...rules, 'RDATE:20250102T080000Z,20250120T080000Z')).toBe(
      '01 02 03 04 05 08 20',
    );
    expect(daysOf(...rules, 'EXRULE:FREQ=DAILY;INTERVAL=2')).toBe('02 04 08');
    expect(daysOf('RRULE:', 'EXDATE:')).toBe('01');
  });

  test.each([
    'EXDATE:20250102T080000Z',
    'EXDATE;TZID=Asia/Tokyo:20250102T170000',
    'EXDATE:20250102T090000',
    'EXDATE;VALUE=DATE:20250102',
  ])('loses an instance to %s, which COUNT still counts', (line) => {
    expect(daysOf('RRULE:FREQ=DAILY;COUNT=3', line)).toBe('01 03');
  });

  test('has periods of RDATE with their own lengths, and dates at its usual time', () => {
    const series = event(
      at('DTSTART', '0101T0900'),
      'DURATION:PT1H',
      'RRULE:FREQ=DAILY;COUNT=2',
      'RDATE;VALUE=PERIOD:20250102T080000Z/PT3H,20241230T000000Z/20250101T010000Z',
      'RDATE;VALUE=DATE:20250701',
    );
    expect(spansOf(series)).toEqual([
      '12-30 00:00 to 01-01 01:00',
      '01-01 08:00 to 01-01 09:00',
      '01-02 08:00 to 01-02 11:00',
      '07-01 07:00 to 07-01 08:00',
    ]);
  });
});

describe('an all-day series', () => {
  const daysIn = (zone, ...parts) =>
    parseIcal(calendar(...parts), { zone })
      .daysIn(2025)
      .join(' ');
  const daily = (...lines) => event('UID:a', 'DTSTART;VALUE=DATE:20250701', ...lines);
  const ZONES = ['UTC', BERLIN, 'America/Los_Angeles', 'Asia/Tokyo'];

  test.each([
    '0702T230000Z',
    '0702T183000Z',
    '0703T000000Z',
    '0703T070000Z',
    '0703T215959Z',
    '0703T235959Z',
    '0704T045959Z',
  ])('with a UTC UNTIL of %s ends on 3 July in every zone', (until) => {
    for (const zone of ZONES)
      expect(daysIn(zone, daily(`RRULE:FREQ=DAILY;UNTIL=2025${until}`))).toBe(
        '2025-07-01 2025-07-02 2025-07-03',
      );
  });

  test.each([
    ['X-WR-TIMEZONE:Europe/London', 'EXDATE:20250702T140000Z', '01 03'],
    ['X-WR-TIMEZONE:America/Los_Angeles', 'EXDATE:20250703T030000Z', '01 03'],
    [zoneOf('Office', ['16010101T000000', '+0100', '+0100']), 'EXDATE:20250702T140000Z', '01 03'],
    ['X-WR-TIMEZONE:America/Los_Angeles', 'EXDATE:20250702T000000Z', '01 03'],
    ['X-WR-TIMEZONE:Asia/Tokyo', 'EXDATE:20250702T235959Z', '01 03'],
    [zoneOf('UTC', ['16010101T000000', '+0000', '+0000']), 'EXDATE:20250701T220000Z', '01 03'],
    ['X-WR-TIMEZONE:Europe/London', 'EXRULE:FREQ=DAILY;UNTIL=20250701T170000Z', '02 03'],
    ['X-WR-TIMEZONE:Europe/London', 'RDATE:20250709Z', '01 02 03 09'],
  ])('with %j reads %s by the zone that the calendar names', (own, line, days) => {
    for (const zone of [...ZONES, 'Australia/Brisbane'])
      expect(
        daysIn(zone, own, daily('RRULE:FREQ=DAILY;COUNT=3', line)).replaceAll('2025-07-', ''),
      ).toBe(days);
  });

  test('takes a midnight near the date line from the zone of the file', () => {
    const zone = zoneOf('Auckland', ['16010101T000000', '+1200', '+1200']);
    const series = daily('RRULE:FREQ=DAILY;UNTIL=20250701T120000Z');
    expect(daysIn('UTC', zone, series)).toBe('2025-07-01 2025-07-02');
  });

  test('has instances named by midnights, as Exchange writes them', () => {
    const series = daily('RRULE:FREQ=DAILY;COUNT=3', 'EXDATE:20250701T230000Z');
    const moved = event(
      'UID:a',
      'RECURRENCE-ID;TZID=GMT Standard Time:20250703T000000',
      'DTSTART;VALUE=DATE:20250709',
    );
    for (const zone of ZONES) expect(daysIn(zone, series, moved)).toBe('2025-07-01 2025-07-09');
  });

  test('ignores times of day in its rule, and refuses an hourly one', () => {
    expect(startsOf(daily('RRULE:FREQ=DAILY;COUNT=2;BYHOUR=9,10'))).toEqual([
      '07-01 00:00',
      '07-02 00:00',
    ]);
    expect(() => startsOf(daily('RRULE:FREQ=HOURLY'))).toBeRefused('INVALID_TEXT');
  });
});

describe('overrides', () => {
  const weekly = (...lines) =>
    event(
      'UID:a',
      'SUMMARY:old',
      at('DTSTART', '0310T0900'),
      'DURATION:PT1H',
      'RRULE:FREQ=WEEKLY;COUNT=5',
      ...lines,
    );
  const change = (id, ...lines) => event('UID:a', 'SUMMARY:new', at('RECURRENCE-ID', id), ...lines);
  const onward = (id, ...lines) =>
    change(id, ...lines).replace('RECURRENCE-ID', '$&;RANGE=THISANDFUTURE');
  const daysOf = (...parts) =>
    startsOf(parts)
      .map((start) => start.slice(3, 5))
      .join(' ');

  test('are placed by their own times, wherever they stand in the file', () => {
    const feed = parseIcal(
      calendar(change('0317T0900', 'DTSTART:20250601T090000Z', 'TRANSP:TRANSPARENT'), weekly()),
    );
    expect(feed.occurrences(['2025-03-17', '2025-03-18'])).toEqual([]);
    expect(feed.occurrences(['2025-06-01', '2025-06-02'])).toMatchObject([
      { summary: 'new', isBusy: false },
    ]);
  });

  test('have their own status', () => {
    expect(daysOf(weekly(), change('0317T0900', 'STATUS:CANCELLED'))).toBe('10 24 31 07');
    expect(daysOf(weekly('STATUS:CANCELLED'), change('0317T0900'))).toBe('17');
  });

  test('occur without their series, but not if their instance is removed', () => {
    const moved = change('0317T0900', at('DTSTART', '0318T0900'));
    expect(daysOf(moved)).toBe('18');
    expect(daysOf(weekly(at('EXDATE', '0317T0900')), moved)).toBe('10 24 31 07');
  });

  test('with THISANDFUTURE move later instances on the wall clock, and rename them', () => {
    const found = occurrencesOf(
      [weekly(), onward('0324T0900', 'DTSTART:20250325T130000Z', 'DURATION:PT2H')],
      BERLIN,
    );
    expect(
      found.map(({ start, end, summary }) => `${short(start)}-${end.hour} ${summary}`),
    ).toEqual([
      '03-10 09:00-10 old',
      '03-17 09:00-10 old',
      '03-25 14:00-16 new',
      '04-01 14:00-16 new',
      '04-08 14:00-16 new',
    ]);
  });

  test('with THISANDFUTURE yield to later ones, to single ones and to EXDATE', () => {
    const first = onward('0317T0900', at('DTSTART', '0318T0900'));
    expect(daysOf(weekly(), onward('0331T0900', at('DTSTART', '0329T0900')), first)).toBe(
      '10 18 25 29 05',
    );
    expect(daysOf(weekly(), first, change('0324T0900', at('DTSTART', '0327T0900')))).toBe(
      '10 18 27 01 08',
    );
    expect(daysOf(weekly(at('EXDATE', '0324T0900')), first)).toBe('10 18 01 08');
    expect(daysOf(weekly(), onward('0324T0900', 'STATUS:CANCELLED'))).toBe('10 17');
  });

  test('with THISANDFUTURE bring instances into a window from afar, or make them all-day', () => {
    const feed = parseIcal(calendar(weekly(), onward('0317T0900', 'DTSTART;VALUE=DATE:20240101')));
    expect(feed.daysIn(2024)).toEqual(['2024-01-01', '2024-01-08', '2024-01-15', '2024-01-22']);
  });

  test('with THISANDFUTURE and a rule of their own are refused', () => {
    const other = onward('0317T0900', 'RRULE:FREQ=DAILY');
    expect(() => daysOf(weekly(), other)).toBeRefused('UNSUPPORTED');
  });

  test.each([
    'RECURRENCE-ID;TZID=Europe/Berlin:20250317T000000',
    'RECURRENCE-ID;TZID=America/New_York:20250317T000000',
    'RECURRENCE-ID:20250316T230000Z',
    'RECURRENCE-ID:20250317T000000Z',
    'RECURRENCE-ID:20250317T000000',
  ])('with %s replace the one instance of that day', (id) => {
    const moved = event('UID:a', id, at('DTSTART', '0318T1500'));
    expect(daysOf(weekly(), moved)).toBe('10 18 24 31 07');
    expect(short(occurrencesOf([weekly(), moved])[1].recurrenceId)).toBe('03-17 08:00');
    expect(daysOf(weekly(), event('UID:a', id, 'STATUS:CANCELLED'))).toBe('10 24 31 07');
  });

  test('at midnight move later instances from their own time', () => {
    const starts = startsOf([weekly(), onward('0331T0000', at('DTSTART', '0331T1000'))], BERLIN);
    expect(starts.slice(-3)).toEqual(['03-24 09:00', '03-31 10:00', '04-07 10:00']);
  });

  test('at midnight replace only that instance if the series has one then', () => {
    const twice = event(
      'UID:a',
      at('DTSTART', '0310T0000'),
      'RRULE:FREQ=HOURLY;INTERVAL=12;COUNT=2',
    );
    expect(startsOf([twice, change('0310T0000', at('DTSTART', '0310T0300'))], BERLIN)).toEqual([
      '03-10 03:00',
      '03-10 12:00',
    ]);
  });

  describe('that are older than their series', () => {
    const moved = (id, ...lines) => change(id, at('DTSTART', '0601T0900'), ...lines);
    const modified = (day) => `LAST-MODIFIED:202501${day}T000000Z`;

    test('hold while it has their instance', () => {
      expect(daysOf(weekly('SEQUENCE:2'), moved('0317T0900', 'SEQUENCE:1.0'))).toBe(
        '10 24 31 07 01',
      );
      const listing = weekly('SEQUENCE:2', at('RDATE', '0501T0900'));
      expect(daysOf(listing, moved('0501T0900'))).toBe('10 17 24 31 07 01');
    });

    test('go with an instance that it no longer has', () => {
      for (const id of ['0414T0900', '0303T0900', '0318T0900'])
        expect(daysOf(weekly('SEQUENCE:2'), moved(id))).toBe('10 17 24 31 07');
      expect(daysOf(weekly(modified(20)), moved('0414T0900', modified(10)))).toBe('10 17 24 31 07');
    });

    test('go when it is cancelled, whole or from an instance on', () => {
      expect(daysOf(weekly('SEQUENCE:2', 'STATUS:CANCELLED'), moved('0317T0900'))).toBe('');
      expect(daysOf(event('UID:a', 'SEQUENCE:2', 'STATUS:CANCELLED'), moved('0317T0900'))).toBe('');
      const cut = onward('0324T0900', 'SEQUENCE:2', 'STATUS:CANCELLED');
      expect(daysOf(weekly(), cut, moved('0331T0900'))).toBe('10 17');
      expect(daysOf(weekly(), cut, moved('0317T0900'))).toBe('10 01');
    });

    test('are not those that are as new, or whose age is not stated', () => {
      for (const lines of [[modified(20)], ['SEQUENCE:1'], []])
        expect(daysOf(weekly(modified(20)), moved('0414T0900', ...lines))).toBe(
          '10 17 24 31 07 01',
        );
    });
  });

  test('of one instance are versions, however they name it', () => {
    const newer = event(
      'UID:a',
      'SEQUENCE:2',
      'RECURRENCE-ID:20250317T080000Z',
      at('DTSTART', '0319T0900'),
    );
    expect(daysOf(weekly(), newer, change('0317T0900', at('DTSTART', '0318T0900')))).toBe(
      '10 19 24 31 07',
    );
  });
});

describe('versions', () => {
  const on = (day, ...lines) => event('UID:a', `DTSTART:202501${day}T090000Z`, ...lines);

  test.each([
    [['SEQUENCE:10'], ['SEQUENCE:9', 'DTSTAMP:20250101T000000Z']],
    [['SEQUENCE:1'], []],
    [['DTSTAMP:20250102T000000Z'], ['DTSTAMP:20250101T000000Z']],
    [
      ['LAST-MODIFIED:20250102T000000Z'],
      ['LAST-MODIFIED:20250101T000000Z', 'DTSTAMP:20250103T000000Z'],
    ],
  ])('%j is later than %j, in any order and across calendars', (newer, older) => {
    expect(startsOf([on('02', ...newer), on('01', ...older)])).toEqual(['01-02 09:00']);
    const text = `${calendar(on('01', ...older))}\n${calendar(on('02', ...newer))}`;
    expect(
      parseIcal(text)
        .occurrences(YEAR)
        .map(({ start }) => start.day),
    ).toEqual([2]);
  });

  test('that nothing tells apart are all kept, but a copy only once', () => {
    expect(startsOf([on('01'), on('02'), on('01')])).toEqual(['01-01 09:00', '01-02 09:00']);
    const [a, b] = [on('01', 'SUMMARY:a'), on('01', 'SUMMARY:b')];
    expect(
      occurrencesOf([a, b, a])
        .map(({ summary }) => summary)
        .sort(),
    ).toEqual(['a', 'b']);
  });

  test('events with no UID are never versions', () => {
    const alone = event('DTSTART:20250101T090000Z');
    expect(startsOf([alone, alone])).toHaveLength(2);
  });
});

describe('VFREEBUSY', () => {
  test('gives an occurrence for each period', () => {
    const part = freeBusy(
      'DTSTART:20250101T000000Z',
      'DTEND:20260101T000000Z',
      'FREEBUSY:20250101T090000Z/PT1H,20250102T090000Z/20250102T110000Z',
      'FREEBUSY;FBTYPE=FREE:20250103T090000Z/PT1H',
      'FREEBUSY;FBTYPE=BUSY-TENTATIVE:20250104T090000Z/PT1H',
    );
    expect(occurrencesOf(part).map(({ isBusy }) => isBusy)).toEqual([true, true, false, true]);
    expect(parseIcal(calendar(part)).busy(YEAR).measure).toBe(4 * 3_600_000);
  });

  test('needs periods', () => {
    expect(() => startsOf(freeBusy('FREEBUSY:20250101T090000Z'))).toBeRefused('INVALID_TEXT');
  });
});
