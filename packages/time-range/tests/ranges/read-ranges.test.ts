import { IntervalSet } from '@spanwise/interval-set';
import { days, range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import { splitByBucket, toInterval, WeeklySchedule } from '@spanwise/time-range';
import { describe, expect, test } from 'vitest';
import { HOUR } from '../fixtures.js';

const desk = new WeeklySchedule({ zone: 'Europe/London', hours: { 'mon-fri': '09:00-17:00' } });
const ofDays = (first, last) => range(first, last, { domain: days });
const hoursOf = (value, zone) =>
  splitByBucket(value, { every: 'day', zone }).map((piece) => piece.measure / HOUR);

describe('a range of days', () => {
  test.each([
    ['five days', ofDays('2024-03-11', '2024-03-15'), 40],
    ['one day', ofDays('2024-03-11', '2024-03-11'), 8],
    ['two days as text, with no domain', range('2024-03-11', '2024-03-15'), 40],
    ['a half-open pair', ['2024-03-11', '2024-03-15'], 32],
    ['without its first', RangeExtd.parse('(2024-03-11,2024-03-15]', { domain: days }), 32],
    ['without either end', RangeExtd.parse('(2024-03-11,2024-03-11)', { domain: days }), 0],
    ['none', RangeExtd.parse('empty', { domain: days }), 0],
  ])('covers its days whole: %s', (_, given, hours) => {
    expect(desk.within(given).measure / HOUR).toBe(hours);
  });

  test('with no days makes an empty Interval', () => {
    expect(toInterval(RangeExtd.parse('(2024-03-11,2024-03-11)', { domain: days })).length()).toBe(
      0,
    );
  });

  test('is whole in every call', () => {
    const monday = ofDays('2024-03-11', '2024-03-11');
    expect(desk.overlaps(monday)).toBe(true);
    expect(
      new WeeklySchedule({ zone: 'UTC', hours: { mon: '00:00-12:00' } }).isSupersetOf(monday),
    ).toBe(false);
    expect(toInterval(monday, { zone: 'Asia/Tokyo' }).toISO()).toBe(
      '2024-03-11T00:00:00.000+09:00/2024-03-12T00:00:00.000+09:00',
    );
  });

  test.each([
    ['Europe/Berlin', '2024-03-30', '2024-03-31', [24, 23]],
    ['America/Sao_Paulo', '2017-10-14', '2017-10-15', [24, 23]],
    ['America/Havana', '2020-10-31', '2020-11-01', [24, 25]],
    ['Pacific/Apia', '2011-12-30', '2011-12-30', []],
  ])('follows the clock of %s from %s to %s', (zone, first, last, hours) => {
    expect(hoursOf(ofDays(first, last), zone)).toEqual(hours);
  });

  test('is refused if it is endless or beyond what a Date holds', () => {
    expect(() => desk.within(RangeExtd.atLeast('2024-03-11', { domain: days }))).toBeRefused(
      'TOO_LARGE',
    );
    expect(() => desk.within(ofDays('+300000-01-01', '+300000-01-01'))).toBeRefused('OUT_OF_RANGE');
  });
});

describe('a set', () => {
  const set = IntervalSet.from(
    [ofDays('2024-03-11', '2024-03-12'), ofDays('2024-03-15', '2024-03-16')],
    { domain: days },
  );

  test('of days covers them whole', () => {
    expect(desk.within(set).measure / HOUR).toBe(24);
    expect(hoursOf(set)).toEqual([24, 24, 24, 24]);
  });

  test('of instants is taken as it is', () => {
    const open = desk.within(set);
    expect(desk.isSupersetOf(open)).toBe(true);
    expect(hoursOf(open)).toEqual([8, 8, 8]);
    expect(splitByBucket(open, { every: 'day' })[0].begin.zoneName).toBe('Europe/London');
  });

  test('makes an Interval only if it is one range', () => {
    expect(toInterval(set.intersection(['2024-03-11', '2024-03-14'])).length('days')).toBe(2);
    expect(() => toInterval(set)).toBeRefused('UNSUPPORTED');
  });
});
