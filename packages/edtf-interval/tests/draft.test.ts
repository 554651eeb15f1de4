import { parseEdtf } from '@spanwise/edtf-interval';
import { expect, test } from 'vitest';

test.each([
  ['2004/open', '2004/..'],
  ['unknown/2006', '/2006'],
  ['199u', '199X'],
  ['196x', '196X'],
  ['1999-uu-uu', '1999-XX-XX'],
  ['1984?~', '1984%'],
  ['y17e7', 'Y17E7'],
  ['y-17101e4p3', 'Y-17101E4S3'],
  ['2004-(06)?-11', '2004-?06-11'],
  ['(2011)-06-04~', '2011-~06-~04'],
  ['2011-(06-04)~', '2011-~06-~04'],
  ['(2004-(06)~)?', '?2004-%06'],
  ['2004-06-(01)~/2004-06-(20)~', '2004-06-~01/2004-06-~20'],
  ['[1667, 1668, 1670 .. 1672]', '[1667,1668,1670..1672]'],
])('the draft %s is %s today', (draft, today) => {
  expect(String(parseEdtf(draft, { draft: true }))).toBe(today);
  expect(() => parseEdtf(draft)).toThrow(`today's spelling "${today}"`);
});
