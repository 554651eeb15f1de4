/** Text that a spreadsheet would run, or such text behind apostrophes of its own. */
const LIKE_FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;
/** A spreadsheet takes this for the number that it is. */
const SIGNED_NUMBER = /^[+-]\d+(?:[.,]\d+)?$/;

/** The text of a CSV cell, with an apostrophe in front if a spreadsheet would run it. */
export function withGuard(text: string): string {
  return LIKE_FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

/** The text of a CSV cell, without the apostrophe that `withGuard` adds. */
export function withoutGuard(text: string): string {
  return text[0] === "'" && LIKE_FORMULA.test(text) ? text.slice(1) : text;
}
