import { tryParseDuration, tryParseDurationRange } from '@spanwise/duration-parse';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const tokens = fc.constantFrom(
  ...'1 20 05 0 . , : - + / ½ h m M s d w y mo ms min hours P T @ and a half to or between ago µs about ~ more so another ′ ″ 1-04:00:00'.split(
    ' ',
  ),
  ' ',
  ' ',
  '  ',
  'at least ',
  ' up to ',
);
const text = fc.oneof(fc.string({ unit: tokens, maxLength: 9 }), fc.string({ unit: 'binary' }));

test('any text gives finite fields or a refusal', () => {
  fc.assert(
    fc.property(text, (given) => {
      const range = tryParseDurationRange(given);
      expect(
        [tryParseDuration(given), range?.min, range?.max]
          .flatMap((fields) => Object.values(fields ?? {}))
          .every(Number.isFinite),
      ).toBe(true);
    }),
    { numRuns: 10_000 },
  );
});
