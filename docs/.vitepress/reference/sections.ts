// The text that describes one function, member or type.
import type { Comment, DeclarationReflection, SignatureReflection, SomeType } from 'typedoc';
import { blocks, codeBlock, descriptionOf, labelledList, summaryOf, tagsOf } from './comments.js';
import { headingOf, linkTo } from './places.js';
import {
  aliasText,
  fieldsOf,
  parameterName,
  parametersOf,
  signaturesOf,
  signatureText,
  typesMentionedIn,
  typeText,
} from './types.js';

/** The comment that introduces an export or a member. */
export function commentOf(item: DeclarationReflection): Comment | undefined {
  return item.comment ?? item.getSignature?.comment ?? signaturesOf(item).at(0)?.comment;
}

function typeLinks(item: DeclarationReflection, types: (SomeType | undefined)[]): string {
  const links = typesMentionedIn(types)
    .filter((type) => type !== item && type !== item.parent)
    .map((type) => linkTo(type));
  return links.length === 0 ? '' : `**Types:** ${links.join(', ')}`;
}

function fieldLine(field: DeclarationReflection): string {
  const name = field.name + (field.flags.isOptional ? '?' : '');
  const type = field.type ?? field.getSignature?.type;
  const code = field.signatures
    ? signatureText(name, field.signatures[0]).replace(/,?\n */g, ' ')
    : `${name}: ${typeText(type)}`;
  // A template literal type has backticks of its own.
  const quoted = code.includes('`') ? `\`\` ${code} \`\`` : `\`${code}\``;
  return `${quoted} ${descriptionOf(commentOf(field))}`;
}

function optionLines(signatures: SignatureReflection[]): string[] {
  const fields = signatures
    .flatMap(parametersOf)
    .filter((parameter) => parameterName(parameter) === 'options')
    .flatMap(({ type }) => fieldsOf(type))
    .filter(({ type }) => String(type) !== 'undefined');
  // Overloads repeat a field with slightly different types, and not always with its comment.
  const descriptions = fields.map((field) => summaryOf(commentOf(field)));
  const isRepeat = ({ name }: DeclarationReflection, index: number): boolean =>
    fields
      .slice(0, index)
      .some(
        (other, at) => other.name === name && ['', descriptions[at]].includes(descriptions[index]),
      );
  return fields.filter((field, index) => !isRepeat(field, index)).map(fieldLine);
}

function signatureBlock(lines: Iterable<string>): string {
  return blocks('<div class="signature">', codeBlock([...lines].join('\n')), '</div>');
}

/** Each description with the signatures of the overloads that share it. */
function overloadBlocks(item: DeclarationReflection, signatures: SignatureReflection[]): string[] {
  const name = item.name === '[iterator]' ? '[Symbol.iterator]' : headingOf(item).replace('()', '');
  const shared = descriptionOf(item.comment);
  const overloads = new Map([[shared, new Set<string>()]]);
  for (const signature of signatures) {
    const text = descriptionOf(signature.comment) || shared;
    overloads.set(text, new Set(overloads.get(text)).add(signatureText(name, signature)));
  }
  return Array.from(overloads, ([text, lines]) =>
    blocks(text, lines.size > 0 ? signatureBlock(lines) : ''),
  );
}

/** Each overload with its example and signature, and then once what they have in common. */
function callSection(item: DeclarationReflection, signatures: SignatureReflection[]): string {
  const comments = [item.comment, ...signatures.map(({ comment }) => comment)];
  const tags = (tag: `@${string}`): string[] =>
    comments.flatMap((comment) => tagsOf(comment, tag)).map((text) => text.replaceAll('\n', ' '));
  const parameters = signatures.flatMap(parametersOf);
  return blocks(
    overloadBlocks(item, signatures),
    labelledList(
      'Parameters',
      parameters
        .filter(({ comment }) => summaryOf(comment))
        .map((parameter) => `\`${parameterName(parameter)}\` ${summaryOf(parameter.comment)}`),
    ),
    labelledList('Options', optionLines(signatures)),
    labelledList('Returns', tags('@returns')),
    labelledList('Throws', tags('@throws')),
    typeLinks(
      item,
      [...parameters, ...signatures].map(({ type }) => type),
    ),
  );
}

/** Describes a function, a constant, or a member of a class. */
export function valueSection(item: DeclarationReflection): string {
  const signatures = signaturesOf(item);
  if (signatures.length > 0) return callSection(item, signatures);
  const comment = commentOf(item);
  const type = item.type ?? item.getSignature?.type;
  const name = headingOf(item) + (item.flags.isOptional ? '?' : '');
  return blocks(
    descriptionOf(comment),
    signatureBlock([`${name}: ${typeText(type)}`]),
    labelledList('Throws', tagsOf(comment, '@throws')),
    typeLinks(item, [type]),
  );
}

/** Describes an interface or a type alias. */
export function typeSection(item: DeclarationReflection): string {
  const fields = item.children ?? [];
  return blocks(
    item.signatures ? callSection(item, item.signatures) : descriptionOf(item.comment),
    item.type ? codeBlock(aliasText(item)) : '',
    labelledList('', fields.map(fieldLine)),
    typeLinks(item, [item.type, ...fields.map(({ type }) => type)]),
  );
}
