import type { DefaultTheme } from 'vitepress';
import { writeToSite } from '../site/repository.js';
import { classPage, entryPage, exportsIn, frontPage, functionPage, sharedPage } from './pages.js';
import { folderOf, GROUPS, hasOwnPage, placeOf, sharedPageOf } from './places.js';
import { readApi, type Api } from './read-api.js';

interface Page {
  readonly path: string;
  readonly title: string;
  readonly text: string;
}

interface Reference {
  readonly pages: string[];
  readonly sidebars: Record<string, DefaultTheme.SidebarItem[]>;
}

function pagesBelow(api: Api): Page[] {
  return GROUPS.flatMap((group): Page[] => {
    const items = exportsIn(api, group);
    if (hasOwnPage(group)) {
      const write = group === 'Functions' ? functionPage : classPage;
      return items.map((item) => ({
        path: placeOf(item),
        title: item.name,
        text: write(api, item),
      }));
    }
    if (items.length === 0) return [];
    return [{ path: sharedPageOf(api.module, group), title: group, text: sharedPage(api, group) }];
  });
}

/** Writes the pages of the reference, and returns their paths and a sidebar for each entry point. */
export async function writeReference(): Promise<Reference> {
  const isForNewcomers = ({ name }: Api): number => Number(name === '@spanwise/spans');
  const apis = (await readApi()).sort((a, b) => isForNewcomers(b) - isForNewcomers(a));
  const below = new Map(apis.map((api) => [api, pagesBelow(api)]));
  const pages = [
    { path: 'reference/index.md', text: frontPage(apis) },
    ...apis.map((api) => ({ path: placeOf(api.module), text: entryPage(api) })),
    ...[...below.values()].flat(),
  ];
  for (const { path, text } of pages) {
    writeToSite(path, `---\npageClass: reference\n---\n\n${text}\n`);
  }

  const sidebarWith = (open?: Api): DefaultTheme.SidebarItem[] => [
    {
      text: 'Reference',
      link: '/reference/',
      items: Array.from(below, ([api, own]) => ({
        text: api.name.replace('@spanwise/', ''),
        link: `/${placeOf(api.module)}`,
        items:
          api === open ? own.map(({ title, path }) => ({ text: title, link: `/${path}` })) : [],
      })),
    },
  ];
  return {
    pages: pages.map(({ path }) => path),
    sidebars: {
      '/reference/': sidebarWith(),
      ...Object.fromEntries(apis.map((api) => [`/${folderOf(api.module)}`, sidebarWith(api)])),
    },
  };
}
