// Types and signatures as TypeScript text, and what they refer to.
import {
  makeRecursiveVisitor,
  ReflectionKind,
  type DeclarationReflection,
  type ParameterReflection,
  type Reflection,
  type SignatureReflection,
  type SomeType,
} from 'typedoc';

/** About what fits in a code block without scrolling. */
const LINE_WIDTH = 76;
/** The types that mark an overload which only refines the result type of a general one. */
const SPECIAL_CASE = /Temporal|IfLiteral|LedBy/;

/** Writes a type without default type arguments, or helpers that only steer inference. */
export function typeText(type: SomeType | undefined): string {
  return String(type ?? 'unknown')
    .replaceAll(', any, any>', '>')
    .replace(/\b(DateTime|Duration|Interval)<boolean>/g, '$1')
    .replace(/\b(?:Uninferred|Widened)<(\w+(?:<\w+>)?)>/g, '$1')
    .replace(/ & (?:IfLiteral<\w+>|\{ spanOf\?: undefined \})/g, '');
}

/** The ways to call a function, a method, or a property that holds a function. */
export function signaturesOf({ signatures, type }: DeclarationReflection): SignatureReflection[] {
  const ofType = type?.type === 'reflection' ? type.declaration.signatures : undefined;
  return simplestFirst(signatures ?? ofType ?? []);
}

export function parametersOf(signature: SignatureReflection): ParameterReflection[] {
  return signature.parameters?.filter(({ name }) => name !== 'this') ?? [];
}

/** Overloads are declared for the compiler, the narrowest first. A reader wants the simplest first. */
function simplestFirst(signatures: readonly SignatureReflection[]): SignatureReflection[] {
  const required = (signature: SignatureReflection): number =>
    parametersOf(signature).filter(({ flags }) => !flags.isOptional).length;
  const isSpecial = ({ typeParameters = [], parameters = [] }: SignatureReflection): number =>
    Number([...typeParameters, ...parameters].some(({ type }) => SPECIAL_CASE.test(String(type))));
  return signatures.toSorted((a, b) => isSpecial(a) - isSpecial(b) || required(a) - required(b));
}

export function parameterName({ name }: ParameterReflection): string {
  return name === '__namedParameters' ? 'options' : name;
}

export function signatureText(name: string, signature: SignatureReflection): string {
  const parameters = parametersOf(signature).map((parameter) => {
    const { flags, defaultValue, type } = parameter;
    const mark = flags.isOptional || defaultValue !== undefined ? '?' : '';
    return `${flags.isRest ? '...' : ''}${parameterName(parameter)}${mark}: ${typeText(type)}`;
  });
  const isConstructor = signature.kindOf(ReflectionKind.ConstructorSignature);
  const result = isConstructor ? '' : `: ${typeText(signature.type)}`;
  const line = `${name}(${parameters.join(', ')})${result}`;
  if (line.length <= LINE_WIDTH || parameters.length === 0) return line;
  return `${name}(\n${parameters.map((parameter) => `  ${parameter},\n`).join('')})${result}`;
}

export function aliasText({ name, typeParameters, type }: DeclarationReflection): string {
  const parameters = typeParameters?.map((parameter) => parameter.name).join(', ');
  const head = `type ${name}${parameters ? `<${parameters}>` : ''} =`;
  const line = `${head} ${typeText(type)}`;
  if (line.length <= LINE_WIDTH || type?.type !== 'union') return line;
  return [head, ...type.types.map((member) => `  | ${typeText(member)}`)].join('\n');
}

/** The exported types that these types mention. */
export function typesMentionedIn(types: readonly (SomeType | undefined)[]): Reflection[] {
  const found = new Set<Reflection>();
  const visitor = makeRecursiveVisitor({
    reference: ({ reflection }) => {
      if (reflection?.parent?.kindOf(ReflectionKind.Module)) found.add(reflection);
    },
  });
  for (const type of types) type?.visit(visitor);
  return [...found];
}

/** The fields of an object type, or of each part of an intersection or a union. */
export function fieldsOf(type: SomeType | undefined): DeclarationReflection[] {
  if (type?.type === 'intersection' || type?.type === 'union') return type.types.flatMap(fieldsOf);
  if (type?.type === 'reflection') return type.declaration.children ?? [];
  if (type?.type !== 'reference') return [];
  if (!type.reflection?.isDeclaration()) {
    // A wrapper such as `Readonly<Options>` keeps the fields of its one argument.
    return type.typeArguments?.length === 1 ? fieldsOf(type.typeArguments[0]) : [];
  }
  return type.reflection.children ?? fieldsOf(type.reflection.type);
}
