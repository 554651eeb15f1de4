/** The keys, and the places in arrays, that lead from a top-level value to one inside it. */
export type Path = readonly (string | number)[];

/** The value of `--list` that names the top-level values themselves. */
export const TOP = '.';

const LISTED_PATHS = 6;

/** The keys of a path. An array on the way needs no name, since each of its items is looked in. */
export function keysOf(path: Path): string[] {
  return path.filter((step) => typeof step === 'string');
}

/** A path as `--list` takes it. */
export function pathText(path: Path): string {
  return keysOf(path).join('.') || TOP;
}

/** Some paths, for a message. */
export function listedPaths(paths: readonly string[]): string {
  const some = paths.slice(0, LISTED_PATHS).map((path) => JSON.stringify(path));
  return some.join(', ') + (paths.length > LISTED_PATHS ? ' and more' : '');
}

/** One path for several of one length, with `*` where their keys differ. */
export function commonPath(paths: readonly (readonly string[])[]): string {
  return paths[0].map((key, i) => (paths.every((keys) => keys[i] === key) ? key : '*')).join('.');
}

/**
 * What each `*` of a pattern stands for in a path; `undefined` if the path does not fit. The pattern
 * is matched as text, since a key such as an e-mail address may have points in it.
 */
export function matchPath(pattern: string, path: Path): string[] | undefined {
  if (!path.length) return pattern ? undefined : [];
  if (!pattern) return undefined;
  const [step, ...rest] = path;
  const name = /^\*(?:\.|$)/.test(pattern) ? '*' : String(step);
  const fits = pattern === name || pattern.startsWith(`${name}.`);
  const keys = fits ? matchPath(pattern.slice(name.length + 1), rest) : undefined;
  if (keys) return name === '*' ? [String(step), ...keys] : keys;
  return typeof step === 'number' ? matchPath(pattern, rest) : undefined;
}
