import { inQuotes, writeEnd, writeInterval } from '@spanwise/range-core/internal/formats';
import {
  ABOVE,
  BELOW,
  isInfinite,
  type Bounds,
  type Cut,
} from '@spanwise/range-core/internal/model';
import { middleOf, stringsOf, type Notation } from './notation.js';
import { writePostgres } from './postgres.js';

/** The function that prints ranges in a notation. */
export function writerOf(notation: Notation | undefined): (bounds: Bounds) => string {
  if (notation === 'postgres') return writePostgres;
  const own = stringsOf(notation);
  if (!own) return writeInterval;
  const middle = (beginSide: number, endSide: number): string =>
    middleOf(own, beginSide, endSide).join('');
  const marks = [BELOW, ABOVE]
    .flatMap((side) => [middle(side, BELOW).trim(), middle(side, ABOVE).trim()])
    .filter((mark) => mark !== '');

  return ({ domain, begin, end }) => {
    if (begin.key === Infinity) return 'empty';
    const write = (place: Cut): string => {
      const text = writeEnd(domain, place);
      if (text[0] === '"' || !marks.some((mark) => text.includes(mark))) return text;
      return isInfinite(place.key) ? '' : inQuotes(text);
    };
    const beginSide = isInfinite(begin.key) ? ABOVE : begin.side;
    return own.prefix + write(begin) + middle(beginSide, end.side) + write(end) + own.suffix;
  };
}
