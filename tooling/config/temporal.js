import { Temporal as reference } from '@js-temporal/polyfill';
import { Temporal as light } from 'temporal-polyfill/full';

/** `[name, Temporal]` for each implementation that this runtime has, for `describe.each`. */
export const TEMPORALS = [
  ['temporal-polyfill', light],
  ['@js-temporal/polyfill', reference],
  ['native Temporal', globalThis.Temporal],
].filter(([, Temporal]) => Temporal);
