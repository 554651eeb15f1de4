import { inQuotes, writeEnd, writeInterval } from '@spanwise/range-core/internal/formats';
import { isInfinite, type Bounds, type Cut } from '@spanwise/range-core/internal/model';
import { middlesOf, templateOf, type Notation } from './notation.js';
import { writePostgres } from './postgres.js';

/** The function that prints ranges in a notation. */
export function writerOf(notation: Notation | undefined): (bounds: Bounds) => string {
  const template = templateOf(notation);
  if (!template) return notation === 'postgres' ? writePostgres : writeInterval;
  const middles = middlesOf(template).map((parts) => parts.join(''));
  return ({ domain, begin, end }) => {
    if (begin.key === Infinity) return 'empty';
    const write = (place: Cut): string => {
      const text = writeEnd(domain, place);
      const isClear =
        text[0] === '"' || !middles.some((middle) => middle.trim() && text.includes(middle.trim()));
      return isClear ? text : isInfinite(place.key) ? '' : inQuotes(text);
    };
    const middle = middles[(begin.side || isInfinite(begin.key) ? 2 : 0) + end.side];
    return template[0] + write(begin) + middle + write(end) + template[6];
  };
}
