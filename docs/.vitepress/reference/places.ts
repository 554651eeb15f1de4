// Which page and heading of the reference describes each thing.
import { slug } from 'github-slugger';
import { ReflectionKind, type DeclarationReflection, type Reflection } from 'typedoc';
import { signaturesOf } from './types.js';

/** The kinds of export, in the order in which they are listed. */
export const GROUPS = ['Classes', 'Functions', 'Constants', 'Interfaces', 'Types'] as const;
export type Group = (typeof GROUPS)[number];

export function groupOf(item: DeclarationReflection): Group {
  if (item.kindOf(ReflectionKind.Class)) return 'Classes';
  if (item.kindOf(ReflectionKind.Function)) return 'Functions';
  if (item.kindOf(ReflectionKind.Variable)) return 'Constants';
  const hasMethods = item.children?.some((member) => member.kindOf(ReflectionKind.Method));
  return hasMethods ? 'Interfaces' : 'Types';
}

/** Constants and types are short, so those of an entry point share a page. */
export function hasOwnPage(group: Group): boolean {
  return group !== 'Constants' && group !== 'Types';
}

export function folderOf(module: Reflection): string {
  return `reference/${module.name.replace('@spanwise/', '')}/`;
}

export function sharedPageOf(module: Reflection, group: Group): string {
  return `${folderOf(module)}${group.toLowerCase()}.md`;
}

export function headingOf(item: Reflection): string {
  const owner = item.parent?.name ?? '';
  if (item.kindOf(ReflectionKind.Constructor)) return `new ${owner}()`;
  if (item.name === '[iterator]') return 'for … of';
  const name = item.flags.isStatic ? `${owner}.${item.name}` : item.name;
  return item.isDeclaration() && signaturesOf(item).length > 0 ? `${name}()` : name;
}

/** The path on the site, with an anchor if need be, of an export or one of its members. */
export function placeOf(item: Reflection): string {
  const { parent } = item;
  if (item.isReference()) return placeOf(item.getTargetReflectionDeep());
  if (!parent || item.kindOf(ReflectionKind.Module)) return `${folderOf(item)}index.md`;
  if (!parent.kindOf(ReflectionKind.Module) || !item.isDeclaration()) {
    const place = placeOf(parent);
    const hasHeading = item.kindOf(ReflectionKind.SomeMember) && !place.includes('#');
    return hasHeading ? `${place}#${slug(headingOf(item))}` : place;
  }
  const group = groupOf(item);
  if (!hasOwnPage(group)) return `${sharedPageOf(parent, group)}#${slug(item.name)}`;
  // Some file systems could not tell `range.md` from `Range.md`.
  return `${folderOf(parent)}${group === 'Functions' ? '' : 'classes/'}${item.name}.md`;
}

export function linkTo(item: Reflection, text = `\`${item.name}\``): string {
  return `[${text}](/${placeOf(item)})`;
}
