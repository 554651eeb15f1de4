import { range } from '@spanwise/range-core';
import { expect, test } from 'vitest';

test('instants need a step', () => {
  const hour = range(new Date(0), new Date(3_600_000));
  expect([...hour.step(1_800_000)].map(Number)).toEqual([0, 1_800_000, 3_600_000]);
  expect(hour.measure).toBe(3_600_000);
  expect(() => [...hour]).toBeRefused('UNSUPPORTED');
});

test('a Date changed later changes nothing', () => {
  const date = new Date(5);
  const subject = range(date, new Date(9));
  date.setTime(7);
  subject.begin.setTime(8);
  expect(subject.begin).toEqual(new Date(5));
});
