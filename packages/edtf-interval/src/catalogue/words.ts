import { APPROXIMATE, UNCERTAIN } from '../qualifiers.js';
import type { Limit, Share } from './written.js';

// The vocabulary of catalogue dates. Every pattern is sticky.

/** A pattern for whole words in any case. A digit may touch them, as in `ca1900`. */
function words(source: string): RegExp {
  return new RegExp(`(?:${source})(?![a-z])`, 'iy');
}

/** Hedges that stand before a date. */
export const HEDGES: readonly [RegExp, number][] = [
  [/\?|\(\?\)/y, UNCERTAIN],
  [words('probably|possibly|perhaps|presumably|likely|prob\\.|poss\\.'), UNCERTAIN],
  [/~|(?:circa|approx|ca|c\.a(?=\. *\d)|c)(?:[.,:]|(?![a-z]))/iy, APPROXIMATE],
  [words('about|around|approximately'), APPROXIMATE],
];

/** Hedges that stand after a date or a range, and cover all of it. */
export const LAST_HEDGES: readonly [RegExp, number][] = [
  [/\(\?\)|,?\s*(?:probably|possibly)(?=\s*\.?\s*$)/iy, UNCERTAIN],
  [/,?\s*(?:circa|ca|c)(?=\s*\.?\s*$)/iy, APPROXIMATE],
];

/** Limits that stand before a date. */
export const LIMITS: readonly [RegExp, Limit][] = [
  [words('not after|no later than|not later than|in or before|by|until|up to'), 'notAfter'],
  [words('not before|no earlier than|not earlier than|in or after'), 'notBefore'],
  [/(?:before|prior to|ante|pre)(?:-|(?![a-z]))/iy, 'before'],
  [/(?:after|post)(?:-|(?![a-z]))/iy, 'after'],
  [words('since|from'), 'ongoing'],
  [words('between'), 'between'],
];

/** Limits that stand after a date. */
export const LAST_LIMITS: readonly [RegExp, Limit][] = [
  [/,?\s*(?:or|and) (?:earlier|before)(?=\s*(?:[,;.]|$))/iy, 'notAfter'],
  [/,?\s*(?:or|and) (?:later|after)(?=\s*(?:[,;.]|$))/iy, 'notBefore'],
  [/(?:[-–]|to)\s*(?:present|ongoing)|onwards?|[-–](?=\s*\.?\s*$)/iy, 'ongoing'],
];

const EVENTS = [
  'made|created|produced|executed|manufactured|fabricated|built|constructed|assembled|designed',
  'conceived|composed|written|drawn|painted|engraved|etched|carved|modell?ed|cast|woven|worked',
  'photographed|printed|published|issued|released|editioned|exhibited|performed|installed',
  'dated|datable|signed|inscribed|patented|introduced|copyright(?:ed)?|begun|started',
  'revised|altered|enlarged|restored|touched|mounted|colou?red|decorated|bound',
  'negative|print|printing|edition|version|original|replica|inscription|design|impression|construction',
].join('|');
const EVENT = `(?:(?:first|this|later|partly|originally|posthumous(?:ly)?|enlarged) )?(?:re-?)?(?:${EVENTS})`;

/** The name of an event in the life of a work: `cast`, `first printed`, `signed and dated`. */
export const LABEL = new RegExp(
  `[©℗]|${EVENT}(?: (?:and|or|&) ${EVENT})?(?![a-z])(?: (?:in(?! or)|on|to)(?![a-z]))?:?`,
  'iy',
);

/** The event that belongs to the making of a work, though it is named apart. */
export const COMPLETION = words('(?:completed|finished)(?: in)?');

/** The parts of a period that have names. */
export const SHARES: readonly [RegExp, Share][] = [
  [words('early|beginning|start'), { from: 0, to: 0.3 }],
  [words('middle|mid'), { from: 0.3, to: 0.7 }],
  [words('late|end'), { from: 0.7, to: 1 }],
];

/** How many of each part make the whole. */
export const PARTS: readonly [RegExp, number][] = [
  [/-?half(?![a-z])/iy, 2],
  [/-?third(?![a-z])/iy, 3],
  [/-?quarter(?![a-z])/iy, 4],
];

const ORDINAL_WORDS =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty[- ]first';

/** The ordinals that are written as words. */
export const ORDINALS = ORDINAL_WORDS.split(/ (?!])/).map((word, i): [RegExp, number] => [
  words(word),
  i + 1,
]);

const MONTH_NAMES =
  'january|jan february|feb march|mar april|apr may june|jun july|jul august|aug september|sept|sep october|oct november|nov december|dec';

/** The months, and the seasons by their EDTF codes. */
export const MONTHS: readonly [RegExp, number][] = [
  ...MONTH_NAMES.split(' ').map((names, i): [RegExp, number] => [words(names), i + 1]),
  [words('spring'), 21],
  [words('summer'), 22],
  [words('autumn|fall'), 23],
  [words('winter'), 24],
];

/** The EDTF code of winter. */
export const WINTER = 24;

/** The names of the eras. */
export const ERAS: readonly [RegExp, 'BC' | 'AD'][] = [
  [/b\.? ?c(?:\.? ?e)?(?![a-z])\.?/iy, 'BC'],
  [/(?:a\.? ?d|c\.? ?e)(?![a-z])\.?/iy, 'AD'],
];
