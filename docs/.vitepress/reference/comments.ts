// Doc comments as Markdown.
import { Reflection, type Comment, type CommentDisplayPart } from 'typedoc';
import { linkTo } from './places.js';

/** Joins the blocks that are not empty. */
export function blocks(...parts: (string | readonly string[])[]): string {
  return parts.flat().filter(Boolean).join('\n\n');
}

export function codeBlock(code: string): string {
  return code && `\`\`\`ts\n${code}\n\`\`\``;
}

/** A list under a bold label, without repeats. It is empty if there are no items. */
export function labelledList(label: string, items: readonly string[]): string {
  const lines = [...new Set(items)].map((item) => `- ${item.replaceAll('\n', '\n  ')}`);
  return lines.length === 0 ? '' : blocks(label && `**${label}**`, lines.join('\n'));
}

function partOf(part: CommentDisplayPart): string {
  if (part.kind === 'inline-tag') {
    const code = `\`${part.text}\``;
    return part.target instanceof Reflection ? linkTo(part.target, code) : code;
  }
  // Outside code, Vue would take `<T>` for an element.
  return part.kind === 'text' ? part.text.replaceAll('<', '&lt;') : part.text;
}

function textOf(parts: readonly CommentDisplayPart[]): string {
  return parts.map(partOf).join('').trim();
}

export function summaryOf(comment: Comment | undefined): string {
  return textOf(comment?.summary ?? []);
}

export function firstSentenceOf(comment: Comment | undefined): string {
  const paragraph = summaryOf(comment).split('\n\n')[0].replaceAll('\n', ' ');
  return /^(?:`[^`]*`|[^`])*?\.(?= [A-Z`]|$)/.exec(paragraph)?.[0] ?? paragraph;
}

export function tagsOf(comment: Comment | undefined, tag: `@${string}`): string[] {
  return comment?.getTags(tag).map(({ content }) => textOf(content)) ?? [];
}

/** What a comment says in prose, and then its examples. */
export function descriptionOf(comment: Comment | undefined): string {
  return blocks(
    tagsOf(comment, '@deprecated').map((text) => `**Deprecated.** ${text}`),
    summaryOf(comment),
    tagsOf(comment, '@remarks'),
    tagsOf(comment, '@defaultValue').map((text) => `Default: ${text}`),
    tagsOf(comment, '@example'),
    tagsOf(comment, '@see').map((text) => `See ${text}`),
  );
}
