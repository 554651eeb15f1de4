import { edtfFrom } from '@spanwise/edtf-interval';
import { range } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';

test('values are made from dates and ranges', () => {
  const evening = DateTime.fromISO('2024-01-08T23:30:05', { zone: 'America/New_York' });
  const made = [
    edtfFrom(new Date(2024, 0, 8, 23)),
    edtfFrom(evening, { precision: 'month' }),
    edtfFrom(evening, { precision: 'second' }),
    edtfFrom(range('2024-01-01', '2024-01-31')),
    edtfFrom(['2024-01-01', '2025-01-01'], { precision: 'year' }),
    edtfFrom(RangeExtd.atLeast('0068-01-01')),
  ];
  expect(made.map(String)).toEqual([
    '2024-01-08',
    '2024-01',
    '2024-01-08T23:30:05-05:00',
    '2024-01-01/2024-01-31',
    '2024/2024',
    '0068-01-01/..',
  ]);
  expect(() => edtfFrom(new Date(NaN))).toBeRefused('INVALID_VALUE');
});
