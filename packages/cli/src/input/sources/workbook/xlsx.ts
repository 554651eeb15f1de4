import { posix } from 'node:path';

/** The part of an .xlsx that lists its sheets. */
export const WORKBOOK = 'xl/workbook.xml';
/** The part that says where the workbook's styles and shared strings are. */
export const RELATIONSHIPS = 'xl/_rels/workbook.xml.rels';

const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const TYPES_NAMESPACE = 'http://schemas.openxmlformats.org/package/2006/content-types';
const TYPE_PREFIX = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const RELATIONSHIP = /<(?:\w+:)?Relationship\s[^<>]*>/g;
const WORKBOOK_WITHOUT_NAMESPACE = /<workbook(?=[\s>])(?![^<>]*\sxmlns\s*=)/;

function attributeOf(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
}

/**
 * Where the relationships put a kind of part, or else its usual place if it is there. A part that is
 * named but missing keeps its path, so that a workbook which has lost its styles is found damaged.
 */
function pathOf(kind: string, names: readonly string[], relationships: string): string | undefined {
  const tags: string[] = relationships.match(RELATIONSHIP) ?? [];
  const tag = tags.find((each) => attributeOf(each, 'Type')?.endsWith(`/${kind}`));
  const target = tag && attributeOf(tag, 'Target');
  if (target) return posix.resolve('/xl', target);
  const usual = `xl/${kind}.xml`.toLowerCase();
  return names.some((name) => name.toLowerCase() === usual) ? `/${usual}` : undefined;
}

/**
 * The list of content types, written anew from the workbook's parts. SheetJS looks for styles
 * and shared strings in this list alone, so with a list that lacks them it reads dates as numbers.
 */
export function contentTypesOf(names: readonly string[], relationships: string): string {
  const overrides = ['styles', 'sharedStrings'].flatMap((kind) => {
    const path = pathOf(kind, names, relationships);
    if (!path) return [];
    return `<Override PartName="${path}" ContentType="${TYPE_PREFIX}.${kind}+xml"/>`;
  });
  return `<Types xmlns="${TYPES_NAMESPACE}">${overrides.join('')}</Types>`;
}

/** SheetJS refuses a list of sheets that does not name its namespace. */
export function withNamespace(workbook: string): string {
  return workbook.replace(WORKBOOK_WITHOUT_NAMESPACE, `<workbook xmlns="${MAIN_NAMESPACE}"`);
}
