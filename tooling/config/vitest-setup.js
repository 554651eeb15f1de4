import fc from 'fast-check';
import { expect, vi } from 'vitest';

if (process.env.TODAY) vi.setSystemTime(process.env.TODAY);

fc.configureGlobal({ seed: 1, numRuns: 300 });

expect.extend({
  /** Passes when the call throws a `SpanwiseError` with this code and, if given, this position. */
  toBeRefused(call, code, position) {
    let outcome;
    try {
      outcome = this.utils.stringify(call());
    } catch (error) {
      outcome = `${error.name} ${error.code} at ${error.position}: ${error.message}`;
      const atPosition = position === undefined || error.position === position;
      if (error.name === 'SpanwiseError' && error.code === code && atPosition) {
        return { pass: true, message: () => `expected no refusal, but got ${outcome}` };
      }
    }
    return { pass: false, message: () => `expected ${code} at ${position}, but got ${outcome}` };
  },
});
