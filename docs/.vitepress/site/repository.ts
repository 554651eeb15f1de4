import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const DOCS = join(ROOT, 'docs');

/** Reads a file by its path in the repository. */
export function read(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8');
}

/** Writes a generated file by its path on the site. */
export function writeToSite(path: string, content: string | Buffer): void {
  const file = join(DOCS, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** An entry point that users import. */
export interface Entry {
  /** Such as `@spanwise/business-days/holidays`. */
  readonly name: string;
  /** The path of its source file. */
  readonly source: string;
  /** The folder of its package. */
  readonly folder: string;
}

const { compilerOptions } = JSON.parse(read('tsconfig.base.json')) as {
  compilerOptions: { paths: Record<string, [string]> };
};

/** The public entry points, lower layers first. */
export const ENTRIES: readonly Entry[] = Object.entries(compilerOptions.paths)
  .filter(([name]) => !name.includes('/internal'))
  .map(([name, [path]]) => {
    const source = posix.normalize(path);
    return { name, source, folder: source.split('/src/')[0] };
  });
