// Refusals, argument guards and limits. Unstable: for the Spanwise packages only.
export { attempt, quote, refuse, tagOf, unlessOutOfRange } from '../checks/errors.js';
export {
  choiceOf,
  expectArgument,
  flagOf,
  functionOf,
  isPlainObject,
  isRecord,
  optionsOf,
} from '../checks/guards.js';
export { exact, expectCount, expectText, listOf } from '../checks/limits.js';
