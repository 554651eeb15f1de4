import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../chromium.js';
import { SAMPLES } from '../samples.js';
import { ENTRIES } from '../workspace.js';

let browser, page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

test.each(ENTRIES)('%s runs in Chromium', async (entry) => {
  const [expression, expected] = SAMPLES[entry];
  const contents = `import * as m from '@spanwise/${entry}'; document.title = String(${expression});`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
  });
  // A new document has new globals and no title, and is far cheaper than a new page.
  await page.goto('about:blank');
  await page.addScriptTag({ content: outputFiles[0].text });
  expect(await page.title()).toBe(expected);
});
