import { parseIcal } from '@spanwise/ical';
import cldr from 'cldr-core/supplemental/windowsZones.json';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { calendar, eastern, event, outcomeOf, startsOf, YEAR, zoneOf } from './fixtures.js';

const noonIn = (zone) => event(`DTSTART;TZID=${zone}:20250701T120000`);

describe('names', () => {
  test.each([
    ['Europe/Paris', '10:00'],
    ['"europe/paris"', '10:00'],
    ['US/Eastern', '16:00'],
    ['Japan', '03:00'],
    ['UTC', '12:00'],
    ['CET', '10:00'],
    ['GMT Standard Time', '11:00'],
    ['UTC-11', '23:00'],
    ['GMT+0530', '06:30'],
    ['/mozilla.org/20070129_1/Europe/London', '11:00'],
    ['/freeassociation.sourceforge.net/America/Argentina/Buenos_Aires', '15:00'],
  ])('%s needs no definition', (zone, time) => {
    expect(startsOf(noonIn(zone))).toEqual([`07-01 ${time}`]);
  });

  test.each([
    'Office',
    'Europe/Atlantis',
    'CST',
    'IST',
    'BST',
    'local',
    'System',
    '""',
    'constructor',
  ])('%s is unknown, and not read as UTC', (zone) => {
    expect(() => startsOf(noonIn(zone))).toBeRefused('UNKNOWN_ZONE');
  });

  test('each Windows name means what CLDR says', () => {
    const rows = cldr.supplemental.windowsZones.mapTimezones
      .map(({ mapZone }) => mapZone)
      .filter((row) => row._territory === '001');
    const offsetsIn = (name) => {
      const feed = parseIcal(calendar(`X-WR-TIMEZONE:${name}`));
      return [0, 1.75e12].map((millis) => DateTime.fromMillis(millis, { zone: feed.zone }).offset);
    };
    expect(rows.length).toBeGreaterThan(130);
    for (const row of rows) expect(offsetsIn(row._other), row._other).toEqual(offsetsIn(row._type));
  });

  test('an IANA name comes before its definition, and a definition before any other name', () => {
    const at = (name) => startsOf([eastern(name), noonIn(name)]);
    expect(at('Asia/Tokyo')).toEqual(['07-01 03:00']);
    for (const name of ['Tokyo Standard Time', 'EST', 'My/Zone'])
      expect(at(name)).toEqual(['07-01 16:00']);
  });

  test('a name may have commas and colons, even without its quotes', () => {
    const zone = eastern('(UTC-05:00) Eastern\\, US');
    for (const name of ['"(UTC-05:00) Eastern, US"', '(UTC-05:00) Eastern, US'])
      expect(startsOf([zone, noonIn(name)])).toEqual(['07-01 16:00']);
  });
});

describe('a VTIMEZONE', () => {
  const instantsIn = (definition, zone, within) => {
    const rule = 'RRULE:FREQ=WEEKLY;BYDAY=SU;BYHOUR=1,2,3';
    const text = calendar(definition, event(`DTSTART;TZID=${zone}:19900107T013000`, rule));
    return Array.from(parseIcal(text).occurrences(within), ({ start }) => +start);
  };

  test('with a history gives the instants of the zone that it describes', () => {
    const rule = (parts) => `RRULE:FREQ=YEARLY;${parts}`;
    const history = zoneOf(
      'Office',
      ['20070311T020000', '-0500', '-0400', rule('BYMONTH=3;BYDAY=2SU')],
      ['20071104T020000', '-0400', '-0500', rule('BYMONTH=11;BYDAY=SU;BYMONTHDAY=1,2,3,4,5,6,7')],
      ['19671029T020000', '-0400', '-0500', rule('BYMONTH=10;BYDAY=-1SU;UNTIL=20061029T060000Z')],
      ['19870405T020000', '-0500', '-0400', rule('BYMONTH=4;BYDAY=1SU;COUNT=18')],
      ['20050403T020000', '-0500', '-0400', 'RDATE:20060402T020000'],
    );
    const within = ['2003-01-01', '2012-01-01'];
    expect(instantsIn(history, 'Office', within)).toEqual(
      instantsIn('', 'America/New_York', within),
    );
  });

  test('keeps the offset of its last change, and has its first before any', () => {
    const zone = zoneOf(
      'Office',
      ['19800101T000000', '+0100', '+0200', 'RRULE:FREQ=YEARLY;COUNT=5'],
      ['19800601T000000', '+0200', '+0300', 'RRULE:FREQ=YEARLY;UNTIL=19830601T000000Z'],
    );
    expect(startsOf([zone, noonIn('Office')])).toEqual(['07-01 10:00']);
    const future = zoneOf('Office', ['20300101T000000', '+0545', '+0600']);
    expect(startsOf([future, noonIn('Office')])).toEqual(['07-01 06:15']);
  });

  test.each([
    [zoneOf('Office'), /STANDARD.* on line 2,/],
    [zoneOf('Office', ['19700101T000000', '+0100', 'one']), /offset.* on line 7,/],
    [zoneOf('Office', ['19700101T000000', '+0100', '+0100', 'RRULE:FREQ=HOURLY']), / on line 8,/],
  ])('that is bad stops only the events that name it', (zone, message) => {
    const named = event('UID:a', 'DTSTART;TZID=Office:20250701T120000');
    const { errors, summaries } = outcomeOf(calendar(zone, named, noonIn('UTC')));
    expect(errors.map(String)).toEqual([expect.stringMatching(message)]);
    expect(summaries).toHaveLength(1);
  });
});

describe('the zone of a feed', () => {
  const floating = event('DTSTART:20250701T120000');
  const startIn = (lines, options) =>
    parseIcal(calendar(...lines, floating), options).occurrences(YEAR)[0].start;

  test('is the one given, else X-WR-TIMEZONE, else UTC', () => {
    const own = ['X-WR-TIMEZONE:Asia/Tokyo'];
    expect(startIn([]).toISO()).toBe('2025-07-01T12:00:00.000Z');
    expect(startIn(own).toISO()).toBe('2025-07-01T12:00:00.000+09:00');
    expect(startIn(own, { zone: 'Asia/Dubai' }).toISO()).toBe('2025-07-01T12:00:00.000+04:00');
    expect(startIn(own, { timeZone: 'Asia/Dubai' }).zoneName).toBe('Asia/Dubai');
  });

  test('may be one that the file defines', () => {
    const lines = ['X-WR-TIMEZONE:Office', eastern('Office')];
    expect(startIn(lines).plus({ months: 6 }).toFormat('HH:mm ZZ ZZZZ z')).toBe(
      '12:00 -05:00 UTC-5 Office',
    );
    expect(startIn(lines).equals(startIn(lines))).toBe(true);
    const namesake = zoneOf('Office', ['19700101T000000', '+0300', '+0300']);
    expect(startIn([lines[0], namesake]).toISO()).toBe('2025-07-01T12:00:00.000+03:00');
  });

  test('that is unknown is refused, and so are the events that need it', () => {
    const text = calendar('X-WR-TIMEZONE:Atlantis', floating, noonIn('UTC'));
    expect(() => parseIcal(text)).toThrow(/Atlantis.* on line 2$/);
    const { errors, summaries } = outcomeOf(text);
    expect([errors.length, summaries.length]).toEqual([2, 1]);
    expect(outcomeOf(text, { zone: 'UTC' }).errors).toEqual([]);
  });
});
