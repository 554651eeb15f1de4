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

/** Throws the error that says what was expected and quotes what was given. */
export function refuse(
  code: SpanwiseErrorCode,
  expected: string,
  given: unknown,
  position?: number,
): never {
  const where = position === undefined ? '' : ` at position ${position}`;
  throw new SpanwiseError(code, `Expected ${expected}${where}, got ${quote(given)}`, position);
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
