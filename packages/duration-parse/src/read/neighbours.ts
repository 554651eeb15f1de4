import { DAYS, FIELDS, MONTHS } from '../units.js';
import type { Meaning } from '../word-table.js';
import type { Part, WrittenPart } from './parts.js';
import type { Scanner } from './scanner.js';

/** Whether one unit comes straight after another. People skip the weeks between months and days. */
function isNext(larger: number | undefined, smaller: number | undefined): boolean {
  if (larger === undefined) return false;
  return smaller === larger + 1 || (larger === MONTHS && smaller === DAYS);
}

/** Every way to give the words units from large to small, all smaller than `above`. */
function descendingUnits(meanings: readonly Meaning[], above: number): number[][] {
  if (meanings.length === 0) return [[]];
  const { usual, others } = meanings[0];
  return (usual === undefined ? others : [usual])
    .filter((unit) => unit > above)
    .flatMap((unit) => descendingUnits(meanings.slice(1), unit).map((rest) => [unit, ...rest]));
}

/** The one reading in which each word without a usual unit stands beside the next unit, if any. */
function onlyReading(meanings: readonly Meaning[]): number[] | undefined {
  const readings = descendingUnits(meanings, -1).filter((units) =>
    units.every(
      (unit, i) =>
        meanings[i].usual !== undefined || isNext(units[i - 1], unit) || isNext(unit, units[i + 1]),
    ),
  );
  return readings.length === 1 ? readings[0] : undefined;
}

/** Whether the parts beside a word speak for another unit than its usual one: `2 s 3 j` in French. */
function isContradicted({ usual, others }: Meaning, before?: number, after?: number): boolean {
  if (usual === undefined || isNext(before, usual) || isNext(usual, after)) return false;
  // After a fixed unit, any smaller one is at home: `1 d 30 s`.
  const isOutOfPlace = before !== undefined && (usual <= before || before <= MONTHS);
  return others.some((other) => isNext(other, after) || (isOutOfPlace && isNext(before, other)));
}

/** Refuses a word that could stand for several units. */
export function refuseDoubt(scanner: Scanner, { at, meaning }: WrittenPart): never {
  const units = FIELDS.filter((_, unit) => unit === meaning.usual || meaning.others.includes(unit));
  return scanner.fail(`a word that surely means ${units.join(', or surely ')},`, at, 'AMBIGUOUS');
}

/** Gives each part its unit. A word with several is settled by the parts beside it, or refused. */
export function settleUnits(scanner: Scanner, parts: readonly WrittenPart[]): Part[] {
  const meanings = parts.map(({ meaning }) => meaning);
  const doubtful = parts.find(({ meaning }) => meaning.usual === undefined);
  const units = doubtful
    ? (onlyReading(meanings) ?? refuseDoubt(scanner, doubtful))
    : meanings.map(({ usual }) => usual as number);
  return parts.map((part, i) => {
    const { at, quantity, meaning, sign, isRemainder } = part;
    if (isContradicted(meaning, units[i - 1], units[i + 1])) refuseDoubt(scanner, part);
    if (!isRemainder && units.indexOf(units[i]) < i) scanner.fail('each unit once', at);
    return { at, quantity, unit: units[i], sign };
  });
}
