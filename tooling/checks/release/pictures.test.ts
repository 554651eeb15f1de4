/* global document, getComputedStyle */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../chromium.js';
import { ROOT, scratch, sh } from '../workspace.js';

const folder = scratch();
const SAMPLES = join(ROOT, 'packages/cli/samples');
const MARKUP = '</text><script>document.title=1</script>';
const LABELS = Array.from({ length: 12 }, (_, i) => `a rather long label ${i}`);

let browser, tab;
beforeAll(async () => {
  browser = await launchChromium();
  tab = await browser.newPage();

  const names = [MARKUP, 'W'.repeat(90), 'Café & <bar>'];
  const rows = Array.from({ length: 6000 }, (_, i) => {
    const begin = Date.UTC(2021, 0, 1) + i * 6 * 3_600_000;
    const [start, end] = [begin, begin + (i % 9) * 3_600_000].map((at) => new Date(at).toJSON());
    return `${names[i % 3]},${start},${end},${LABELS[i % 12]},${(i % 40) * 1e5 - 1e6}\n`;
  });
  writeFileSync(join(folder, 'many.csv'), `who,start,end,label,n\n${rows.join('')}`);
});
afterAll(() => browser?.close());

/** Runs in the page. */
function inspectPicture() {
  const svg = document.documentElement;
  const frame = svg.getBoundingClientRect();
  const boxOf = (node) => node.getBoundingClientRect();
  const meet = (a, b) =>
    a.left < b.right - 0.5 &&
    b.left < a.right - 0.5 &&
    a.top < b.bottom - 0.5 &&
    b.top < a.bottom - 0.5;
  const isInside = ({ left, right, top, bottom }) =>
    left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
  const lightOf = (node) => {
    const [red, green, blue] = getComputedStyle(node)
      .fill.match(/\d+/g)
      .map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const page = lightOf(svg.querySelector('.page'));
  const contrastOf = (node) => Math.max(lightOf(node) / page, page / lightOf(node));
  const texts = [...svg.querySelectorAll('text')];
  const bars = [...svg.querySelectorAll('rect[fill]')];
  const others = [...texts, ...bars].map((node) => [node, boxOf(node)]);
  const named = (nodes) => nodes.map((node) => node.textContent);
  return {
    root: svg.tagName,
    foreign: svg.querySelectorAll('parsererror, script, image, a, foreignObject').length,
    hasBars: bars.length > 0,
    untitledBars: bars.filter((bar) => !bar.querySelector('title')?.textContent).length,
    cutOff: named([...texts, ...bars].filter((node) => !isInside(boxOf(node)))),
    overlapping: named(
      texts.filter((text) => others.some(([node, box]) => node !== text && meet(boxOf(text), box))),
    ),
    faint: named(texts.filter((text) => contrastOf(text) < 4.5)),
  };
}

test.each([
  `flatten '${SAMPLES}/rota.csv' --by person --label status --priority planned,available,standby`,
  `merge '${SAMPLES}/incidents.csv' --by service --zone America/Argentina/Buenos_Aires`,
  `bucket '${SAMPLES}/meter.csv' --every hour --sum kwh --max kwh`,
  `shifts '${SAMPLES}/shifts.csv' --rules '${SAMPLES}/rules.json' --by person`,
  'gaps many.csv --by who',
  `flatten many.csv --by who --label label --priority '${LABELS}'`,
  'cover many.csv --every month',
  'depth many.csv --by who',
  'bucket many.csv --every day --sum n',
  'edtf 198X 2004/.. 1850/1900',
  'duration 1h30 10-20min',
])('the picture of `%s` is whole and legible in Chromium', async (args) => {
  for (const [width, colorScheme] of [
    [800, 'light'],
    [360, 'dark'],
  ]) {
    const bin = join(ROOT, 'packages/cli/dist/bin.js');
    sh(`node '${bin}' ${args} --format svg --width ${width} > picture.svg`, folder);
    await tab.emulateMedia({ colorScheme });
    await tab.goto(pathToFileURL(join(folder, 'picture.svg')).href);
    expect(await tab.evaluate(inspectPicture)).toEqual({
      root: 'svg',
      foreign: 0,
      hasBars: true,
      untitledBars: 0,
      cutOff: [],
      overlapping: [],
      faint: [],
    });
  }
});
