import { flatten } from '@spanwise/interval-set';
import { describe, expect, test } from 'vitest';

describe('flatten', () => {
  const priority = ['planned', 'available', 'standby'];
  const pieces = (planned, available, standby) =>
    Array.from(
      flatten(
        [
          [available, 'available'],
          [standby, 'standby'],
          [planned, 'planned'],
        ],
        { priority },
      ),
      ([piece, label]) => `${label} ${piece.begin}-${piece.end}`,
    ).join(', ');

  test('lets the first listed label win', () => {
    expect(pieces([6, 15], [3, 12], [12, 18])).toBe('available 3-6, planned 6-15, standby 15-18');
    expect(pieces([6, 9], [3, 12], [12, 18])).toBe(
      'available 3-6, planned 6-9, available 9-12, standby 12-18',
    );
    expect(pieces([24, 33], [23, 34], [22, 35])).toBe(
      'standby 22-23, available 23-24, planned 24-33, available 33-34, standby 34-35',
    );
  });

  test('refuses a label that the list lacks', () => {
    expect(() => flatten([[[0, 1], 'sick']], { priority })).toBeRefused('INVALID_VALUE');
  });
});
