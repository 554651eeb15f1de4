import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksIn, needsPostgres, PAGES, runExample, typeCheck } from '../examples.js';
import { read, ROOT, shLater } from '../workspace.js';

const blocksOf = (language) => PAGES.flatMap((page) => blocksIn(page, language));
const examples = blocksOf('ts');

test('every example type-checks', () => {
  expect(typeCheck('pages', examples)).toBe('');
});

test.each(examples.filter((example) => !needsPostgres(example)).map((each) => [each.place, each]))(
  'the example at %s gives what it shows',
  (_, example) => runExample(example),
);

test.concurrent.for(blocksOf('console').map((each) => [each.place, each]))(
  'the commands at %s print what they show',
  async ([, { file: page, code }], { expect }) => {
    for (const session of code.split(/^\$ /m).slice(1)) {
      const [line, ...output] = session.split('\n');
      const command = line === 'npm start' ? JSON.parse(read('package.json')).scripts.start : line;
      const printed = await shLater(
        `spanwise() { node '${join(ROOT, 'packages/cli/dist/bin.js')}' "$@"; }; ${command}`,
        join(ROOT, page, '..'),
      );
      expect(printed.trimEnd()).toBe(output.join('\n').trimEnd());
    }
  },
);

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = Array.from(
    read(page).matchAll(/\]\((?!https?:)([\w./-]+)(?:#[\w-]+)?\)/g),
    ([, path]) => path,
  );
  expect(targets.filter((path) => !existsSync(join(ROOT, page, '..', path)))).toEqual([]);
});
