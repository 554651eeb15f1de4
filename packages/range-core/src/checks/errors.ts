/** Why a call was refused. Codes are stable; the wording of messages is not. */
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

/** The one error that Spanwise throws. */
export class SpanwiseError extends Error {
  override readonly name = 'SpanwiseError';
  /** Why the call was refused. */
  declare readonly code: SpanwiseErrorCode;
  /** For a parse error, where the fault lies in the text: an index from 0. */
  declare readonly position: number | undefined;

  constructor(code: SpanwiseErrorCode, message: string, position?: number) {
    super(message);
    this.code = code;
    this.position = position;
  }

  /** Also recognises errors from a second copy of the package. */
  static override [Symbol.hasInstance](value: unknown): value is SpanwiseError {
    return (value as Error | undefined)?.name === 'SpanwiseError';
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
  // Day.js ships minified, so its class has no useful name.
  const name = '$isDayjsObject' in value ? 'Dayjs' : (tagOf(value) ?? value.constructor?.name);
  return name === 'Object' ? undefined : name;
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

/** Throws the error that says what was expected and quotes what was given. */
export function refuse(
  code: SpanwiseErrorCode,
  expected: string,
  given: unknown,
  position?: number,
): never {
  const where = position === undefined ? '' : ` at position ${position}`;
  throw new SpanwiseError(code, `Expected ${expected}${where}, got ${describe(given)}`, position);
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
