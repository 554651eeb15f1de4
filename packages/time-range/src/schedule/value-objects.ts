// A schedule or a calendar shows tests what it was made of, as plain data, and hides the rest.

/**
 * Gives an object a method that returns its working parts, caches and all. Tools that compare field
 * by field do not see it, and a `Proxy` around the object neither wraps nor watches what it returns.
 */
export function keepHidden(owner: object, name: string, parts: object): void {
  Object.defineProperty(owner, name, { value: () => parts, configurable: true });
}

/** Whether two pieces of plain data are alike throughout. A function is only like itself. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const fields = Object.entries(a);
  if (fields.length !== Object.keys(b).length) return false;
  return fields.every(([key, value]) => isSameData(value, (b as Record<string, unknown>)[key]));
}
