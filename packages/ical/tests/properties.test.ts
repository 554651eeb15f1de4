import { parseIcal } from '@spanwise/ical';
import { describe, expect, test } from 'vitest';
import { calendar, event, freeBusy, occurrencesOf, outcomeOf, short, YEAR } from './fixtures.js';

const START = 'DTSTART:20250106T090000Z';
const only = (...lines) => occurrencesOf(event(START, ...lines))[0];

describe('an occurrence', () => {
  test('has the text of its event, and not that of its alarm', () => {
    const found = only(
      'BEGIN:VALARM\r\nDESCRIPTION:Ring\r\nATTENDEE:mailto:bell@example.com\r\nEND:VALARM',
      'location;ALTREP="http://example.com/a;b":Room 4\\, east',
      'DESCRIPTION:One\\ntw\r\n o',
      'URL:https://example.com/?a=1,2;b',
      'CATEGORIES:Work, R\\,D,C:\\\\,',
      'CATEGORIES:Travel',
    );
    expect(found).toMatchObject({
      location: 'Room 4, east',
      description: 'One\ntwo',
      url: 'https://example.com/?a=1,2;b',
      categories: ['Work', 'R,D', 'C:\\', 'Travel'],
      attendees: [],
    });
  });

  test('lacks what its event lacks', () => {
    const { location, description, url, categories, organizer, recurrenceId } = only();
    for (const value of [location, description, url, categories, organizer, recurrenceId])
      expect(value).toBeUndefined();
  });

  test('has its people', () => {
    const found = only(
      'ORGANIZER;CN="Lee, Ann: PhD":MAILTO:ann@example.com',
      'ATTENDEE;MEMBER="mailto:a@example.com","mailto:b@example.com";PARTSTAT=Accepted;CN=Bob:mailto:bob@example.com',
      'ATTENDEE;EMAIL=cy@example.com;PARTSTAT=DECLINED:urn:uuid:1',
      'ATTENDEE;PARTSTAT=X-LATER:mailto:di@example.com',
      'ATTENDEE;CN="open:mailto:ed@example.com',
    );
    expect(found.organizer).toEqual({ email: 'ann@example.com', name: 'Lee, Ann: PhD' });
    expect(found.attendees).toEqual([
      { email: 'bob@example.com', name: 'Bob', status: 'accepted' },
      { email: 'cy@example.com', name: undefined, status: 'declined' },
      { email: 'di@example.com', name: undefined, status: 'needs-action' },
      { email: 'ed@example.com', name: undefined, status: 'needs-action' },
    ]);
  });

  test('has any other property through a hidden method', () => {
    const found = only('X-Room;FLOOR=2:Blue\\; large', 'X-ROOM:Red', 'CLASS:PRIVATE');
    const names = ['x-room', 'CLASS', 'DTSTART', 'GEO', 'BEGIN', ''];
    expect(names.map(found.property)).toEqual([
      'Blue; large',
      'PRIVATE',
      '20250106T090000Z',
      ...Array(3).fill(undefined),
    ]);
    expect(Object.keys(found)).not.toContain('property');
    expect(() => found.property()).toBeRefused('INVALID_ARGUMENT');
  });

  test('cannot change the lists that it shares with the rest of its series', () => {
    const { categories, attendees } = only('CATEGORIES:a', 'ATTENDEE:mailto:a@example.com');
    expect([categories, attendees, attendees[0]].every(Object.isFrozen)).toBe(true);
  });

  test('in a series knows the start that its rule gave it', () => {
    const moved = (id, start) => event('UID:a', `RECURRENCE-ID${id}`, `DTSTART:${start}`);
    const first = moved(':20250107T090000Z', '20250107T150000Z');
    const idsOf = (...parts) =>
      occurrencesOf(parts).map((each) => `${short(each.recurrenceId)} at ${each.start.hour}`);
    expect(
      idsOf(
        event('UID:a', START, 'RRULE:FREQ=DAILY;COUNT=4'),
        first,
        moved(';RANGE=THISANDFUTURE:20250108T090000Z', '20250108T110000Z'),
      ),
    ).toEqual(['01-06 09:00 at 9', '01-07 09:00 at 15', '01-08 09:00 at 11', '01-09 09:00 at 11']);
    expect(idsOf(first)).toEqual(['01-07 09:00 at 15']);
  });
});

