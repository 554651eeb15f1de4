import { quote } from '@spanwise/range-core/internal/checks';
import { InputError } from '../errors.js';

/** A column that a command needs. */
export interface Role {
  /** The flag that names the column. */
  readonly flag: string;
  /** What the flag was given, if it was used. */
  readonly name?: string;
  /** Whether a header, as lower-case words with spaces between, suggests this column. */
  readonly suggests?: RegExp;
}

const QUALIFIERS =
  '(?:date|time|datetime|timestamp|day|at|on|utc|local|valid|effective|period|shift|downtime| )*';

// A strong word counts wherever it stands. A weak one, such as `to`, only among qualifiers.
const headerPattern = (strong: string, weak: string): RegExp =>
  new RegExp(`\\b(?:${strong})\\b|^${QUALIFIERS}(?:${strong}|${weak})${QUALIFIERS}$`);

/** Headers of a column of starts. */
export const START = headerPattern(
  'start|starts|started|begin|begins',
  'from|since|opened|beginning|c(?:heck|lock) ?in',
);
/** Headers of a column of ends. */
export const END = headerPattern(
  'end|ends|ended|finish|finished',
  'to|until|till|stop|stopped|closed|resolved|c(?:heck|lock) ?out',
);
/** Headers of a column of times. */
export const TIME = headerPattern(
  'timestamp|datetime|start|started',
  'time|date|day|when|at|ts|created',
);

function wordsOf(header: string): string {
  const spaced = header.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return spaced
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function named(headers: readonly string[], name: string): number[] {
  const squash = (text: string): string => wordsOf(text).replaceAll(' ', '');
  const exact = headers.flatMap((header, i) => (header === name ? i : []));
  return exact.length
    ? exact
    : headers.flatMap((header, i) => (squash(header) && squash(header) === squash(name) ? i : []));
}

/** For each part of a role's column (`date+time` has two), the indices of the headers that fit. */
export function candidatesFor({ name, suggests }: Role, headers: readonly string[]): number[][] {
  if (name === undefined)
    return [
      headers.flatMap((header, i) =>
        header.length < 100 && suggests?.test(wordsOf(header)) ? i : [],
      ),
    ];
  const whole = named(headers, name);
  return whole.length ? [whole] : name.split('+').map((part) => named(headers, part));
}

/** The indices of the cells that make up a role's column. Refused unless the header settles it. */
export function columnFor(role: Role, headers: readonly string[], line: number): number[] {
  return candidatesFor(role, headers).map((found) => {
    if (found.length === 1) return found[0];
    const list = (indices: Iterable<number>): string =>
      [...indices]
        .slice(0, 30)
        .map((i) => quote(headers[i]))
        .join(', ');
    const wanted =
      role.name === undefined ? `${role.flag.slice(2)} column` : `column ${quote(role.name)}`;
    const problem = found.length
      ? `the ${wanted} could be any of ${list(found)}`
      : `no ${wanted} among ${list(headers.keys())}`;
    throw new InputError(`line ${line}: ${problem}; name one with ${role.flag}`);
  });
}
