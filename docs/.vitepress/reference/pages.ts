// The text of each kind of page in the reference.
import { ReflectionKind, type DeclarationReflection } from 'typedoc';
import { read } from '../site/repository.js';
import { blocks, descriptionOf, firstSentenceOf, summaryOf } from './comments.js';
import { folderOf, groupOf, GROUPS, headingOf, linkTo, type Group } from './places.js';
import type { Api } from './read-api.js';
import { commentOf, typeSection, valueSection } from './sections.js';
import { signaturesOf } from './types.js';

const MEMBER_GROUPS = ['Constructor', 'Static members', 'Properties', 'Methods'] as const;

function memberGroupOf(member: DeclarationReflection): (typeof MEMBER_GROUPS)[number] {
  if (member.kindOf(ReflectionKind.Constructor)) return 'Constructor';
  if (member.flags.isStatic) return 'Static members';
  return signaturesOf(member).length > 0 ? 'Methods' : 'Properties';
}

/** What an entry point exports in a group, apart from what it passes on from another. */
export function exportsIn({ module }: Api, group: Group): DeclarationReflection[] {
  return module.children?.filter((item) => !item.isReference() && groupOf(item) === group) ?? [];
}

function origin({ module, name }: Api): string {
  return `From ${linkTo(module, `\`${name}\``)}`;
}

function table(heading: string, rows: [link: string, text: string][]): string {
  const lines = rows.map(([link, text]) => `| ${link} | ${text.replaceAll('|', '\\|')} |`);
  return [`| ${heading} | Description |`, '| - | - |', ...lines].join('\n');
}

function purposeOf(api: Api): string {
  const { description } = JSON.parse(read(`${api.folder}/package.json`)) as { description: string };
  if (api.source.endsWith('/index.ts')) return `${description}.`;
  const [first] = GROUPS.flatMap((group) => exportsIn(api, group));
  return summaryOf(api.module.comment) || firstSentenceOf(commentOf(first));
}

export function frontPage(apis: readonly Api[]): string {
  return blocks(
    '# Reference',
    'These pages describe every public function, class and type. They hold the same text that your editor shows, and the result after `// =>` in an example is what `console.log` prints.',
    table(
      'Import from',
      apis.map((api) => [linkTo(api.module), purposeOf(api)]),
    ),
  );
}

export function entryPage(api: Api): string {
  const toRoot = `../${folderOf(api.module).replace(/[^/]+/g, '..')}`;
  const passedOn = api.module.children?.filter((item) => item.isReference()) ?? [];
  return blocks(
    `# ${api.name}`,
    `${purposeOf(api)} The [README](${toRoot}${api.folder}/README.md) shows how to install it.`,
    GROUPS.flatMap((group) => {
      const items = exportsIn(api, group);
      if (items.length === 0) return [];
      const list =
        group === 'Types'
          ? items.map((item) => linkTo(item)).join(', ')
          : table(
              'Name',
              items.map((item) => [linkTo(item), firstSentenceOf(commentOf(item))]),
            );
      return [`## ${group}`, list];
    }),
    passedOn.length === 0
      ? []
      : ['## Re-exported from other packages', passedOn.map((item) => linkTo(item)).join(', ')],
  );
}

export function functionPage(api: Api, item: DeclarationReflection): string {
  return blocks(`# ${headingOf(item)}`, origin(api), valueSection(item));
}

export function classPage(api: Api, item: DeclarationReflection): string {
  const groups = MEMBER_GROUPS.map((title) => ({
    title,
    members: item.children?.filter((member) => memberGroupOf(member) === title) ?? [],
  })).filter(({ members }) => members.length > 0);
  return blocks(
    `# ${item.name}`,
    origin(api),
    descriptionOf(item.comment),
    groups.flatMap(({ title, members }) => [
      `## ${title}`,
      members.length > 5
        ? members.map((member) => linkTo(member, `\`${headingOf(member)}\``)).join(' ')
        : '',
      ...members.flatMap((member) => [`### ${headingOf(member)}`, valueSection(member)]),
    ]),
  );
}

export function sharedPage(api: Api, group: Group): string {
  const describe = group === 'Types' ? typeSection : valueSection;
  return blocks(
    `# ${group} of ${api.name}`,
    exportsIn(api, group).flatMap((item) => [`## ${item.name}`, describe(item)]),
  );
}
