import { expect, test } from 'vitest';
import { spanwise } from '../../run.js';

const svgOf = async (args, input) => (await spanwise(`${args} --format svg`, input)).stdout;
const spans = (count, rowOf) =>
  `who,start,end\n${Array.from({ length: count }, (_, i) => rowOf(i)).join('\n')}`;

test('a bar says what it is when it is pointed at', async () => {
  expect(await svgOf('merge --by who', 'who,start,end\nA,2024-03-05,2024-03-08\n')).toContain(
    '<title>A, 2024-03-05 to 2024-03-07</title>',
  );
});

test('text from the input stays text', async () => {
  const svg = await svgOf('merge --by who', 'who,start,end\n<b>&\x00\uffff,1,2\n');
  expect(svg).toContain('&#60;b&#62;&#38;');
  expect(svg).not.toMatch(/<b>|[\0\uffff]/);
});

test('many thin bars take as much ink as they cover, in a file that does not grow', async () => {
  const [few, many] = await Promise.all(
    [5000, 50_000].map((count) =>
      svgOf(
        'merge',
        spans(count, (i) => `a,${10 * i},${10 * i + 1}`),
      ),
    ),
  );
  const areaOf = (pattern) =>
    Array.from(many.matchAll(pattern), ([, width, height]) => width * height).reduce(
      (a, b) => a + b,
    );
  const ink = areaOf(/width="([\d.]+)" height="([\d.]+)" fill=/g);
  expect(ink / areaOf(/"lane".* width="([\d.]+)" height="([\d.]+)"/g)).toBeCloseTo(0.1, 2);
  expect(many.length).toBeLessThan(few.length * 1.1);
});

test('lanes past the hundredth are left out, and that is said', async () => {
  const { stdout, stderr } = await spanwise(
    'merge --by who --format svg',
    spans(130, (i) => `${i},1,2`),
  );
  expect(stdout).toContain('and 30 more lanes');
  expect(stderr).toContain('30 lanes');
});

test('an empty result is still a picture', async () => {
  expect(await svgOf('gaps', 'start,end\n1,2\n')).toMatch(/^<svg.*nothing to show.*<\/svg>\n$/s);
});
