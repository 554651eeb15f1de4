// The text that describes one function, member or type.
import type { Comment, DeclarationReflection, SignatureReflection, SomeType } from 'typedoc';
import { blocks, codeBlock, descriptionOf, labelledList, summaryOf, tagsOf } from './comments.js';
import { headingOf, linkTo } from './places.js';
import {
  aliasText,
  fieldsOf,
  parameterName,
  parametersOf,
  signatureText,
  typesMentionedIn,
  typeText,
} from './types.js';

/** The ways to call a function, a method, or a property that holds a function. */
export function signaturesOf({ signatures, type }: DeclarationReflection): SignatureReflection[] {
  return signatures ?? (type?.type === 'reflection' ? type.declaration.signatures : []) ?? [];
}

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
  return `\`\` ${code} \`\` ${descriptionOf(commentOf(field))}`;
}

function optionLines(signatures: SignatureReflection[]): string[] {
  const fields = signatures
    .flatMap(parametersOf)
    .filter((parameter) => parameterName(parameter) === 'options')
    .flatMap(({ type }) => fieldsOf(type))
    .filter(({ type }) => String(type) !== 'undefined');
  const keyOf = (field: DeclarationReflection): string => field.name + summaryOf(commentOf(field));
  const keys = fields.map(keyOf);
  return fields.filter((field, index) => keys.indexOf(keyOf(field)) === index).map(fieldLine);
}

/** Each overload with its example and signature, and then once what they have in common. */
function callSection(item: DeclarationReflection, signatures: SignatureReflection[]): string {
  const name = item.name === '[iterator]' ? '[Symbol.iterator]' : headingOf(item).replace('()', '');
  const overloads = new Map<string, Set<string>>();
  let description = descriptionOf(item.comment);
  for (const signature of signatures) {
    const own = descriptionOf(signature.comment);
    description =
      overloads.size === 0 && own !== description ? blocks(description, own) : own || description;
    overloads.set(
      description,
      new Set(overloads.get(description)).add(signatureText(name, signature)),
    );
  }
  const comments = [item.comment, ...signatures.map(({ comment }) => comment)];
  const tags = (tag: `@${string}`): string[] =>
    comments.flatMap((comment) => tagsOf(comment, tag)).map((text) => text.replaceAll('\n', ' '));
  const parameters = signatures.flatMap(parametersOf);
  return blocks(
    Array.from(overloads, ([text, lines]) =>
      blocks(text, '<div class="signature">', codeBlock([...lines].join('\n')), '</div>'),
    ),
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
    '<div class="signature">',
    codeBlock(`${name}: ${typeText(type)}`),
    '</div>',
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
