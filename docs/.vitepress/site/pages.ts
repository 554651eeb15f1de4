import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DOCS, read } from './repository.js';

/** The written pages in a folder of the site and those below it, as paths such as `guides/rows.md`. */
export function writtenPages(folder = ''): string[] {
  return readdirSync(join(DOCS, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (!entry.isDirectory()) return path.endsWith('.md') ? [path] : [];
    return /^(\..*|node_modules|reference)$/.test(entry.name) ? [] : writtenPages(`${path}/`);
  });
}

/** The first heading of a page, by its path in the repository. */
export function titleOf(path: string): string {
  return /^# (.+)/m.exec(read(path))?.[1].replaceAll('`', '') ?? path;
}
