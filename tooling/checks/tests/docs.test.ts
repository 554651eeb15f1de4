import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { PACKAGES, read, ROOT, sh } from '../workspace.js';

/** The written pages of a folder and those below it. */
function pagesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return path.endsWith('.md') ? [path] : [];
    return /^(\..*|node_modules|reference)$/.test(entry.name) ? [] : pagesIn(path);
  });
}

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...pagesIn('docs'),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];
const FOLDER = join(ROOT, 'tooling/checks/.examples');

const blocksOf = (language) =>
  PAGES.flatMap((page) =>
    Array.from(
      read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')),
      ({ 1: code, index }) => ({ page, line: read(page).slice(0, index).split('\n').length, code }),
    ),
  );

/** Turns each statement that is followed by `// => result` or `// throws CODE` into a check. */
function withChecks(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.ES2022);
  const statements = source.statements.map((statement) => {
    const text = statement.getText(source);
    const [, kind, shown] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    return kind
      ? `checkExample(() => (${text.slice(0, -1)}), ${JSON.stringify(kind)}, ${JSON.stringify(shown)});`
      : text;
  });
  return statements.join('\n');
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
afterAll(() => rmSync(FOLDER, { recursive: true }));
const examples = blocksOf('ts').map((block) => ({
  ...block,
  file: join(FOLDER, `${block.page.replace(/\W/g, '-')}-${block.line}`),
}));

test('every example type-checks', () => {
  for (const { file, code } of examples) writeFileSync(`${file}.ts`, code);
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
  };
  const program = ts.createProgram(
    examples.map(({ file }) => `${file}.ts`),
    options,
  );
  expect(
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options)),
  ).toBe('');
});

test.each(examples)('the example at $page:$line gives what it shows', async ({ file, code }) => {
  expect.assertions(code.match(/\/\/ (=>|throws) /g).length);
  globalThis.checkExample = (run, kind, shown) => {
    if (kind === 'throws') expect(run).toBeRefused(shown);
    else
      expect
        .soft(inspect(run(), { depth: null, compact: Infinity, breakLength: Infinity }))
        .toBe(shown);
  };
  writeFileSync(`${file}.run.ts`, withChecks(code));
  await import(`${file}.run.ts`);
});

test.each(blocksOf('console'))(
  'the commands at $page:$line print what they show',
  ({ page, code }) => {
    for (const session of code.split(/^\$ /m).slice(1)) {
      const [line, ...output] = session.split('\n');
      const command = line === 'npm start' ? JSON.parse(read('package.json')).scripts.start : line;
      const printed = sh(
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
