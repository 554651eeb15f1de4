import { parse, type ImportDeclaration, type ModuleDeclaration, type Statement } from 'acorn';
import MagicString from 'magic-string';
import { transform } from 'sucrase';

/** What the compiled code calls as it runs. */
export interface Hooks {
  /** Returns the exports of a package, and throws if one of `names` is not among them. */
  load(line: number, specifier: string, names: string[]): Promise<object>;
  reached(line: number): void;
  result(line: number, source: string, value: unknown): void;
  declared(line: number, name: string, value: unknown): void;
  failed(line: number, error: unknown): void;
}

const HOOKS = '__playground';
const quote = JSON.stringify;

/** An error that has its line where those of the parsers have it. */
export function errorAt(line: number, message: string): SyntaxError {
  return Object.assign(new SyntaxError(message), { loc: { line } });
}

function loadOf({ source, specifiers }: ImportDeclaration, line: number): string {
  const load = (names: string[]): string =>
    `await ${HOOKS}.load(${line}, ${quote(source.value)}, ${quote(names)})`;
  const declarations = specifiers.map((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportNamespaceSpecifier') return `const ${local} = ${load([])};`;
    let name = 'default';
    if (specifier.type === 'ImportSpecifier') {
      const { imported } = specifier;
      name = imported.type === 'Identifier' ? imported.name : String(imported.value);
    }
    return `const ${local} = (${load([name])})[${quote(name)}];`;
  });
  return declarations.join('') || `${load([])};`;
}

function instrument(code: MagicString, node: Statement | ModuleDeclaration, line: number): void {
  if (node.type.startsWith('Export')) {
    throw errorAt(line, 'Nothing imports this code, so leave out `export`.');
  }
  if (node.type === 'ExpressionStatement') {
    const source = code.original.slice(node.start, node.end).replace(/;$/, '');
    const result = `${HOOKS}.result(${line}, ${quote(source)}, (${source}));`;
    // No later statement can use this value, so an error need not stop them.
    code.update(
      node.start,
      node.end,
      `try { ${result} } catch (error) { ${HOOKS}.failed(${line}, error); }`,
    );
  } else if (node.type === 'VariableDeclaration') {
    for (const { id } of node.declarations) {
      if (id.type !== 'Identifier') continue;
      code.appendLeft(node.end, `;${HOOKS}.declared(${line}, ${quote(id.name)}, ${id.name});`);
    }
  }
  code.prependRight(node.start, `;${HOOKS}.reached(${line});`);
}

/**
 * Turns TypeScript into a function that reports the value of each top-level statement. The types
 * are removed, not checked.
 */
export function compile(typescript: string): (hooks: Hooks) => Promise<void> {
  // Sucrase keeps every statement on its line, and so do the edits below.
  const javascript = transform(typescript, {
    transforms: ['typescript'],
    disableESTransforms: true,
  }).code;
  const { body } = parse(javascript, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
  });
  const code = new MagicString(javascript);
  let imports = '';
  for (const node of body) {
    const line = node.loc?.start.line ?? 1;
    if (node.type === 'ImportDeclaration') {
      imports += loadOf(node, line);
      code.update(
        node.start,
        node.end,
        `;${javascript.slice(node.start, node.end).replace(/[^\n]/g, '')}`,
      );
    } else instrument(code, node, line);
  }
  // oxlint-disable-next-line typescript/no-implied-eval -- Running the reader's code is the point.
  return new Function(
    HOOKS,
    `'use strict'; return (async () => { ${imports}${code.toString()}\n})();`,
  ) as (hooks: Hooks) => Promise<void>;
}

/** The line of the reader's code that an error came from, if the parser or the browser tells it. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const { loc } = error as { loc?: { line: number } };
  if (error instanceof SyntaxError && loc) return loc.line;
  // `new Function` puts two lines of its own before the code.
  const frame = /(?:, <anonymous>|> Function):(\d+):\d+/.exec(error.stack ?? '');
  return frame ? Number(frame[1]) - 2 : undefined;
}
