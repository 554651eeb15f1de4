/**
 * The start or the end of a span: a number, a bigint, a `Date`, a value of Luxon, Day.js, Moment or
 * Temporal, or ISO 8601 text. `null` means that the span has no start, or no end.
 */
export type SpanEnd =
  | number
  | bigint
  | string
  | Date
  | { toMillis(): number }
  | { toDate(): Date }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | null;

/** A `{ start, end }` or a pair `[start, end]`. It includes its start and leaves out its end. */
export type Span =
  | { readonly start: SpanEnd; readonly end: SpanEnd }
  | readonly [start: SpanEnd, end: SpanEnd]
  // TypeScript infers this for `rows.map((row) => [row.from, row.to])`.
  | readonly SpanEnd[];

/** The type of the start of a span. */
export type StartOf<S> = S extends readonly unknown[]
  ? S[0]
  : S extends { start: infer T }
    ? T
    : never;

/** The type of the end of a span. */
export type EndOf<S> = S extends readonly unknown[] ? S[1] : S extends { end: infer T } ? T : never;

/** A result in the form of the span `S`: a pair if that is one, or else `{ start, end }`. */
export type SpanLike<S, Start = StartOf<S>, End = EndOf<S>> = S extends readonly unknown[]
  ? [start: Start, end: End]
  : { start: Start; end: End };

/** The option that reads rows of any shape. */
export interface SpanOf<Row, S extends Span> {
  /** Returns the span of a row, such as `(stay) => [stay.checkIn, stay.checkOut]`. */
  readonly spanOf: (row: Row) => S;
}

/** The option that reads two lists whose rows differ in shape. */
export interface SpanOfEach<RowA, RowB, A extends Span, B extends Span> {
  /** A function for the rows of each list that returns their spans. */
  readonly spanOf: readonly [(row: RowA) => A, (row: RowB) => B];
}

/**
 * A length: a number in the unit of the ends, which for time is milliseconds, or fields such as
 * `{ minutes: 30 }`. Days are not among the fields, since their length varies.
 */
export type Length =
  | number
  | bigint
  | {
      readonly hours?: number;
      readonly minutes?: number;
      readonly seconds?: number;
      readonly milliseconds?: number;
    }
  // A duration of Moment or Day.js.
  | { asMilliseconds(): number; toJSON(): string };
