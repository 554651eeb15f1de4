/** A test of one column, as `--where`, `--on` and `--off` take it: `COLUMN=a,b` or `COLUMN!=a,b`. */
export interface Condition {
  readonly column: string;
  readonly isNegated: boolean;
  readonly values: readonly string[];
  /** All that follows the sign, which may be one value with commas in it. */
  readonly whole: string;
}

/** Other signs, as in `hours>=5`, are no part of a column's name. */
const FORM = /^(?<column>[^=]*[^=!<>~^*\s])\s*(?<sign>!?=)(?!=)(?<whole>.*)$/s;
const VALUE = /(?:^|,)\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]*))/g;

/** The condition that some text states; `undefined` if it has another form. */
export function readCondition(text: string): Condition | undefined {
  const parts = FORM.exec(text)?.groups;
  if (!parts) return undefined;
  // The space keeps an empty first value from being passed over.
  const values = Array.from(
    ` ${parts.whole}`.matchAll(VALUE),
    ([, quoted, bare]: (string | undefined)[]) =>
      (quoted?.replaceAll('""', '"') ?? bare ?? '').trim(),
  );
  return {
    column: parts.column.trim(),
    isNegated: parts.sign === '!=',
    values,
    whole: parts.whole.trim(),
  };
}
