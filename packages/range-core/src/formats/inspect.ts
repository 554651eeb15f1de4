/** The method by which Node's `console.log` asks a value to show itself. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The getter that tells Jest which fields to show in a diff. It would else read every getter. */
export const JEST_FIELDS: unique symbol = /* @__PURE__ */ Symbol.for(
  '@jest/serializableProperties',
);

/**
 * Keeps getters that may throw from Jest 29, which reads every getter of a prototype to print a
 * diff. They work as before, from behind a proxy that lists no keys.
 *
 * @param field The property that new instances are assigned. Declaring it on the prototype keeps
 * that assignment from going through the proxy, which would make it many times slower.
 */
export function unlistGetters(
  prototype: object,
  names: readonly string[],
  field?: PropertyKey,
): void {
  const holder = Object.create(Object.getPrototypeOf(prototype) as object) as object;
  for (const name of names) {
    const getter = Object.getOwnPropertyDescriptor(prototype, name) as PropertyDescriptor;
    Object.defineProperty(holder, name, getter);
    Reflect.deleteProperty(prototype, name);
  }
  if (field) Object.defineProperty(prototype, field, { writable: true, configurable: true });
  Object.setPrototypeOf(prototype, new Proxy(holder, { ownKeys: () => [] }));
}
