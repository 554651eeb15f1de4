/** Words of a header that tell what its column is for. */
export interface Vocabulary {
  /** Whether a header, as `wordsOf` gives it, suggests such a column. */
  readonly suggests: RegExp;
  /** Whether it says nothing else, as `start time` does and `start lat` does not. */
  readonly saysOnly: RegExp;
}

const QUALIFIERS =
  '(?:date|time|datetime|timestamp|day|at|on|utc|local|valid|gultig|effective|period|shift|downtime| )*';
const MAX_HEADER = 100;
/** Databases run words together, as in `starttime` and `admittime`. */
const RUN_TOGETHER =
  /\b(start|begin|end|stop|finish|admit|disch|in|out)(?=(?:date|time|datetime)\b)/g;

/** A strong word counts wherever it stands. A weak one, such as `to`, only among qualifiers. */
function vocabulary(strong: string, weak: string): Vocabulary {
  const only = `^${QUALIFIERS}(?:${strong}|${weak})${QUALIFIERS}$`;
  return { suggests: new RegExp(`\\b(?:${strong})\\b|${only}`), saysOnly: new RegExp(only) };
}

/**
 * Words that name a start or an end in one kind of file, and something else in another: `salida`
 * ends a stay and begins a flight, and `discharge` may be a river's. They count only as a pair.
 */
export const LOOSE_START = vocabulary(
  'admit|admitted|admission|beginnt|inizio|comienzo|entrada|startdatum|begindatum|begintijd|starttid',
  'van|kommen',
);
export const LOOSE_END = vocabulary(
  'disch|discharged?|endet|fine|fim|final|termino|finalizacion|salida|saida|enddatum|einde|einddatum|eindtijd|slut|slutdatum|sluttid',
  'tot|gehen',
);
/** Headers of starts. Each list is tried only if those before it find nothing. */
export const START = [
  vocabulary('start|starts|started|begin|begins', 'from|since|opened|beginning|c(?:heck|lock) ?in'),
  vocabulary(
    'began|pick ?up|beginn|anfang|debut|inicio|startzeit',
    'in|(?:log|sign|punch) ?(?:in|on)|created|von|gultig ab|desde',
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
  'length|hours|stunden|minutes|seconds|days|nights|spent(?: seconds)?|worked|work ?time',
);
/** Headers of the day of a row. */
export const DAY = vocabulary('date|datum|fecha|dt', 'day|tag|jour|data|dia|work ?date');
/** Headers of a time of day. */
export const CLOCK = vocabulary('time|hour|uhrzeit|zeit|heure|hora', 'hr|clock');

/** Headers of a pause within a shift. */
export const BREAK =
  /\b(?:breaks?|lunch|meal|\w*pausen?|pausenzeit|pausa|pauze|descanso|almuerzo|almoco|dejeuner|rast|tauko|przerwa)\b|перерыв|休憩|休息/;

/** Headers of the time at which a record was made or dealt with, and not of what it records. */
export const BOOKKEEPING =
  /\b(?:created|updated?|modified|changed|edited|booked|entered|submitted|approved|approval|invoiced?|paid|pay|reminder|exported|synced|due)\b/;
/** Headers of whole ranges, under which `9-17` or `2019-2021` is one. */
export const RANGE =
  /\b(?:times?|hours|shift|slot|period|range|span|interval|years?|zeit|horario)\b/;
/** Headers of time that was worked, whose days may be days of work. */
export const WORK = /\b(?:spent|worked|work|logged|estimated?|effort)\b/;
/** Headers of the parts of a date and a time. */
export const PARTS = {
  year: /\b(?:year|yr|yyyy|jahr|annee|ano|anno|jaar)\b/,
  month: /\b(?<!day of |dayof )(?:month|mo|mon|monat|mois|mes|mese|maand)\b/,
  day: /\b(?<!week )(?:day|dayof(?= month)|dayofmonth|dy|dd|tag|jour|dia|giorno|dag)\b(?! of (?:the )?(?:week|year))/,
  hour: /\b(?:hour|hr|hh|stunde|heure|hora|ora|uur)\b/,
  minute: /\b(?:minute|minuto|minuut)\b/,
  second: /\b(?:second|sekunde|seconde|segundo)\b/,
};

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
  return wordsOf(header).normalize('NFD').replace(/\p{M}/gu, '').replace(RUN_TOGETHER, '$1 ');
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
  [/\b(?:h|hrs?|hours|stunden|heures|horas)\b/, 'hours'],
  [/\b(?:days|nights|tage|jours|dias)\b/, 'days'],
];

/** The unit of time that a header names, as in `Duration (min)`. */
export function unitIn(keywords: string): string | undefined {
  const units = UNIT_WORDS.filter(([pattern]) => pattern.test(keywords));
  return units.length === 1 ? units[0][1] : undefined;
}

/** Whether the words of a header suggest any of some vocabularies. */
export function suggests(words: readonly Vocabulary[], keywords: string): boolean {
  return words.some((each) => each.suggests.test(keywords));
}

/** Whether a header says nothing but one of some words, with qualifiers such as `time`. */
export function saysOnly(words: readonly Vocabulary[], keywords: string): boolean {
  return words.some((each) => each.saysOnly.test(keywords));
}

/** What a header says beside its role: `call` for both `Call start time` and `call_end`. */
export function subjectOf(keywords: string): string {
  const roles = [...START, ...END, LOOSE_START, LOOSE_END];
  const rest = roles.reduce((text, role) => text.replace(role.suggests, ''), keywords);
  return rest.replace(/\b(?:date|day|time|hour|at|on)\b|\s/g, '');
}
