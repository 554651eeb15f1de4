import { rangesOf, SetBuilder, type CutList } from '@spanwise/interval-set/internal';
import { expectText, refuse } from '@spanwise/range-core/internal/checks';
import { inQuotes, writeEnd, writeInterval } from '@spanwise/range-core/internal/formats';
import {
  ABOVE,
  areInOrder,
  BELOW,
  between,
  compareKeys,
  cut,
  isInfinite,
  type Bounds,
  type Cut,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';
import {
  itemsOf,
  MAX_LIST_TEXT,
  MAX_RANGE_TEXT,
  readEnd,
  readerOf,
  readValue,
  scanUntil,
} from '@spanwise/range-extd/internal';
import { closed } from './members.js';

// More hyphens than two signed times with offsets have cannot be one range.
const MOST_HYPHENS = 10;

function writeItem(bounds: Bounds): string {
  const { domain, begin, end } = bounds;
  const isClosed = begin.side === BELOW && (end.side === ABOVE || isInfinite(end.key));
  if (!isClosed) return writeInterval(bounds);
  // Only strings and a user's domains lack `limits`, and only their values can look like ranges.
  const write = (place: Cut): string => {
    const text = isInfinite(place.key) ? '' : writeEnd(domain, place);
    return !domain.limits && /^[^"]*-/.test(text) ? inQuotes(text) : text;
  };
  if (compareKeys(domain, begin.key, end.key) === 0) return write(begin);
  const takesHyphen =
    domain.limits && !domain.addNanos && !domain.addCalendar && !isInfinite(begin.key);
  return write(begin) + (takesHyphen ? '-' : '..') + write(end);
}

/** A set as a list such as `1-3,5,9-`. */
export function writeList(cuts: CutList): string {
  return Array.from(rangesOf(cuts), (bounds) => writeItem(closed(bounds))).join(',');
}

/** Every way to read an item as one value, or as two around a hyphen. */
function readingsOf(domain: KeyedDomain, item: string): [Key, Key][] {
  const whole = readValue(domain, item);
  const readings: [Key, Key][] = whole === undefined ? [] : [[whole, whole]];
  let tries = 0;
  scanUntil(item, 0, item.length, (at) => {
    if (item[at] !== '-' || at === 0) return false;
    const rest = item.slice(at + 1).trim();
    const begin = readValue(domain, item.slice(0, at).trim());
    const end = rest ? readValue(domain, rest) : Infinity;
    if (begin !== undefined && end !== undefined) readings.push([begin, end]);
    return ++tries === MOST_HYPHENS;
  });
  return readings;
}

function readEnds(domain: KeyedDomain, text: string, from: number, to: number): [Key, Key] {
  const item = text.slice(from, to);
  const mark = scanUntil(
    text,
    from,
    to,
    (at) => text.startsWith('..', at) || '–—'.includes(text[at]),
  );
  if (mark < to) {
    const isDots = text[mark] === '.';
    if (isDots && text[mark + 2] === '.')
      refuse('AMBIGUOUS', 'two dots, which include the end', item, mark);
    if (!isDots && mark === from)
      refuse('AMBIGUOUS', '-5 for a negative or ..5 for no begin', item, mark);
    return [
      readEnd(domain, text, [from, mark], -Infinity),
      readEnd(domain, text, [mark + (isDots ? 2 : 1), to], Infinity),
    ];
  }
  const readings = item ? readingsOf(domain, item) : [];
  if (readings.length > 1)
    refuse('AMBIGUOUS', 'a..b for a range, or quotes round a value', item, from);
  return (
    readings[0] ??
    refuse('INVALID_TEXT', `${domain.expected}, or two with a dash between`, item, from)
  );
}

/** The inverse of `writeList`, which also takes the spellings that people type. */
export function readList(domain: KeyedDomain, given: string): CutList {
  expectText(given, MAX_LIST_TEXT);
  const text = domain.limits ? given.replaceAll('−', '-') : given;
  const readInterval = readerOf(domain, 'interval');
  const builder = new SetBuilder(domain);
  for (const [from, to] of itemsOf(text, 0, text.length)) {
    // Nothing after the last comma, or no text at all.
    if (from === text.length) break;
    expectText(text.slice(from, to), MAX_RANGE_TEXT);
    if ('[('.includes(text[from])) {
      builder.addBounds(readInterval(text, from, to));
      continue;
    }
    if (
      domain.limits &&
      from > 1 &&
      /^\d,0\d\d(?![\d]|-\d\d-)/.test(text.slice(from - 2, from + 7))
    ) {
      refuse('AMBIGUOUS', 'no thousands separator and no leading zero', text.slice(from, to), from);
    }
    const [begin, end] = readEnds(domain, text, from, to);
    if (!areInOrder(domain, begin, end))
      refuse('REVERSED_RANGE', 'ends in ascending order', text.slice(from, to), from);
    builder.addBounds(between(domain, cut(begin, BELOW), cut(end, ABOVE)));
  }
  return builder.build();
}
