import type { SpanwiseError } from '@spanwise/range-core';
import { messageIn, quote, wordedError } from '@spanwise/range-core/internal/checks';
import type { Names } from './read-event.js';

/** The error, saying in which event it arose. */
export function inEvent(error: SpanwiseError, { uid, summary }: Names): SpanwiseError {
  const names = [];
  if (summary) names.push(quote(summary));
  if (uid) names.push(`with UID ${quote(uid)}`);
  if (names.length === 0) return error;
  const event = names.join(' ');
  return wordedError(error, (style) => `${messageIn(style, error)}, in the event ${event}`);
}
