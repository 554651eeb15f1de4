import { formatIcal, parseIcal } from '@spanwise/ical';
import fc from 'fast-check';
import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { calendar, event, startsOf, YEAR } from './fixtures.js';

const textOf = (pieces) =>
  fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 40 });
const TEXT = textOf([...'aN n,;:="\'^\\\né会😀', 'x'.repeat(40)]);

describe('beside ical.js', () => {
  test('text and parameters that it writes are read', () => {
    fc.assert(
      fc.property(TEXT, textOf([...'an ,;:="\'^\né']), (text, name) => {
        const lines = [
          ['dtstart', {}, 'date-time', '2025-01-06T09:00:00Z'],
          ['location', { altrep: 'http://example.com/a;b', language: 'en' }, 'text', text],
          ['attendee', { cn: name, partstat: 'DECLINED' }, 'cal-address', 'mailto:a@example.com'],
        ];
        const file = ICAL.stringify(['vcalendar', [], [['vevent', lines, []]]]);
        expect(parseIcal(file).occurrences(YEAR)).toMatchObject([
          { location: text, attendees: [{ name, email: 'a@example.com', status: 'declined' }] },
        ]);
      }),
      { numRuns: 200 },
    );
  });

  test('it reads the text that is written', () => {
    fc.assert(
      fc.property(TEXT, (summary) => {
        const file = new ICAL.Component(ICAL.parse(formatIcal(YEAR, { summary })));
        expect(file.getFirstSubcomponent('vevent').getFirstPropertyValue('summary')).toBe(summary);
      }),
      { numRuns: 100 },
    );
  });
});

describe('parameters', () => {
  test.each([
    'DTSTART;VALUE=DATE-TIME;tzid="Europe/Paris":20250106T090000',
    'DTSTART;;TZID=Europe/Paris;:20250106T090000',
    'DTSTART;TZID=Europe/Paris;X-FLAG:20250106T090000',
    'DTSTART;X-A="a:b","c;d";TZID=Europe/Paris:20250106T090000',
    'DTSTART;TZID="Europe/Paris:20250106T090000"',
  ])('of %s name its zone', (line) => {
    expect(startsOf(event(line))).toEqual(['01-06 08:00']);
  });

  test.each(['DTSTART;Europe/Paris:20250106T090000', 'DTSTART;TZID=Europe/Paris'])(
    'of %s are refused',
    (line) => {
      expect(() => parseIcal(calendar(event(line)))).toBeRefused('INVALID_TEXT');
    },
  );
});
