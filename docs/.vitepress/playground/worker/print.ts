import { formatWithOptions, inspect } from 'node-inspect-extracted';

const OPTIONS = { depth: 6, breakLength: 72 };
const MAX_TEXT = 5_000;

// The browser's Temporal values have no fields, so they would all be printed as `{}`.
const { Temporal = {} } = globalThis as { Temporal?: Record<string, { prototype?: object }> };
for (const name of Object.getOwnPropertyNames(Temporal)) {
  Object.assign(Temporal[name].prototype ?? {}, {
    [Symbol.for('nodejs.util.inspect.custom')](this: { toJSON(): string }) {
      return `Temporal.${name} ${this.toJSON()}`;
    },
  });
}

function shorten(text: string): string {
  const more = text.length - MAX_TEXT;
  return more > 0 ? `${text.slice(0, MAX_TEXT)}… and ${more} more characters` : text;
}

/** Prints a value as Node does, so that it reads like the results in the manual. */
export function printValue(value: unknown): string {
  return shorten(inspect(value, OPTIONS));
}

export function printLog(values: unknown[]): string {
  return shorten(formatWithOptions(OPTIONS, ...values));
}

export function printError(error: unknown): string {
  if (!(error instanceof Error)) return `Uncaught ${printValue(error)}`;
  const code = 'code' in error && typeof error.code === 'string' ? ` ${error.code}` : '';
  return shorten(`${error.name}${code}: ${error.message}`);
}
