import type { Cursor } from './cursor.js';
import { readHedges } from './date.js';
import { COMMA, END, words } from './words.js';

/**
 * What a label makes of its dates. A completion belongs to the making of a work, though it is named
 * apart. The bulk of an archive's collection is where most of it falls.
 */
export type Role = 'event' | 'completion' | 'bulk';

const EVENTS = [
  'made|created|produced|executed|manufactured|fabricated|built|constructed|assembled|designed',
  'conceived|composed|written|drawn|painted|engraved|etched|carved|modell?ed|cast|woven|worked',
  'photographed|printed|published|issued|released|editioned|exhibited|performed|installed',
  'dated|datable|signed|inscribed|patented|introduced|copyright(?:ed)?|begun|started',
  'revised|altered|enlarged|restored|touched|mounted|colou?red|decorated|bound',
  'negative|print|printing|edition|version|original|replica|inscription|design|impression|construction',
  'copy|facsimile|reproduction|publication|creation|production|manufacture|distribution',
  'postmark(?:ed)?|recorded|inclusive',
].join('|');
const EVENT = `(?:(?:first|this|later|partly|originally|posthumous(?:ly)?|enlarged) )?(?:re-?)?(?:${EVENTS})`;
const EVENT_NAMES = `(?:dates? (?:of )?)?${EVENT}(?: (?:and|or|&) ${EVENT})?(?: dates?(?! (?:unknown|not)))?`;
// Where its end is plain to see, `date of` may name anything.
const ANY_DATE_OF = 'date of(?: [a-z]+){1,3}(?=\\s*(?:[:,;.]|$))';

const LABELS: readonly [RegExp, Role][] = [
  [
    words('(?:(?:date )?completed|finished|date of completion|completion(?: date)?)(?: in)?'),
    'completion',
  ],
  [
    words(
      '(?:bulk|predominant(?:ly)?|mostly|mainly|chiefly|primarily)(?: dates?)?|(?:bulk|majority) of (?:the )?materials?(?: found)?(?: within| in)?',
    ),
    'bulk',
  ],
  [
    new RegExp(
      `[©℗]|${ANY_DATE_OF}|${EVENT_NAMES}(?![a-z])(?: (?:in(?! or)|on|to)(?![a-z]))?`,
      'iy',
    ),
    'event',
  ],
];

/** After another date, libraries mean copyright by a `c` that touches its year. */
export const COPYRIGHT = /c(?=\d{4})/y;

/** Consumes the name of an event in the life of a work: `cast`, `signed and dated`, `bulk`. */
export function readLabel(cursor: Cursor): Role | undefined {
  const role = cursor.choose(LABELS);
  if (role) cursor.skip(role === 'bulk' ? /[:,](?!\s*$)/y : /:/y);
  return role;
}

/** Consumes a label that has no date after it, and so names the dates before it. */
export function readLastLabel(cursor: Cursor): Role | undefined {
  const { at } = cursor;
  const role = cursor.choose(LABELS);
  // In `1920–1980 (bulk, 1940–1950)` the comma only leads to the dates of the label.
  const isOpenBulk = role === 'bulk' && cursor.sees(/,/y) && cursor.isAfter(/[([][^)\]]*$/);
  if (role && !isOpenBulk && (cursor.sees(END) || cursor.sees(COMMA))) return role;
  cursor.at = at;
  return undefined;
}

/** Whether a label comes next, after any hedges. */
export function seesLabel(cursor: Cursor): boolean {
  const { at } = cursor;
  const isCopyright = cursor.sees(COPYRIGHT);
  readHedges(cursor);
  const isThere = isCopyright || readLabel(cursor) !== undefined;
  cursor.at = at;
  return isThere;
}
