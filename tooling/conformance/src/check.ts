/** Compares one answer with the expected one. */
export type Expect = (what: string, actual: unknown, expected: unknown) => void;

/** Checks one row of a file. */
export type Check<Row> = (row: Row, expect: Expect) => void;

/** The check for each file, by the file's name without `.jsonl`. */
export type Checks = Record<string, Check<never>>;
