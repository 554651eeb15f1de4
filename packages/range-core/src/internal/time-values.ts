// The types of time value that callers hold. Unstable: for the Spanwise packages only.
export { isDate } from '../time-values/date.js';
export type { TimeKind } from '../time-values/kind.js';
export { localDayOf, timeKindOf } from '../time-values/kinds.js';
export { isDateTime, type DateTimeLike } from '../time-values/luxon.js';