describe('showAs', () => {
  const outlook = (status) => `X-MICROSOFT-CDO-BUSYSTATUS:${status}`;

  test.each([
    [[], 'busy'],
    [['STATUS:TENTATIVE'], 'tentative'],
    [['TRANSP:TRANSPARENT', 'STATUS:TENTATIVE'], 'free'],
    [['TRANSP:OPAQUE', outlook('FREE')], 'free'],
    [['X-MICROSOFT-MSNCALENDAR-BUSYSTATUS:free'], 'free'],
    [['TRANSP:TRANSPARENT', outlook('BUSY')], 'free'],
    [['STATUS:CONFIRMED', outlook('TENTATIVE')], 'tentative'],
    [[outlook('OOF')], 'away'],
    [[outlook('WORKINGELSEWHERE')], 'busy'],
    [['X-MICROSOFT-CDO-INTENDEDSTATUS:FREE'], 'busy'],
  ])('of %j is %s', (lines, showAs) => {
    expect(only(...lines)).toMatchObject({ showAs, isBusy: showAs !== 'free' });
  });

  test('of a period follows its FBTYPE', () => {
    const types = ['BUSY', 'FREE', 'BUSY-TENTATIVE', 'BUSY-UNAVAILABLE', 'X-OTHER'];
    const lines = types.map((type) => `FREEBUSY;FBTYPE=${type}:20250101T090000Z/PT1H`);
    const shown = occurrencesOf(freeBusy(...lines)).map(({ showAs }) => showAs);
    expect(shown).toEqual(['busy', 'free', 'tentative', 'away', 'busy']);
  });

  test('follows the answers of the attendee, instance by instance', () => {
    const answer = (status) => `ATTENDEE;PARTSTAT=${status}:mailto:Ann@Example.com`;
    const other = 'ATTENDEE;PARTSTAT=DECLINED:mailto:joann@example.com';
    const on = (day, status) =>
      event('UID:a', `RECURRENCE-ID:202501${day}T090000Z`, 'DURATION:PT1H', answer(status));
    const text = calendar(
      event('UID:a', START, 'DURATION:PT1H', 'RRULE:FREQ=DAILY;COUNT=3', other, answer('ACCEPTED')),
      on('07', 'DECLINED'),
      on('08', 'TENTATIVE'),
    );
    const shown = (attendee) =>
      Array.from(parseIcal(text, { attendee }).occurrences(YEAR), ({ showAs }) => showAs);
    expect(shown(undefined)).toEqual(['busy', 'busy', 'busy']);
    for (const attendee of ['ann@example.com', 'mailto:ANN@example.com'])
      expect(shown(attendee)).toEqual(['busy', 'free', 'tentative']);
    expect(parseIcal(text, { attendee: 'ann@example.com' }).busy(YEAR).measure).toBe(7_200_000);
    expect(parseIcal(text, { attendee: 'ann@example.com' })).not.toEqual(parseIcal(text));
    for (const attendee of ['', 'Ann', 5])
      expect(() => shown(attendee)).toBeRefused('INVALID_ARGUMENT');
  });
});

describe('a raw line break', () => {
  test.each([
    'Agenda\nbring a pen',
    'Agenda\n\n1. Plans\nNote: bring a pen\nhttps://example.com/a',
    'AGENDA\n10:00 Welcome\nNOTE: no food\nSPEAKERS:\nAnn and Bob',
    'Call\nDuration: 1 hour\nEnd: at ten\nStatus: cancelled',
  ])('is part of the text %j', (text) => {
    const found = only(`SUMMARY:${text}`, `DESCRIPTION:${text}`, `X-NOTE:${text}`, 'DURATION:PT2H');
    expect([found.summary, found.description, found.property('X-NOTE')]).toEqual(
      Array(3).fill(text),
    );
    expect(short(found.end)).toBe('01-06 11:00');
  });

  test('does not swallow an unknown property, or stop the file after one', () => {
    const found = only('DESCRIPTION:a', 'LOCATION:', 'COST:5\neuros');
    expect([found.description, found.location, found.property('COST')]).toEqual([
      'a',
      '',
      '5\neuros',
    ]);
  });

  test('may stand in the description of a calendar', () => {
    expect(occurrencesOf(['X-WR-CALDESC:Our dates\nfor the year', event(START)])).toHaveLength(1);
  });

  test('in an address is a fold that lacks its space', () => {
    expect(only('ORGANIZER;CN=Ann:\nmailto:ann@exam\nple.com').organizer.email).toBe(
      'ann@example.com',
    );
  });

  test('does not swallow a property in lower case', () => {
    for (const line of ['dtend:20250106T100000Z', 'Dtend: 20250106T100000Z'])
      expect(short(only('DESCRIPTION:a', line).end)).toBe('01-06 10:00');
  });

  test.each(['DTEND 20250106T100000Z', 'RRULE=FREQ=DAILY', 'DURATION PT1H'])(
    'does not hide the damaged line %s',
    (line) => {
      const { errors } = outcomeOf(calendar(event(START, 'DESCRIPTION:a', line)));
      expect(errors.map(({ code }) => code)).toEqual(['INVALID_TEXT']);
    },
  );
});
