// Refusals, argument guards and limits. Unstable: for the Spanwise packages only.
export { BoundedCache } from '../checks/bounded-cache.js';
export {
  attempt,
  messageIn,
  quote,
  refuse,
  refuseBriefly,
  tagOf,
  unlessOutOfRange,
  wordedError,
  type Expected,
  type OptionHint,
} from '../checks/errors.js';
export {
  choiceOf,
  expectArgument,
  flagOf,
  functionOf,
  isPlainObject,
  isRecord,
  optionsOf,
  refuseOption,
} from '../checks/guards.js';
export { exact, expectCount, expectText, listOf } from '../checks/limits.js';
