// Walking, counting and dividing ranges. Unstable: for the Spanwise packages only.
export { expectAmount, positive } from '../model/iteration/amount.js';
export { splitBounds } from '../model/iteration/pieces.js';
export { countedStride, measuredStride, wholeStep } from '../model/iteration/stride.js';
export {
  lengthOf,
  maxKeyOf,
  measureOf,
  reverseStrideOf,
  sequence,
  sizeOf,
  strideOf,
  take,
  valuesOf,
} from '../model/iteration/walks.js';
