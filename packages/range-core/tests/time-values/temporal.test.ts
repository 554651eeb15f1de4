import { TEMPORALS } from '@spanwise/config/temporal';
import { days, instants, integers, range, Range, temporal } from '@spanwise/range-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const texts = (values) => [...values].map(String);

describe.each(TEMPORALS)('%s', (_, Temporal) => {
  const { Instant, ZonedDateTime, PlainDate, PlainDateTime, PlainTime, PlainYearMonth } = Temporal;
  const paris = (text) => ZonedDateTime.from(`${text}[Europe/Paris]`);

  test.each([
    ['Instant', '1969-12-31T23:59:59.999999999Z', '2024-03-12T14:00:00.000000001Z'],
    [
      'ZonedDateTime',
      '1890-01-01T00:00[Europe/Paris]',
      '2024-10-27T02:30:00.5+01:00[Europe/Paris]',
    ],
    ['PlainDateTime', '-000044-03-15T12:00:00.000001', '2024-03-31T02:30'],
    ['PlainDate', '-271821-04-19', '+275760-09-13'],
    ['PlainYearMonth', '-000001-12', '2024-02'],
    ['PlainTime', '00:00', '23:59:59.999999999'],
  ])('a range of %s gives its ends back exactly, also through JSON', (name, ...ends) => {
    const Class = Temporal[name];
    const [begin, end] = ends.map((text) => Class.from(text));
    const domain = temporal(Class, name === 'ZonedDateTime' ? { zone: 'Europe/Paris' } : {});
    const subject = range(begin, end);
    expect(subject.domain).toBe(domain);
    for (const each of [subject, Range.fromJSON(JSON.parse(JSON.stringify(subject)), { domain })]) {
      expect(each.begin).toBeInstanceOf(Class);
      expect([each.begin.equals(begin), each.end.equals(end)]).toEqual([true, true]);
    }
  });

  test('dates and months are discrete', () => {
    const stay = range(PlainDate.from('2024-02-27'), PlainDate.from('2024-03-02'));
    expect(texts(stay).join()).toBe('2024-02-27,2024-02-28,2024-02-29,2024-03-01,2024-03-02');
    const months = range(PlainYearMonth.from('2024-11'), PlainYearMonth.from('2025-02'));
    expect(texts(months)).toEqual(['2024-11', '2024-12', '2025-01', '2025-02']);
    expect(texts(months.step({ quarters: 1 }))).toEqual(['2024-11', '2025-02']);
    expect(() => months.step({ days: 1 })).toBeRefused('INVALID_ARGUMENT');
  });

  test('dates combine with days', () => {
    const stay = range(PlainDate.from('2024-02-27'), PlainDate.from('2024-03-02'));
    const march = range('2024-03-01', '2024-03-31', { domain: days });
    expect(stay.intersection(march).begin).toBeInstanceOf(PlainDate);
    expect(march.intersection(stay).end).toBe('2024-03-02');
    expect([stay.has('2024-02-29'), march.has(stay.end)]).toEqual([true, true]);
  });

  test('instants are exact to the nanosecond, and measured in milliseconds', () => {
    const tiny = range(new Instant(1n), new Instant(1501n), { excludeEnd: true });
    expect([0n, 1n, 1500n, 1501n].map((n) => tiny.has(new Instant(n)))).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(tiny.measure).toBe(0.0015);
    expect(tiny.shift(0.001).begin.epochNanoseconds).toBe(1001n);
    expect([...tiny.step({ nanoseconds: 500 })].map((t) => t.epochNanoseconds)).toEqual([
      1n,
      501n,
      1001n,
    ]);
    expect(tiny.bsearch((t) => t.epochNanoseconds > 7n).epochNanoseconds).toBe(8n);
    expect(() => [...tiny]).toBeRefused('UNSUPPORTED');
  });

  test("results are in the first value's zone", () => {
    const end = ZonedDateTime.from('2024-03-12T10:00[America/New_York]');
    expect(String(range(paris('2024-03-12T09:00'), end).end)).toBe(
      '2024-03-12T15:00:00+01:00[Europe/Paris]',
    );
  });

  test('a plain time of day knows no change of clocks, and does not wrap', () => {
    const ends = ['2024-03-31T00:00', '2024-04-01T00:00'];
    expect(range(...ends.map((text) => PlainDateTime.from(text))).measure).toBe(24 * 3_600_000);
    expect(range(...ends.map(paris)).measure).toBe(23 * 3_600_000);
    const evening = range(PlainTime.from('22:00'), PlainTime.from('23:59'));
    expect(texts(evening.step({ hours: 1 }))).toEqual(['22:00:00', '23:00:00']);
    expect(() => evening.shift({ hours: 1 })).toBeRefused('OUT_OF_RANGE');
  });

  test('steps agree with adding multiples to the begin', () => {
    const fields = fc.record({
      months: fc.nat(2),
      days: fc.nat(3),
      hours: fc.integer({ min: 1, max: 30 }),
    });
    fc.assert(
      fc.property(fc.nat(400 * 24), fields, (hours, by) => {
        const begin = paris('2024-01-01T00:30').add({ hours });
        const times = (n) => ({ months: by.months * n, days: by.days * n, hours: by.hours * n });
        const expected = [0, 1, 2, 3].map((n) => begin.add(times(n)));
        expect(texts(range(begin, expected[3]).step(Temporal.Duration.from(by)))).toEqual(
          texts(expected),
        );
      }),
      { numRuns: 40 },
    );
  });

  test('another calendar is kept, and counts its own months', () => {
    const begin = PlainDate.from('2024-03-11').withCalendar('hebrew');
    const year = range(begin, begin.add({ years: 1 }));
    expect(year.begin.equals(begin)).toBe(true);
    expect([...year.step({ months: 1 })][1].equals(begin.add({ months: 1 }))).toBe(true);
    const leap = begin.subtract({ months: 6 });
    expect(
      range(leap, leap)
        .shift({ years: 1 })
        .begin.equals(leap.add({ years: 1 })),
    ).toBe(true);
    expect(year.has(PlainDate.from('2024-03-10'))).toBe(false);
  });

  test('Dates can be compared with finer instants, but never rounded from them', () => {
    const dates = range(new Date(0), new Date(10), { excludeEnd: true });
    const fine = range(new Instant(9_999_999n), new Instant(20_000_001n));
    expect([dates.has(fine.begin), dates.overlaps(fine), dates.isSubsetOf(fine)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(dates.has(new Instant(-1n))).toBe(false);
    expect(dates.intersection([new Instant(-1n), fine.end]).end).toEqual(new Date(10));
    expect(fine.intersection(dates).measure).toBe(0.000001);
    expect(() => dates.intersection(fine)).toThrow(
      /whole milliseconds.*temporal\(Temporal.Instant\)/,
    );
    expect(() => range(fine.begin, fine.end, { domain: instants })).toBeRefused('INVALID_VALUE');
  });

  test('a message names the type that was given', () => {
    const day = PlainDate.from('2024-03-12');
    expect(() => range(new Date(0), day)).toThrow(/got Temporal.PlainDate 2024-03-12$/);
    expect(() => range(day, day.toPlainDateTime())).toThrow(/got Temporal.PlainDateTime 2024/);
    expect(() => range(1, 2, { domain: integers }).has(1n)).toThrow(/got bigint 1$/);
    expect(() => range(day, day).overlaps(range(new Date(0), new Date(1)))).toBeRefused(
      'DOMAIN_MISMATCH',
    );
  });

  test('temporal refuses what is no domain', () => {
    expect(() => temporal(Temporal.Duration)).toBeRefused('INVALID_ARGUMENT');
    expect(() => temporal(Date)).toBeRefused('INVALID_ARGUMENT');
    expect(() => temporal(ZonedDateTime)).toBeRefused('INVALID_ARGUMENT');
    expect(() => temporal(Instant, { zone: 'UTC' })).toBeRefused('INVALID_ARGUMENT');
    for (const zone of ['Mars/Olympus', 'BST', '+05:99'])
      expect(() => temporal(ZonedDateTime, { zone })).toBeRefused('UNKNOWN_ZONE');
    expect(temporal(ZonedDateTime, { timeZone: 'Asia/Tokyo' })).toBe(
      temporal(ZonedDateTime, { zone: 'Asia/Tokyo' }),
    );
  });
});
