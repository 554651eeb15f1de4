/** Words of a header that tell what its column is for. */
export interface Vocabulary {
  /** Whether a header, as `wordsOf` gives it, suggests such a column. */
  readonly suggests: RegExp;
  /** Whether it says nothing else, as `start time` does and `start lat` does not. */
  readonly saysOnly: RegExp;
}

const QUALIFIERS =
  '(?:date|time|datetime|timestamp|day|at|on|utc|local|valid|effective|period|shift|downtime| )*';
const MAX_HEADER = 100;

/** A strong word counts wherever it stands. A weak one, such as `to`, only among qualifiers. */
function vocabulary(strong: string, weak: string): Vocabulary {
  const only = `^${QUALIFIERS}(?:${strong}|${weak})${QUALIFIERS}$`;
  return { suggests: new RegExp(`\\b(?:${strong})\\b|${only}`), saysOnly: new RegExp(only) };
}

/** Headers of starts. The second list is tried only if the first finds nothing. */
export const START = [
  vocabulary('start|starts|started|begin|begins', 'from|since|opened|beginning|c(?:heck|lock) ?in'),
  vocabulary(
    'began|pick ?up|beginn|anfang|debut|inicio|startzeit',
    'in|(?:log|sign|punch) ?(?:in|on)|created|von|desde',
  ),
];
/** Headers of ends. */
export const END = [
  vocabulary(
    'end|ends|ended|finish|finished',
    'to|until|till|stop|stopped|closed|resolved|c(?:heck|lock) ?out',
  ),
  vocabulary(
    'drop ?off|restored|restoration|ende|fin|endzeit',
    'out|(?:log|sign|punch) ?(?:out|off)|completed|bis|hasta',
  ),
];
/** Headers of the time of a row. */
export const TIME = [
  vocabulary('timestamp|datetime|start|started', 'time|date|day|when|at|ts|created'),
  vocabulary('time|date|datum|fecha|epoch', 'zeit'),
];
/** Headers of lengths. */
export const LENGTH = vocabulary(
  'duration|elapsed|dauer|duree|duracion',
  'length|hours|minutes|seconds|days|nights',
);
/** Headers of the day of a row. */
export const DAY = vocabulary('date|datum|fecha|dt|startdate|enddate', 'day|tag|jour|work ?date');
/** Headers of a time of day. */
export const CLOCK = vocabulary('time|hour|uhrzeit|zeit|heure|hora', 'hr|clock');

/** Headers of a pause within a shift. */
export const BREAK = /\b(?:break|lunch|meal|pause)\b/;

/** A header as lower-case words with spaces between: `endsAt` gives `ends at`. */
function wordsOf(header: string): string {
  return header
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The words of a header that a vocabulary is tried on: without accents, and none for prose. */
export function keywordsOf(header: string): string {
  if (header.length >= MAX_HEADER) return '';
  return wordsOf(header).normalize('NFD').replace(/\p{M}/gu, '');
}

/** The places of the headers that a name fits: exactly, or else in any case and spacing. */
export function headersNamed(headers: readonly string[], name: string): number[] {
  const exact = headers.flatMap((header, i) => (header === name ? i : []));
  const squash = (text: string): string => wordsOf(text).replaceAll(' ', '');
  const wanted = squash(name);
  if (exact.length || !wanted) return exact;
  return headers.flatMap((header, i) => (squash(header) === wanted ? i : []));
}

const UNIT_WORDS: [RegExp, string][] = [
  [/\b(?:ms|millis|milliseconds)\b/, 'milliseconds'],
  [/\b(?:s|secs?|seconds)\b/, 'seconds'],
  [/\b(?:mins?|minutes)\b/, 'minutes'],
  [/\b(?:h|hrs?|hours)\b/, 'hours'],
  [/\b(?:days|nights)\b/, 'days'],
];

/** The unit of time that a header names, as in `Duration (min)`. */
export function unitIn(keywords: string): string | undefined {
  const units = UNIT_WORDS.filter(([pattern]) => pattern.test(keywords));
  return units.length === 1 ? units[0][1] : undefined;
}
