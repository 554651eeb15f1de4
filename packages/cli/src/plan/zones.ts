import { zoneNamed } from '../model/zone.js';
import { mostly, type Column } from './column.js';
import type { Point } from './plan.js';
import type { Survey } from './survey.js';
import { END, saysOnly, START, subjectOf, suggests } from './words.js';

const TIME_ZONE = String.raw`\b(?:time ?zone|tz|tzid|zeitzone|tijdzone|fuseau horaire|zona horaria|fuso h?orario)\b|タイム.ーン|时区`;
const ZONE_HEADER = new RegExp(String.raw`${TIME_ZONE}|\b(?:utc|gmt) offset\b`);
const ZONE_IN_TEXT =
  /\b(?:Africa|America|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US)\/[\w/+-]+|\b(?:UTC|GMT)[+-]\d\d?(?::?\d\d)?/;
/** A title that is about the zone of the whole file, and not that of a customer. */
const ZONE_TITLE = new RegExp(`^\\W*(?:(?:report|export) )?(?:${TIME_ZONE}|(?:all )?times)`, 'i');
/** What the header of a column of zones may say, without being about something other than the times. */
const ZONE_WORDS = new RegExp(
  String.raw`${TIME_ZONE}|\b(?:zone|utc|gmt|offset|id|name|parent|event|calendar|local|date|time)\b|\s`,
  'g',
);

/** The name or the offset of a zone in some text. `Asia/Pacific` only looks like one. */
function zoneIn(text: string): string | undefined {
  const [zone] = ZONE_IN_TEXT.exec(text) ?? [];
  // Windows writes `(UTC-05:00) Eastern Time` all the year round.
  return (
    /\((?:UTC|GMT)[+-][\d:]+\) \p{L}.*/u.exec(text)?.[0] ?? (zone && zoneNamed({ zone })?.name)
  );
}

/** Whether a column holds the names or the offsets of zones. */
export function isZones(column: Column): boolean {
  if (ZONE_HEADER.test(column.keywords)) return column.values.length > 0;
  const mayBeOffsets = /\b(?:zone|offset)\b/.test(column.keywords);
  return (
    mostly(column, (value) => zoneIn(value) === value) ||
    (mayBeOffsets && mostly(column, /^[+-]\d\d:?\d\d$/))
  );
}

/** The zone that the file states for a time: in its header, beside it, or for the whole row or file. */
export function zoneFor(
  { sample, flags }: Survey,
  columns: readonly Column[],
  other: readonly Column[],
): Point['zone'] {
  const inHeader = (column: Column): string | undefined =>
    /\b(?:utc|gmt)$|^(?:utc|gmt) (?!offset)\D/.test(column.keywords) ? 'UTC' : zoneIn(column.name);
  const isLocal = columns.some(({ keywords }) => /\blocal\b/.test(keywords));
  const stated = [...columns, ...other].map(inHeader).find(Boolean);
  if (stated && !isLocal) return stated;
  const zones = sample.columns.filter((column) => isZones(column) && !columns.includes(column));
  const about = ({ keywords }: Column): string => keywords.replace(ZONE_WORDS, '');
  const isBeside = (zone: Column, point: readonly Column[]): boolean =>
    point.some(
      (column) =>
        (about(zone) !== '' && [about(column), subjectOf(column.keywords)].includes(about(zone))) ||
        [START, END].some(
          (words) => saysOnly(words, about(zone)) && suggests(words, column.keywords),
        ),
    );
  const titles = flags.fileZone ? [] : sample.titles.filter((title) => ZONE_TITLE.test(title));
  return (
    zones.find((zone) => isBeside(zone, columns)) ??
    zones.find((zone) => about(zone) === '') ??
    zones.find((zone) => isBeside(zone, other)) ??
    titles.map(zoneIn).find(Boolean)
  );
}
