/** A time of day. */
export interface ClockTime {
  /** Since midnight. Timetables count on past 24:00. */
  readonly millis: number;
  /** The offset or the abbreviation that followed it, in lower case; empty if none did. */
  readonly zone: string;
}

const ZONE = String.raw`(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?(?: [a-z]{3,5})?|[a-z]{1,5}`;
const CLOCK =
  String.raw`(?<hours>\d\d?)(?:[:.h](?<minutes>[0-5]\d)(?:[:.](?<seconds>[0-5]\d)(?:[.,](?<fraction>\d+))?)?)?` +
  String.raw` ?(?:(?<half>[ap])\.?m\.?|uhr|h)? ?(?<zone>${ZONE})?$`;
const ALONE = new RegExp(`^${CLOCK}`);
const AFTER_DATE = new RegExp(
  `(?:,? (?:(?:at|um|à|às|a las|om|kl\\.?|klo|alle|ore|o|в) )?|t)${CLOCK}`,
);
const MAX_TEXT = 40;

/** Text in lower case, with one kind of space and of dash. */
export function plainText(cell: string): string {
  return cell
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[‐-―−]/g, '-');
}

function millisOf(hours: number, minutes = 0, seconds = 0): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

function clockOf(match: RegExpExecArray | null): ClockTime | undefined {
  const parts: Partial<Record<string, string>> = match?.groups ?? {};
  const { minutes, seconds, fraction = '', half, zone = '' } = parts;
  // A number is an hour only with minutes, or with am or pm.
  if (minutes === undefined && half === undefined) return undefined;
  let hours = Number(parts.hours);
  if (half && (hours < 1 || hours > 12)) return undefined;
  if (half) hours = (hours % 12) + (half === 'p' ? 12 : 0);
  const whole = millisOf(hours, Number(minutes ?? 0), Number(seconds ?? 0));
  return { millis: whole + Number(fraction.slice(0, 3).padEnd(3, '0')), zone };
}

/** The time of day that is all of a cell: `14:30`, `2:30 PM`, `8.30`, `25:15:00`. */
export function readClock(cell: string): ClockTime | undefined {
  return cell.length > MAX_TEXT ? undefined : clockOf(ALONE.exec(plainText(cell)));
}

/** Plain text, cut into the time of day at its end, if it has one, and what comes before. */
export function splitClock(text: string): { before: string; clock?: ClockTime } {
  const match = AFTER_DATE.exec(text);
  const clock = clockOf(match);
  return { before: clock ? text.slice(0, match?.index) : text, clock };
}

/** A whole number of hours as a time of day: `9` or `9h`. */
export function readHours(cell: string): ClockTime | undefined {
  const isHour = /^\d\d?(?:[.,]0+| ?h)?$/i.test(cell) && parseInt(cell) < 48;
  return isHour ? { millis: millisOf(parseInt(cell)), zone: '' } : undefined;
}

/** `0830` or `083000`. A spreadsheet drops leading zeros, so `830` is 08:30 and `30` is 00:30. */
export function readDigits(cell: string, width: 4 | 6): ClockTime | undefined {
  const match = /^([0-4]\d)([0-5]\d)([0-5]\d)?$/.exec(cell.padStart(width, '0'));
  if (!match || cell.length > width) return undefined;
  return { millis: millisOf(Number(match[1]), Number(match[2]), Number(match[3] ?? 0)), zone: '' };
}
