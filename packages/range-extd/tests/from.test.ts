import { TEMPORALS } from '@spanwise/config/temporal';
import { days, instants, RangeExtd, temporal } from '@spanwise/range-extd';
import { expect, test } from 'vitest';

test('{ start, end } is half-open, like a pair', () => {
  expect(String(RangeExtd.from({ start: 1, end: 5, title: 'Keynote' }))).toBe('[1, 5)');
  expect(() => RangeExtd.from({ start: 1, end: undefined })).toBeRefused('INVALID_VALUE');
  expect(() => RangeExtd.from({ begin: 1, end: 5 })).toBeRefused('INVALID_ARGUMENT');
});

test.each(TEMPORALS)('among the instants of a zone, days are covered whole (%s)', (_, Temporal) => {
  const domain = temporal(Temporal.ZonedDateTime, { zone: 'Europe/Paris' });
  const weekend = RangeExtd.closed('2024-03-30', '2024-03-31', { domain: days });
  expect(RangeExtd.from(weekend, { domain }).measure).toBe(47 * 3_600_000);
  expect(() => RangeExtd.from(weekend, { domain: instants })).toBeRefused('INVALID_VALUE');
});

test.each(TEMPORALS)('so are two days given as plain text (%s)', (_, Temporal) => {
  const domain = temporal(Temporal.ZonedDateTime, { zone: 'UTC' });
  expect(RangeExtd.from(RangeExtd.closed('2024-03-11', '2024-03-15'), { domain }).measure).toBe(
    5 * 86_400_000,
  );
});
