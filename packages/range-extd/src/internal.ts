// Shared between the Spanwise packages. Unstable: anything here may change in any release.
export { writerOf } from './format.js';
export {
  itemsOf,
  MAX_LIST_TEXT,
  MAX_RANGE_TEXT,
  parseDomain,
  readEnd,
  readerOf,
  readValue,
  scanUntil,
  trimmed,
} from './parse.js';
export { toRangeExtd } from './range-extd.js';
