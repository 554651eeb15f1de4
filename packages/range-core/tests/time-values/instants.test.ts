import { TEMPORALS } from '@spanwise/config/temporal';
import { instants, isoTimes, range, Range } from '@spanwise/range-core';
import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment';
import { describe, expect, test } from 'vitest';

dayjs.extend(utc);
dayjs.extend(timezone);

const HOUR = 3_600_000;
const NOON = Date.parse('2024-03-12T12:00Z');
const inParis = (millis) => DateTime.fromMillis(millis, { zone: 'Europe/Paris' });

/** Each type of instant, and how to make one from milliseconds. */
const TYPES = [
  ['Date', (millis) => new Date(millis)],
  ['DateTime', inParis],
  ['Day.js', (millis) => dayjs(millis)],
  ['Moment', (millis) => moment(millis).utcOffset(330)],
  ['ISO text', (millis) => new Date(millis).toISOString()],
  ...TEMPORALS.flatMap(([name, { Instant }]) => [
    [`Instant of ${name}`, (millis) => Instant.fromEpochMilliseconds(millis)],
    [
      `ZonedDateTime of ${name}`,
      (millis) => Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO('Asia/Kathmandu'),
    ],
  ]),
];

function hours(make, from, to) {
  const [begin, end] = [from, to].map((hour) => make(NOON + hour * HOUR));
  return range(begin, end, { domain: typeof begin === 'string' ? isoTimes : undefined });
}

describe.each(TYPES)('a range of %s', (_, make) => {
  test.each(TYPES)('takes %s, and gives back its own type', (_, other) => {
    const subject = hours(make, 0, 2);
    expect([-1, 0, 2 * HOUR, 2 * HOUR + 1].map((ms) => subject.has(other(NOON + ms)))).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(subject.equals(hours(other, 0, 2))).toBe(true);
    const [start, end] = [other(NOON + HOUR), other(NOON + 3 * HOUR)];
    for (const operand of [hours(other, 1, 3), [start, end], { start, end }]) {
      const { begin, measure } = subject.intersection(operand);
      const expected = make(NOON + HOUR);
      expect([begin.constructor, String(begin), measure]).toEqual([
        expected.constructor,
        String(expected),
        HOUR,
      ]);
    }
  });
});

test('text needs an offset, and may have a zone after it', () => {
  const subject = range('2024-03-12T10:00-04:00', '2024-03-12T16:00+01:00[Europe/Paris]', {
    domain: isoTimes,
  });
  expect([subject.begin, subject.end]).toEqual([
    '2024-03-12T14:00:00.000Z',
    '2024-03-12T15:00:00.000Z',
  ]);
  expect(Range.fromJSON(subject.toJSON()).begin).toBe(subject.begin);
  for (const text of ['2024-03-12T14:30', '2024-03-12', 'noon'])
    expect(() => subject.has(text)).toBeRefused('INVALID_VALUE');
});

test('isoTimes writes every instant as a Date does', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => {
      expect(range(date, date, { domain: isoTimes }).begin).toBe(date.toISOString());
      expect(range(date.toISOString(), date, { domain: instants }).begin).toEqual(date);
    }),
  );
});

test('text below a millisecond can be asked about, but is not rounded into an end', () => {
  const fine = '2024-03-12T12:00:00.000001Z';
  expect(hours((ms) => new Date(ms), -1, 0).has(fine)).toBe(false);
  expect(() => range(fine, fine, { domain: isoTimes })).toBeRefused('INVALID_VALUE');
});

test('a DateTime that comes back is the one that Luxon would make', () => {
  fc.assert(
    fc.property(fc.integer({ min: -4e12, max: 4e12 }), (millis) => {
      const { end } = range(inParis(-5e12), new Date(millis));
      expect(end.equals(inParis(millis))).toBe(true);
      expect([end.toISO(), end.offset]).toEqual([inParis(millis).toISO(), inParis(millis).offset]);
    }),
    { numRuns: 100 },
  );
  expect(range(inParis(0.5), inParis(9.9)).measure).toBe(9);
});

test.each([DateTime.invalid('junk'), dayjs('junk'), moment.invalid()])(
  'an invalid %s is refused',
  (value) => {
    expect(() => range(value, value)).toBeRefused('INVALID_VALUE');
    expect(() => hours(inParis, 0, 1).has(value)).toBeRefused('INVALID_VALUE');
  },
);

test('a Moment changed later changes nothing', () => {
  const begin = moment.utc(NOON);
  const subject = range(begin, moment.utc(NOON + HOUR));
  begin.add(1, 'day').utcOffset(60);
  subject.begin.add(1, 'day');
  expect(subject.begin.format()).toBe('2024-03-12T12:00:00Z');
});

test('Day.js in a named zone steps over a change of clocks', () => {
  const at = (text) => dayjs.tz(text, 'Europe/Paris');
  const steps = range(at('2024-03-30 09:00'), at('2024-03-31 09:00')).step({ days: 1 });
  expect([...steps].map((each) => each.format())).toEqual([
    '2024-03-30T09:00:00+01:00',
    '2024-03-31T09:00:00+02:00',
  ]);
});

describe.each(TEMPORALS)(
  'text with a zone and no offset means what it does to %s',
  (_, Temporal) => {
    test.each([
      '2024-03-05T10:00[Europe/Paris]',
      '2024-03-31T02:30[Europe/Paris]',
      '2024-10-27T02:30:00.25[!Europe/Paris][u-ca=hebrew]',
      '2018-11-04[America/Sao_Paulo]',
      '1850-01-01T00:00[America/New_York]',
      '2024-03-05T10:00[-05:30]',
      '2024-03-05T10:00[UTC]',
    ])('%s', (text) => {
      const millis = Temporal.ZonedDateTime.from(text).epochMilliseconds;
      expect(+range(text, text, { domain: instants }).begin).toBe(millis);
      expect(+range(inParis(-5e12), text).end).toBe(millis);
      expect(range(Temporal.Instant.fromEpochMilliseconds(-5e12), text).end.epochMilliseconds).toBe(
        millis,
      );
    });
  },
);

test.each(['[Mars/Olympus]', '[BST]', '[u-ca=hebrew]', '[Europe/Paris]x]', '[+25:00]'])(
  'a time followed by %s is no instant',
  (zone) => {
    expect(() => hours(inParis, 0, 1).has(`2024-03-05T10:00${zone}`)).toBeRefused('INVALID_VALUE');
  },
);

test.each([
  { locale: 'fr' },
  { locale: 'ar', numberingSystem: 'latn' },
  { outputCalendar: 'islamic' },
  { weekSettings: { firstDay: 3, minimalDays: 1, weekend: [1] } },
])('a range keeps the settings %j of its DateTime', (settings) => {
  const shown = (time) => [time.toLocaleString(DateTime.DATE_HUGE), time.localWeekday];
  for (const zone of ['Europe/Paris', 'UTC+2', 'system']) {
    const [plain, own] = [{}, settings].map((each) => DateTime.fromMillis(NOON, { zone, ...each }));
    expect(shown(range(own, own).shift(0).end)).toEqual(shown(own));
    expect(shown(range(plain, own).end)).toEqual(shown(plain));
  }
});
