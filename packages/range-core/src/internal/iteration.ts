// Amounts, and walking, counting and dividing ranges. Unstable: for the Spanwise packages only.
export {
  amountIn,
  moveKey,
  positive,
  shiftBounds,
  signOfAmount,
  type Step,
} from '../model/amount.js';
export { inheritFromIterators, sequence, take, valuesOf } from '../model/iteration/lazy.js';
export { exactMeasureOf } from '../model/iteration/measure.js';
export { splitBounds } from '../model/iteration/pieces.js';
export { countedStride, wholeStep } from '../model/iteration/stride.js';
export {
  lengthOf,
  maxKeyOf,
  measureOf,
  reverseStrideOf,
  sizeOf,
  strideOf,
} from '../model/iteration/walks.js';
