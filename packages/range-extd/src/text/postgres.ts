import { civilOf, DAY_MS, pad } from '@spanwise/range-core/internal/calendar';
import { bracketsOf, inQuotes } from '@spanwise/range-core/internal/formats';
import {
  between,
  isEmpty,
  isInfinite,
  type Bounds,
  type Cut,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import { plainNumber } from './decimal.js';

function writeDate(day: number, time = ''): string {
  const [year, month, dayOfMonth] = civilOf(day);
  // PostgreSQL has no year 0: that year is 1 BC.
  return `${pad(year > 0 ? year : 1 - year, 4)}-${pad(month)}-${pad(dayOfMonth)}${time}${year > 0 ? '' : ' BC'}`;
}

function writeValue(domain: KeyedDomain, key: number): string {
  if (domain.epochUnit === 'day') return writeDate(key);
  if (!domain.epochUnit) return domain.isReal ? plainNumber(key) : domain.write(key);
  const time = new Date(key)
    .toISOString()
    .slice(-13, -1)
    .replace(/\.?0{0,3}$/, '');
  return writeDate(Math.floor(key / DAY_MS), ` ${time}+00`);
}

function writeBound(domain: KeyedDomain, place: Cut): string {
  if (isInfinite(place.key)) return '';
  const text = writeValue(domain, place.key as number);
  return /^([+-]?(inf(inity)?|∞))?$|[\s"\\()[\],]/i.test(text) ? inQuotes(text) : text;
}

/** A range as PostgreSQL prints it in the time zone UTC. */
export function writePostgres(bounds: Bounds): string {
  if (isEmpty(bounds)) return 'empty';
  const { domain, lower, upper } = bounds;
  const [open, close] = bracketsOf(between(domain, lower, upper));
  return `${open}${writeBound(domain, lower)},${writeBound(domain, upper)}${close}`;
}

/** A date or timestamp of PostgreSQL's with its year as ISO 8601 has it. Other text is kept. */
export function withIsoYear(text: string): string {
  const [, year, rest, era] = /^(\d{4,})(-.*?)( BC)?$/.exec(text) ?? [];
  if (era) return `-${pad(1 - +year, 4)}${rest}`;
  return year?.length > 4 ? `+${text}` : text;
}
