import { tryParseMillis } from '@spanwise/duration-parse';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('text has the same milliseconds with and without the fast path', () => {
  const part = fc.tuple(
    fc.constantFrom('1', '30', '007', '1.5', '0.07', '1.', '9007199254741'),
    fc.constantFrom('', ' '),
    fc.constantFrom(...'w d h m s ms mo y u us hr mins x'.split(' '), ''),
    fc.constantFrom('', '', ' ', ', ', ','),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), (parts) => {
      const given = parts.flat().join('');
      expect(tryParseMillis(given)).toBe(tryParseMillis(given, {}));
    }),
    { numRuns: 10_000 },
  );
});
