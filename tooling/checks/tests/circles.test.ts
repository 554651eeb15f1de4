import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PACKAGES, read, ROOT } from '../workspace.js';

/** Each module's relative imports, and the classes that it declares and extends. */
function describeModule(path, text) {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);
  const resolve = (name) => posix.join(path, '..', name).replace(/\.js$/, '.ts');
  const classes = statements.filter(ts.isClassDeclaration).map(({ name, heritageClauses }) => ({
    name: name.text,
    base: heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
      .expression.text,
  }));
  // This finds re-exports and `import()` too.
  const imports = ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => {
      const clause = statements.find((each) => each.pos <= pos && pos < each.end).importClause;
      const types = clause?.isTypeOnly ? clause.namedBindings?.elements : undefined;
      return {
        path: resolve(fileName),
        types: types?.map(({ name, propertyName }) => (propertyName ?? name).text),
      };
    });
  return { classes, imports };
}

/** The first circle of imports among `{ path: text }`, as a list of paths. */
function circleIn(files) {
  const modules = new Map(
    Object.entries(files).map(([path, text]) => [path, describeModule(path, text)]),
  );
  const namesOnlySubclasses = (module, { path, types }) =>
    types?.every((type) => {
      const base = modules.get(path)?.classes.find(({ name }) => name === type)?.base;
      return module.classes.some(({ name }) => name === base);
    });
  const cleared = new Set();
  function visit(path, trail) {
    if (trail.includes(path)) return [...trail.slice(trail.indexOf(path)), path];
    const module = modules.get(path);
    if (!module || cleared.has(path)) return undefined;
    for (const each of module.imports) {
      const circle = !namesOnlySubclasses(module, each) && visit(each.path, [...trail, path]);
      if (circle) return circle;
    }
    cleared.add(path);
    return undefined;
  }
  return [...modules.keys()].map((path) => visit(path, [])).find(Boolean);
}

test.each(PACKAGES)('the imports of %s run one way', (name) => {
  const folder = `packages/${name}/src`;
  const paths = readdirSync(posix.join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => posix.join(folder, file));
  expect(circleIn(Object.fromEntries(paths.map((path) => [path, read(path)])))).toBeUndefined();
});

test('a circle of type imports is found', () => {
  const files = {
    'a.ts': "import type { B } from './b.js';",
    'b.ts': "export { A } from './a.js';",
  };
  expect(circleIn(files)).toEqual(['a.ts', 'b.ts', 'a.ts']);
});

test('a base class may name its subclass as a type, and nothing else', () => {
  const sub = "import { Base } from './base.js'; export class Sub extends Base {}";
  const base = (clause) => `import ${clause} from './sub.js'; export class Base {}`;
  expect(circleIn({ 'base.ts': base('type { Sub }'), 'sub.ts': sub })).toBeUndefined();
  expect(circleIn({ 'base.ts': base('{ Sub }'), 'sub.ts': sub })).toBeDefined();
  expect(circleIn({ 'base.ts': base('type { Sub, Other }'), 'sub.ts': sub })).toBeDefined();
});
