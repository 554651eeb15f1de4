import { DAYS, HOURS, MINUTES, SECONDS } from '../units.js';
import { certainMeaning } from '../word-table.js';
import type { WrittenPart } from './parts.js';
import { decimalOf, readDecimals } from './quantity.js';
import type { Scanner, Sign } from './scanner.js';
import { readUnit } from './unit-words.js';

/** Whether digits can follow a larger field of a clock. */
function fitsField(digits: string, unit: number): boolean {
  if (unit === HOURS) return digits.length <= 2 && Number(digits) < 24;
  return digits.length === 2 && Number(digits) < 60;
}

/** Consumes any unit after a clock. Of a word's meanings, the clock picks hours or minutes. */
function readClockUnit(scanner: Scanner): number | undefined {
  const { at } = scanner;
  const meaning = readUnit(scanner);
  if (!meaning) return undefined;
  if (meaning.usual !== undefined) return meaning.usual;
  const fitting = meaning.others.filter((unit) => unit === HOURS || unit === MINUTES);
  return fitting.length === 1 ? fitting[0] : scanner.fail('hours or minutes', at, 'AMBIGUOUS');
}

/** Consumes `1:30 h`, `1:02:03.5`, or with days in front: `1.02:03:04`, `1-02:03:04`. */
export function readClock(
  scanner: Scanner,
  sign: Sign,
  impliedUnit: number | undefined,
): WrittenPart[] | undefined {
  const { at, settings } = scanner;
  const clock = scanner.take(/\d{1,15}(?:(?:\.\d\d|-\d\d?)(?=:\d\d:))?(?::\d+){1,3}/y);
  if (!clock) return undefined;
  const fields = clock.split(/\D/);
  const decimals = readDecimals(scanner);
  const written = readClockUnit(scanner);
  const hinted = [written, settings.clockUnit, impliedUnit].find(
    (unit) => unit === HOURS || unit === MINUTES,
  );
  const first = fields.length > 2 ? SECONDS + 1 - fields.length : hinted;
  if (first === undefined)
    return scanner.fail(
      { option: 'clock', words: (set) => `${set('h:mm')} or ${set('m:ss')}` },
      at,
      'AMBIGUOUS',
    );
  if (first < DAYS || (written ?? first) !== first) scanner.fail('h:mm:ss', at);
  return fields.map((digits, i) => {
    const unit = first + i;
    if (i > 0 && !fitsField(digits, unit)) scanner.fail('h:mm:ss', at);
    const isLast = i === fields.length - 1;
    const quantity = decimalOf(Number(digits), isLast ? decimals : '');
    return { at, quantity, meaning: certainMeaning(unit), sign };
  });
}
