import { parseEdtf } from '@spanwise/edtf-interval';
import { expect, test } from 'vitest';

test.each([
  ['2004-06~', 'about June 2004'],
  ['198X', 'the 1980s'],
  ['-0043-03-15?', 'possibly 15 March 44 BC'],
  ['2004-?06-11', '11 June 2004 (month uncertain)'],
  ['1985-04-XX', 'some day in April 1985'],
  ['156X-12-25', '25 December in the 1560s'],
  ['2001-34', 'the second quarter of 2001'],
  ['2001-30', 'southern summer 2001'],
  ['2004/..', '2004 onwards'],
  ['/2004', 'an unknown date to 2004'],
  ['[..1760,1800]', 'one of 1760 or earlier, 1800'],
  ['1985-04-12T23:20:30Z', '12 April 1985 at 23:20:30 UTC'],
])('%s is described as %s', (text, words) => {
  expect(parseEdtf(text).describe()).toBe(words);
});
