import { parseRecurrence } from '@spanwise/ical';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const describe = (text) =>
  parseRecurrence(text, { start: '2025-03-03T09:00', zone: 'Europe/Paris' }).describe();

test.each([
  ['FREQ=WEEKLY;COUNT=3', 'every week on Monday, 3 times'],
  ['FREQ=DAILY;INTERVAL=2;COUNT=1', 'every 2 days, once'],
  ['FREQ=MONTHLY;UNTIL=20251231', 'every month on the 3rd, until December 31, 2025'],
  ['FREQ=YEARLY;UNTIL=20300303T080000Z', 'every year on March 3, until March 3, 2030 at 09:00'],
  [
    'FREQ=DAILY;COUNT=5;UNTIL=20250401',
    'every day, 5 times or until April 1, 2025, whichever ends first',
  ],
  ['FREQ=MONTHLY;BYDAY=1MO,-1FR', 'every month on the 1st Monday and the last Friday'],
  [
    'FREQ=MONTHLY;BYMONTHDAY=-2,11,22',
    'every month on the 11th, 22nd and 2nd last day of the month',
  ],
  [
    'FREQ=MONTHLY;BYMONTHDAY=13;BYDAY=FR,SA',
    'every month on the 13th if that is a Friday or a Saturday',
  ],
  ['FREQ=YEARLY;BYMONTH=11;BYDAY=4TH', 'every year in November on the 4th Thursday'],
  ['FREQ=YEARLY;BYYEARDAY=101,-1', 'every year on the 101st and last day of the year'],
  ['FREQ=YEARLY;BYWEEKNO=20', 'every year in the 20th week of the year on Monday'],
  ['FREQ=YEARLY;BYEASTER=-2', 'every year on the 2nd day before Easter Sunday'],
  ['FREQ=DAILY;BYHOUR=9,17;BYMINUTE=30', 'every day at 09:30 and 17:30'],
  ['FREQ=HOURLY;BYDAY=SA;BYMINUTE=0,30', 'every hour on Saturday at minutes 0 and 30'],
  [
    'FREQ=MONTHLY;BYDAY=SA,SU;BYSETPOS=-1',
    'every month on Saturday and Sunday, but only the last of those in each month',
  ],
  ['FREQ=WEEKLY;INTERVAL=2;WKST=SU', 'every 2 weeks on Monday, with weeks starting on Sunday'],
  [
    'RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=5L;BYMONTHDAY=8;SKIP=FORWARD',
    'every year of the Hebrew calendar in leap month 5 on the 8th day of the month, moving a date that does not exist forward',
  ],
  ['RDATE:20250401T100000', 'every one of these dates: April 1, 2025 at 10:00'],
  [
    'RRULE:FREQ=WEEKLY\nRRULE:FREQ=YEARLY\nEXRULE:FREQ=MONTHLY\nRDATE:20250401\nEXDATE:20250310,20250317T080000Z',
    'every week on Monday; and every year on March 3; and on April 1, 2025 at 09:00; except every month on the 3rd; except on March 10, 2025 and March 17, 2025 at 09:00',
  ],
])('%j is %j', (text, words) => {
  expect(describe(text)).toBe(words);
});

test('a change to any part changes the words', () => {
  const CHOICES = {
    INTERVAL: ['2', '3'],
    WKST: ['SU', 'TU'],
    COUNT: ['1', '2'],
    UNTIL: ['20300101T100000', '20300101T100001'],
    BYMONTH: ['2', '2,6'],
    BYWEEKNO: ['1', '-1'],
    BYYEARDAY: ['1', '1,-1'],
    BYMONTHDAY: ['5', '-5'],
    BYDAY: ['TU', 'TU,WE'],
    BYEASTER: ['1', '-1'],
    BYHOUR: ['1', '1,2,3'],
    BYMINUTE: ['5', '5,6,7'],
    BYSECOND: ['5', '5,60'],
    BYSETPOS: ['1', '-1'],
  };
  const names = Object.keys(CHOICES);
  const frequencies = fc.constantFrom('YEARLY', 'MONTHLY', 'WEEKLY', 'DAILY', 'HOURLY', 'SECONDLY');
  fc.assert(
    fc.property(frequencies, fc.subarray(names), fc.nat(1), (frequency, present, pick) => {
      for (const changed of names) {
        const others = present.filter((name) => name !== changed);
        const base = [
          `FREQ=${frequency}`,
          ...others.map((name) => `${name}=${CHOICES[name][pick]}`),
        ].join(';');
        const texts = [base, ...CHOICES[changed].map((value) => `${base};${changed}=${value}`)];
        expect(new Set(texts.map(describe)).size, texts[1]).toBe(3);
      }
    }),
    { numRuns: 40 },
  );
});
