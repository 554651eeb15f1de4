// Pages link to READMEs and sample files outside docs/. The site cannot point at the repository,
// whose address it does not know, so it carries a copy of whatever is linked.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { read, ROOT, writeToSite } from './repository.js';

/** The folder of the site that holds the copies. */
export const COPIES = 'reference/repository/';
/** The folder of the site whose files are served as they are. */
export const PUBLIC = 'reference/.public/';

const IMAGE = /\.(svg|png|jpe?g|gif|webp)$/;
const LINK = /(?:\]\(|^\[[^\]]+\]: +)([^\s)]+)/gm;
const CODE = /^```[^]*?^```|`[^`\n]*`/gm;
/** A longer file is offered as a download only. */
const MAX_SHOWN_BYTES = 50_000;

/** The path in the repository of a page of the site, from which its links start. */
function sourceOf(page: string): string {
  return page.startsWith(COPIES) ? page.slice(COPIES.length) : `docs/${page}`;
}

/** The path in the repository that a relative link leads to, if there is such a file or folder. */
function targetOf(page: string, href: string): string | undefined {
  if (/^([a-z]+:|[#/])/i.test(href)) return undefined;
  const path = posix.join(sourceOf(page), '..', decodeURI(href.split('#')[0])).replace(/\/$/, '');
  return !path.startsWith('..') && existsSync(join(ROOT, path)) ? path : undefined;
}

function isFolder(path: string): boolean {
  return statSync(join(ROOT, path)).isDirectory();
}

/** Where on the site a file or folder of the repository is shown. */
function placeOf(path: string): string {
  if (isFolder(path)) {
    const front = ['index.md', 'README.md'].find((name) => existsSync(join(ROOT, path, name)));
    return front ? placeOf(posix.join(path, front)) : `${COPIES}${path}/index.md`;
  }
  const isShownAsItIs = path.endsWith('.md') || IMAGE.test(path);
  if (!isShownAsItIs) return `${COPIES}${path}.md`;
  return path.startsWith('docs/') ? path.slice('docs/'.length) : COPIES + path;
}

/** Turns a link that works in the repository into one that works on the site. */
export function linkOnSite(page: string, href: string): string {
  const target = targetOf(page, href);
  if (target === undefined) return href;
  const anchor = /#.*/.exec(href)?.[0] ?? '';
  return `./${encodeURI(posix.relative(posix.dirname(page), placeOf(target)))}${anchor}`;
}

function folderPage(path: string): string {
  const names = readdirSync(join(ROOT, path)).filter(
    (name) => !/^(\..*|node_modules|dist)$/.test(name),
  );
  return `# ${path}\n\n${names.map((name) => `- [${name}](${encodeURI(name)})\n`).join('')}`;
}

function filePage(path: string): string {
  const bytes = readFileSync(join(ROOT, path));
  const name = posix.basename(path);
  writeToSite(PUBLIC + COPIES + path, bytes);
  const head = `---\nsearch: false\nnext: false\n---\n\n# ${name}\n\nThis is \`${path}\` in the repository. <a href="./${encodeURI(name)}" download>Download it</a>.\n`;
  if (bytes.length > MAX_SHOWN_BYTES || bytes.includes(0)) return head;
  const language = /\.(json|ts|js)$/.exec(name)?.[1] ?? 'text';
  return `${head}\n~~~~${language}\n${bytes.toString().trimEnd()}\n~~~~\n`;
}

/** Copies into the site what its pages link to outside it, and what those copies link to in turn. */
export function copyLinkedFiles(pages: readonly string[]): void {
  const copied = new Set<string>();

  function followLinks(page: string): void {
    for (const [, href] of read(`docs/${page}`).replace(CODE, '').matchAll(LINK)) {
      const target = targetOf(page, href);
      if (target !== undefined) copy(target);
    }
  }

  function copy(path: string): void {
    const place = placeOf(path);
    // Vite takes care of a picture that a page shows, but not of one that it links to.
    if (IMAGE.test(path)) writeToSite(PUBLIC + place, readFileSync(join(ROOT, path)));
    if (!place.startsWith(COPIES) || copied.has(place)) return;
    copied.add(place);
    const source = join(ROOT, sourceOf(place));
    if (existsSync(source)) writeToSite(place, readFileSync(source));
    else if (isFolder(path)) writeToSite(place, folderPage(path));
    else return writeToSite(place, filePage(path));
    if (place.endsWith('.md')) followLinks(place);
  }

  pages.forEach(followLinks);
}
