// Shared between the Spanwise packages. Unstable: anything here may change in any release.
export { BaseRange, type Infinite } from './base-range.js';
export {
  align,
  areInOrder,
  between,
  BOUNDS,
  boundsOf,
  endValueOf,
  everything,
  fromEnds,
  inDomain,
  isBounded,
  isEmpty,
  nothing,
  readRange,
  wrap,
  type Bounds,
} from './bounds.js';
export {
  civilOf,
  DAY_MS,
  dayNumber,
  daysInMonth,
  digitsAt,
  formatDay,
  MAX_DAY,
  MAX_YEAR,
  MIN_DAY,
  modulo,
  offsetText,
  pad,
  readDay,
  weekdayOf,
} from './civil.js';
export {
  BOTTOM,
  compareCuts,
  compareKeys,
  cut,
  isInfinite,
  moveCut,
  normalize,
  TOP,
  type Cut,
} from './cut.js';
export {
  canMix,
  expectSameDomain,
  isUnset,
  keyOf,
  memberKeyOf,
  unsupported,
  type Key,
  type Scale,
  type Stride,
} from './domain.js';
export { chosenDomain, settleDomain, unset } from './domains/default.js';
export { numericScale } from './domains/numeric.js';
export { attempt, quote, refuse } from './errors.js';
export {
  boundsFromJSON,
  domainFromJSON,
  expectJSON,
  openJSON,
  rangeFromJSON,
} from './from-json.js';
export {
  choiceOf,
  exact,
  expectArgument,
  expectCount,
  expectText,
  flagOf,
  functionOf,
  INSPECT,
  isDate,
  isRecord,
  listOf,
  optionsOf,
} from './guards.js';
export {
  expectAmount,
  maxKeyOf,
  measureOf,
  positive,
  reverseStrideOf,
  sequence,
  sizeOf,
  splitBounds,
  strideOf,
  take,
  valuesOf,
} from './iteration.js';
export { isDateTime, localDayOf, type DateTimeLike } from './local-day.js';
export {
  boundsToJSON,
  bracketsOf,
  inQuotes,
  writeEnd,
  writeInterval,
  type BoundsJSON,
} from './print.js';
export { boundsFromArguments, toRange } from './range.js';
export { adjoins, encloses, intersect, relate } from './relations.js';
export { countBelow } from './sorted.js';
export { countedStride, lengthOf, measuredStride, wholeStep } from './stride.js';
export { readIsoTime, readKey, type WrittenTime } from './text.js';
