import { closed, rangesOf, type CutList } from '@spanwise/interval-set/internal';
import { inQuotes, writeEnd, writeInterval } from '@spanwise/range-core/internal/formats';
import {
  ABOVE,
  BELOW,
  compareKeys,
  isInfinite,
  type Bounds,
  type Cut,
} from '@spanwise/range-core/internal/model';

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
