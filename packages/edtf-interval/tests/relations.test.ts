import {
  compareEdtf,
  isAfter,
  isBefore,
  isDuring,
  overlaps,
  parseEdtf,
} from '@spanwise/edtf-interval';
import { expect, test } from 'vitest';

const texts = (values) => Array.from(values, String).join(' ');

test('values sort by earliest day, then latest', () => {
  const sorted =
    '../1900 -0044 0068 2004-01 2004 2004/.. 2004-06-11T09:00:00 2004-06-11T10:00:00 Y12000';
  expect(
    texts(
      sorted
        .split(' ')
        .reverse()
        .map((text) => parseEdtf(text))
        .sort(compareEdtf),
    ),
  ).toBe(sorted);
});

// Each value with all that it can mean, as lists of years; 1970 and 2000 stand for no end.
const years = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const READINGS = {
  1985: [[1985]],
  '1990~': [[1990]],
  '198X': years(1980, 1989).map((year) => [year]),
  '1984/1986': [years(1984, 1986)],
  '1985/..': [years(1985, 2000)],
  '../1985': [years(1970, 1985)],
  '1985/': years(1985, 2000).map((to) => years(1985, to)),
  '/1985': years(1970, 1985).map((from) => years(from, 1985)),
  '198X/1990': years(1980, 1989).map((from) => years(from, 1990)),
  '[1984,1986]': [[1984], [1986]],
  '{1984,1986}': [[1984, 1986]],
  '[1984..1986]': [[1984], [1985], [1986]],
};

test.each([
  [isBefore, (a, b) => a.at(-1) < b[0]],
  [isAfter, (a, b) => a[0] > b.at(-1)],
  [isDuring, (a, b) => a.every((year) => b.includes(year))],
  [overlaps, (a, b) => a.some((year) => b.includes(year))],
])('%o agrees with trying every reading', (relation, holds) => {
  for (const [a, xs] of Object.entries(READINGS)) {
    for (const [b, ys] of Object.entries(READINGS)) {
      const answers = xs.flatMap((x) => ys.map((y) => holds(x, y)));
      expect(relation(a, b), `${a} ${b}`).toBe(
        answers.every(Boolean) ? 'yes' : answers.some(Boolean) ? 'maybe' : 'no',
      );
    }
  }
});
