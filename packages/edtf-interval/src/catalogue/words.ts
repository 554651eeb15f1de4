import { APPROXIMATE, UNCERTAIN } from '../qualifiers.js';
import type { Limit, Share } from './written.js';

// The vocabulary of catalogue dates. Every pattern is sticky.

/** A pattern for whole words in any case. A digit may touch them, as in `ca1900`. */
export function words(source: string): RegExp {
  return new RegExp(`(?:${source})(?![a-z])`, 'iy');
}

/** What divides the ends of a range. */
export const DASH = /--|[-–]|(?:to|until|through)(?![a-z])/iy;
/** What joins the last dates of a list. */
export const AND = /,?\s*(?:and(?![a-z])|&)/iy;
/** What joins the dates of a choice. */
export const OR = /,?\s*or(?![a-z])/iy;
/** What divides dates or events. */
export const COMMA = /[,;]/y;
/** What leads from a date as it was printed to the right one. */
export const CORRECTION = /,?\s*(?:i\.\s?e\.|that is),?/iy;
/** The end of the text, with any last point. */
export const END = /\.?\s*$/y;

/** Hedges that stand before a date. */
export const HEDGES: readonly [RegExp, number][] = [
  [/\?|\(\?\)/y, UNCERTAIN],
  [words('probably|possibly|perhaps|presumably|likely|prob\\.|poss\\.'), UNCERTAIN],
  [/~|(?:circa|approx|ca|c\.a(?=\. *\d)|c)(?:[.,:]|(?![a-z]))/iy, APPROXIMATE],
  [words('about|around|approximately'), APPROXIMATE],
];

/** Hedges that stand after a date or a range, and cover all of it. */
export const LAST_HEDGES: readonly [RegExp, number][] = [
  [/\(\?\)|,?\s*(?:probably|possibly|(?:date )?uncertain)(?=\s*\.?\s*$)/iy, UNCERTAIN],
  [/,?\s*(?:circa|ca|c|approx(?:imate(?:ly)?)?|estimated)(?=\s*\.?\s*$)/iy, APPROXIMATE],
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

/** The EDTF code of summer. */
export const SUMMER = 22;

/** The EDTF code of winter. */
export const WINTER = 24;

/** The names of the eras. */
export const ERAS: readonly [RegExp, 'BC' | 'AD'][] = [
  [/b\.? ?c(?:\.? ?e)?(?![a-z])\.?/iy, 'BC'],
  [/(?:a\.? ?d|c\.? ?e)(?![a-z])\.?/iy, 'AD'],
];
