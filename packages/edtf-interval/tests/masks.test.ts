import { tryParseEdtf } from '@spanwise/edtf-interval';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('masked dates equal brute force', () => {
  const all = Array.from({ length: 73_050 }, (_, i) =>
    new Date(Date.UTC(1896, 0, 1 + i)).toISOString().slice(0, 10),
  ).filter((day) => day >= '19' && day < '20');
  const day = fc.tuple(
    fc.constantFrom('1900', '1904', '1957', '1999'),
    fc.constantFrom('02', '04', '10', '12'),
    fc.constantFrom('01', '19', '29', '30', '31'),
  );
  fc.assert(
    fc.property(
      day,
      fc.subarray([2, 3, 5, 6, 8, 9]),
      fc.constantFrom(4, 7, 10, 10),
      (parts, masked, length) => {
        const text = [...parts.join('-')]
          .map((digit, i) => (masked.includes(i) ? 'X' : digit))
          .join('')
          .slice(0, length);
        const pattern = new RegExp(`^${text.replaceAll('X', '.')}`);
        const days = all.filter((each) => pattern.test(each));
        const value = tryParseEdtf(text);
        expect([value?.earliest, value?.latest, value?.toIntervalSet().measure ?? 0]).toEqual([
          days[0],
          days.at(-1),
          days.length,
        ]);
      },
    ),
  );
});
