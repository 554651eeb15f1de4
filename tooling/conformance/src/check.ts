/** Compares one answer with the expected one. */
export type Expect = (what: string, actual: unknown, expected: unknown) => void;

/** Checks one row of a file, and throws if it fails. `folder` is where that file lies. */
export interface Check<Row, Result = void> {
  (row: Row, expect: Expect, folder: string): Result;
  /** The share of rows that must pass, where the answers are not exact. By default all must. */
  readonly leastShare?: number;
}

/** The check for each file, by the file's name without `.jsonl`. Rows may be checked at once. */
export type Checks = Record<string, Check<never, void | Promise<void>>>;
