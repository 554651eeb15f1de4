/** Why a call threw. The codes are stable, but the wording of messages may change. */
export type SpanwiseErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_VALUE'
  | 'REVERSED_RANGE'
  | 'DOMAIN_MISMATCH'
  | 'UNSUPPORTED'
  | 'OUT_OF_RANGE'
  | 'TOO_LARGE'
  | 'INVALID_TEXT'
  | 'AMBIGUOUS'
  | 'INVALID_JSON'
  | 'OUTSIDE_VIEW'
  | 'NEVER_OPEN'
  | 'UNKNOWN_ZONE'
  | 'UNKNOWN_REGION';

/**
 * The only kind of error that Spanwise throws. Check its `code` to tell one cause from another.
 *
 * @example
 * ```ts
 * function codeOf(end: number) {
 *   try {
 *     return range(5, end);
 *   } catch (error) {
 *     if (error instanceof SpanwiseError) return error.code;
 *   }
 * }
 * codeOf(1); // => 'REVERSED_RANGE'
 * ```
 */
export class SpanwiseError extends Error {
  override readonly name = 'SpanwiseError';
  /** Why the call threw. */
  declare readonly code: SpanwiseErrorCode;
  /** For a parse error, where the fault lies in the text: an index from 0. */
  declare readonly position: number | undefined;
  /** The name of the option that is at fault, or that would settle the matter, such as `clock`. */
  declare readonly option: string | undefined;

  constructor(code: SpanwiseErrorCode, message: string, position?: number, option?: string) {
    super(message);
    this.code = code;
    this.position = position;
    this.option = option;
  }

  /** Makes `instanceof SpanwiseError` hold for errors from a second copy of the package too. */
  static override [Symbol.hasInstance]<E>(this: { prototype: E }, value: unknown): value is E {
    if (super[Symbol.hasInstance](value)) return true;
    // A subclass inherits this method, and must not take in the errors of its parent.
    const isBase = this.prototype === SpanwiseError.prototype;
    return isBase && (value as Error | undefined)?.name === 'SpanwiseError';
  }
}

/** Any input as short text for a message. */
export function quote(value: unknown): string {
  let text: string;
  try {
    text = Array.isArray(value) ? `[${String(value.slice(0, 9))}]` : String(value);
    if (text === value) text = JSON.stringify(text.slice(0, 80));
    if (text === '[object Object]') text = JSON.stringify(value);
  } catch {
    text = typeof value;
  }
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** The name under which an object shows its type, as Temporal's do. */
export function tagOf(value: unknown): string | undefined {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[
    Symbol.toStringTag
  ];
  return typeof tag === 'string' ? tag : undefined;
}

/** The name of a type whose values, as text, could pass for those of another. */
function typeNameOf(value: unknown): string | undefined {
  if (typeof value === 'bigint') return 'bigint';
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  // Day.js ships minified, so its classes have names of one letter.
  const name = '$y' in value ? 'Dayjs' : (tagOf(value) ?? value.constructor?.name);
  return name === 'Object' || name?.length === 1 ? undefined : name;
}

/** `quote`, after the name of the type wherever the text does not show it. */
function describe(value: unknown): string {
  if (!Array.isArray(value)) {
    const type = typeNameOf(value);
    return type ? `${type} ${quote(value)}` : quote(value);
  }
  // As text, plain objects would all read `[object Object]`.
  const isOfRecords = value.length > 0 && quote(value[0]).startsWith('{');
  if (isOfRecords) return `a list that begins with ${quote(value[0])}`;
  const types = new Set(value.slice(0, 9).flatMap((item) => typeNameOf(item) ?? []));
  return types.size > 0 ? `${quote(value)} of ${[...types].join(' and ')}` : quote(value);
}

/** Returns the text for an option in a message. `value` is given where the message suggests one. */
export type OptionStyle = (option: string, value?: string | true) => string;

const asCode: OptionStyle = (option, value) => {
  if (value === undefined) return `{ ${option} }`;
  return `{ ${option}: ${value === true ? value : `'${value}'`} }`;
};

/** An expectation that names an option. `set` writes that option in the reader's style. */
export interface OptionHint {
  readonly option: string;
  readonly words: (set: (value?: string | true) => string) => string;
}

/** What an error says was expected. */
export type Expected = string | OptionHint;

/** Where an error keeps the means to word its message again, in every copy of the package. */
const WORDING = /* @__PURE__ */ Symbol.for('spanwise.wording.1');

type Wording = (style: OptionStyle) => string;

/** An error whose message can be worded in any style of options. */
export function wordedError(
  { code, position, option }: Pick<SpanwiseError, 'code' | 'position' | 'option'>,
  wording: Wording,
): SpanwiseError {
  const error = new SpanwiseError(code, wording(asCode), position, option);
  return option ? Object.defineProperty(error, WORDING, { value: wording }) : error;
}

/**
 * Returns the message of an error with its option written your own way, such as the label of a form's
 * field or a command's flag. If the message names no option, it is returned as it is.
 *
 * @example
 * ```ts
 * function messageFor(excludeEnd: unknown) {
 *   try {
 *     return range(1, 5, { excludeEnd: excludeEnd as boolean });
 *   } catch (error) {
 *     if (error instanceof SpanwiseError) return formatErrorMessage(error, (name) => `--${name}`);
 *   }
 * }
 * messageFor('yes'); // => 'Expected true or false for --excludeEnd, got "yes"'
 * ```
 */
export function formatErrorMessage(error: SpanwiseError, style: OptionStyle): string {
  if (!(error instanceof SpanwiseError)) refuse('INVALID_ARGUMENT', 'a SpanwiseError', error);
  if (typeof style !== 'function') refuse('INVALID_ARGUMENT', 'a function', style);
  return messageIn(style, error);
}

/** The message of an error, with its option written in another style, such as that of a flag. */
export function messageIn(style: OptionStyle, error: SpanwiseError): string {
  return (error as { [WORDING]?: Wording })[WORDING]?.(style) ?? error.message;
}

/** Throws the error that says what was expected and quotes what was given. */
export function refuse(
  code: SpanwiseErrorCode,
  expected: Expected,
  given: unknown,
  position?: number,
): never {
  const rest = `${position === undefined ? '' : ` at position ${position}`}, got ${describe(given)}`;
  if (typeof expected === 'string')
    throw new SpanwiseError(code, `Expected ${expected}${rest}`, position);
  const { option, words } = expected;
  throw wordedError(
    { code, position, option },
    (style) => `Expected ${words((value) => style(option, value))}${rest}`,
  );
}

/**
 * `refuse` for the plain functions. It neither names the type of what was given nor words its option
 * in other styles, which would make `merge` a fifth larger.
 */
export function refuseBriefly(
  code: SpanwiseErrorCode,
  expected: string,
  given: unknown,
  option?: string,
): never {
  throw new SpanwiseError(code, `Expected ${expected}, got ${quote(given)}`, undefined, option);
}

/** The result of `action`, or `undefined` if it was refused. Other errors pass through. */
export function attempt<R>(action: () => R): R | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof SpanwiseError) return undefined;
    throw error;
  }
}

/** The result of `action`, or `undefined` if it would lie outside its domain. */
export function unlessOutOfRange<R>(action: () => R): R | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof SpanwiseError && error.code === 'OUT_OF_RANGE') return undefined;
    throw error;
  }
}
