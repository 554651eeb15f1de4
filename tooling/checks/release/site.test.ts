/* global document */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../chromium.js';
import { ENTRIES, read, ROOT, scratch, sh } from '../workspace.js';

const SITE = scratch();
const EXAMPLES = readdirSync(join(ROOT, 'docs/.vitepress/playground/examples'))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replace(/^\d+-|\.ts$/g, ''));
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const fileAt = ({ pathname }) =>
  join(SITE, decodeURIComponent(pathname).replace(/\/$/, '/index.html'));

// Plain static files, as any host would serve them.
const server = createServer((request, response) => {
  const file = fileAt(new URL(request.url, origin));
  if (!existsSync(file)) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' });
  response.end(readFileSync(file));
});

let origin, browser, page;
const problems = [];

beforeAll(async () => {
  // Under Vitest this is `test`, which would give the site Vue's development build.
  sh(`NODE_ENV=production pnpm --filter @spanwise/docs run site --outDir '${SITE}'`);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;

  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => {
    if (new URL(request.url()).origin !== origin) problems.push(`Requested ${request.url()}`);
  });
});
afterEach(() => expect(problems.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  server.close();
});

// VitePress checks the links in a page's text, but not their anchors, the home page or the menus.
test('every link leads to a file and an anchor that exist', () => {
  const pages = new Map(
    readdirSync(SITE, { recursive: true })
      .filter((path) => path.endsWith('.html'))
      .map((path) => [join(SITE, path), readFileSync(join(SITE, path), 'utf8')]),
  );
  const isAlive = (url) => {
    const file = fileAt(url);
    if (file.endsWith('/playground.html') && url.hash.startsWith('#example='))
      return EXAMPLES.includes(url.hash.split('=')[1]);
    if (!url.hash) return existsSync(file);
    return pages.get(file)?.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`);
  };
  const dead = [...pages].flatMap(([file, html]) => {
    const path = file.slice(SITE.length);
    return Array.from(html.matchAll(/<(?:a|img)\b[^>]* (?:href|src)="([^"]+)"/g), ([, to]) => to)
      .filter((to) => !/^[a-z]+:/.test(to) && !isAlive(new URL(to, origin + path)))
      .map((to) => `${path} links to ${to}`);
  });
  expect(pages.size).toBeGreaterThan(50);
  expect(dead).toEqual([]);
});

test.each(['start', 'test'])('`npm %s` neither installs nor builds the site', (name) => {
  const { scripts } = JSON.parse(read('package.json'));
  expect(scripts[`pre${name}`]).toBe('npm run --silent setup:code && npm run --silent build');
  expect(scripts['setup:code']).toContain('--filter=!@spanwise/docs');
  expect(JSON.parse(read('docs/package.json')).scripts).not.toHaveProperty('build');
});

describe('the reference', () => {
  test.each(ENTRIES)('lists every export of %s', async (entry) => {
    const html = readFileSync(join(SITE, 'reference', entry, 'index.html'), 'utf8');
    const names = Object.keys(await import(`@spanwise/${entry}`));
    expect(names.filter((name) => !html.includes(`<code>${name}</code></a>`))).toEqual([]);
  });

  test.each([
    ['range-core/classes/Range', ['Range.fromJSON()', 'intersection()', 'overlaps()']],
    ['range-extd/classes/RangeExtd', ['RangeExtd.closed()', 'excludeBegin', 'overlaps()']],
    ['interval-set/classes/IntervalSet', ['IntervalSet.parse()', 'has()', 'union()', 'measure']],
  ])('%s has static, own and inherited members', async (path, members) => {
    await page.goto(`${origin}/reference/${path}.html`);
    const headings = await page.locator('main h3').allTextContents();
    expect(headings.map((text) => text.replace(/\s*\u200b/, ''))).toEqual(
      expect.arrayContaining(members),
    );
  });

  test('is found by the search, and shows examples, options and errors', async () => {
    await page.goto(origin, { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('overlapJoin');
    await page.locator('.result.selected[href*="spans/overlapJoin"]').click();
    await page.getByRole('heading', { name: 'overlapJoin()' }).waitFor();
    expect(await page.locator('main').innerText()).toMatch(
      /\/\/ => [^]*Options\s+spanOf[^]*Throws[^]*REVERSED_RANGE/,
    );
  });
});

describe('the playground', () => {
  const until = (status) => page.locator(`.playground[data-status=${status}]`).waitFor();
  const outputs = (kind = 'li') => page.locator(`.outputs ${kind} pre`).allTextContents();
  const rows = () =>
    page.$$eval('.timeline .row', (all) =>
      all.map((row) => Array.from(row.querySelectorAll('.bar'), (bar) => bar.title).join(' ')),
    );

  async function open(hash = '') {
    await page.goto('about:blank');
    await page.goto(`${origin}/playground.html${hash}`);
  }

  async function type(code) {
    await page.getByRole('textbox', { name: 'Code' }).press('ControlOrMeta+a');
    await page.keyboard.insertText(code);
  }

  async function run(code) {
    await type(code);
    await page.getByRole('button', { name: 'Run' }).click();
    await until('done');
  }

  test('starts with an example of the plain functions, printed and drawn', async () => {
    await open();
    await until('done');
    expect((await outputs()).at(-1)).toBe('4');
    expect((await rows()).slice(1)).toEqual([
      '[9:30, 12:00) [14:00, 15:30)',
      '[9:00, 9:30) [12:00, 14:00) [15:30, 17:00)',
    ]);
  });

  test.each(EXAMPLES)('runs the example "%s"', async (id) => {
    await page.getByRole('combobox', { name: 'Example' }).selectOption(id);
    await until('done');
    expect(page.url()).toContain(`#example=${id}`);
    expect(await outputs('.result')).not.toContain('undefined');
    expect(await outputs()).not.toEqual([]);
    // One example shows what an error looks like, and one has no ranges in it.
    const errors = id === 'pages' ? [expect.stringContaining('REVERSED_RANGE')] : [];
    expect(await outputs('.error')).toEqual(errors);
    expect((await rows()).length > 0).toBe(id !== 'durations');
  });

  test('draws spans, ranges, sets and maps on one scale', async () => {
    await run(`import { IntervalMap, IntervalSet, integers } from '@spanwise/interval-set';
      import * as core from '@spanwise/range-core';
      const spans: number[][] = [[2, 5]];
      core.range(2, 4, { domain: integers });
      IntervalSet.from(spans);
      IntervalMap.from([[[2, 5], 'a']]);
      [{ start: 0, end: null }];
      [2, 5];`);
    const places = await page.$$eval('.bar', (bars) =>
      bars.map(({ style }) => `${style.left} ${style.width}`),
    );
    expect(await page.locator('.timeline').count()).toBe(1);
    expect(places).toEqual([...Array(4).fill('42.308% 46.154%'), '11.538% 88.462%']);
  });

  test.each([
    ['1;\nnull.size;\n3;', /TypeError/, ['1', '3']],
    ['1;\nconst size = null.size;\n3;', /TypeError/, ['1']],
    ['1;\nconst = 2;\n3;', /SyntaxError/, []],
    ['for (const each of [null]) {\neach.size;\n}', /TypeError/, []],
    ['let a;\nlet a;', /SyntaxError/, []],
    ["1;\nimport { nope } from '@spanwise/spans';\nnope;", /no export named 'nope'/, []],
    ["1;\nimport 'left-pad';", /Cannot import 'left-pad'/, []],
  ])('shows the error of %j at its line', async (code, message, results) => {
    await run(code);
    expect(await page.locator('.error-line').innerText()).toBe(code.split('\n')[1]);
    expect(await page.locator('.error-note').innerText()).toMatch(message);
    expect(await outputs('.result')).toEqual(results);
  });

  test('stops an endless loop, and then runs an edit by itself', async () => {
    await run("'before';\nwhile (true) console.log('again');");
    expect(await page.locator('.error-line').innerText()).toContain('while');
    expect(await outputs('.error')).toEqual([expect.stringContaining('stopped')]);
    expect(await outputs('.result')).toEqual(["'before'"]);
    await type('6 * 7');
    await page.locator('.outputs').getByText('42').waitFor();
  });

  test('keeps code in the address, and runs it from there only when asked', async () => {
    await run("'½ ✓'.length");
    const { hash } = new URL(page.url());
    await open(hash);
    await until('waiting');
    expect(await page.getByRole('textbox', { name: 'Code' }).innerText()).toBe("'½ ✓'.length");

    // An edit is saved, at the moment when it would otherwise run.
    await type('1 + 1');
    await page.waitForURL((url) => url.hash !== hash);
    expect(await page.locator('.playground').getAttribute('data-status')).toBe('waiting');
    expect([page.workers(), await outputs()]).toEqual([[], []]);
    await page.getByRole('button', { name: 'Run' }).click();
    await until('done');
    expect(await outputs()).toEqual(['2']);

    // A link that is followed in the same tab does not load the page again.
    await page.goto(`${origin}/playground.html${hash}`);
    await until('waiting');
    expect(await outputs()).toEqual([]);
  });

  test('keeps the code through a link to a heading, and through the menu and Back', async () => {
    const code = page.getByRole('textbox', { name: 'Code' });
    await run('7 + 7');
    await page.getByRole('link', { name: 'Permalink to "How it works"' }).click();
    await page.waitForURL(/#how-it-works/);
    expect(await code.innerText()).toBe('7 + 7');
    await page.getByRole('combobox', { name: 'Example' }).selectOption('sets');
    await page.goBack();
    await until('waiting');
    expect(await code.innerText()).toBe('7 + 7');
  });

  test('says so when an address is damaged', async () => {
    await open('#code=_w');
    await until('done');
    expect(await page.getByRole('alert').innerText()).toContain('damaged');
  });

  test('shows markup in results, labels and errors as text', async () => {
    const markup = '<b id="markup">bold</b>';
    await run(`const name = '${markup}';
      [{ name, start: 1, end: 2 }];
      console.log(name);
      throw new Error(name);`);
    for (const place of ['.result', '.log', '.error', '.error-note', '.bar'])
      expect(await page.locator(`.playground ${place}`).textContent()).toContain(markup);
    expect(await page.evaluate(() => document.getElementById('markup'))).toBeNull();
  });
});
