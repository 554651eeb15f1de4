import { DAY_MS } from './civil.js';
import { clockOfZone, MAX_INSTANT } from './clock.js';
import { readIsoTime, type WrittenTime } from './iso-time.js';
import { zoneNamed } from './named-zone.js';

/** The zone in brackets after ISO 8601 text, as Temporal writes it. */
export function zoneInText(text: string): string | undefined {
  return text.endsWith(']') ? /\[!?([^=\]]+)\]/.exec(text)?.[1] : undefined;
}

/** Text such as `2024-03-05T10:00[Europe/Paris]`, whose zone stands in place of an offset. */
function readInOwnZone(text: string): WrittenTime | undefined {
  const name = zoneInText(text);
  if (name === undefined) return undefined;
  const bracket = text.indexOf('[');
  const local = text.slice(0, bracket);
  const isDay = !local.includes(':');
  // The reader checks the brackets only after an offset, so one is lent to it.
  const offset = /^[+-]/.test(name) ? name : 'Z';
  const time = readIsoTime(local + (isDay ? 'T00:00' : '') + offset + text.slice(bracket));
  if (!time || offset === name || /^(UTC|GMT)$/i.test(name)) return time;
  // `Intl` also takes abbreviations, and reads BST as Bangladesh.
  const zone = name.length > 3 ? zoneNamed(name) : undefined;
  if (!zone || Math.abs(time.wall) > MAX_INSTANT + DAY_MS) return undefined;
  const clock = clockOfZone(zone);
  const instant = isDay ? clock.firstReaching(time.wall) : clock.instantOf(time.wall);
  const wall = clock.wallOf(instant);
  return { wall, nanos: time.nanos, offset: wall - instant };
}

/** `readIsoTime`, but text with a zone in brackets may leave out its offset, as it may in Temporal. */
export function readZonedTime(text: string): WrittenTime | undefined {
  return readIsoTime(text) ?? readInOwnZone(text);
}
