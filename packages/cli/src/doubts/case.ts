import type { Column } from '../plan/column.js';
import { spanFlags, type Doubt } from '../plan/doubt.js';
import { usedColumnsOf, type Plan } from '../plan/plan.js';
import { listed } from '../plan/sample.js';
import { ROLES, type SpanColumns } from '../plan/shapes/match.js';
import type { Survey } from '../plan/survey.js';
import type { Written } from '../text/written.js';
import type { Row } from '../values/row.js';

/** What a rule looks at: a table, and the plan for it. */
export interface Case extends Survey {
  readonly plan: Plan;
  /** The columns that neither hold the times nor are named by a flag. */
  readonly unused: readonly Column[];
}

/** A span as it was read from a row. */
export interface SeenSpan {
  /** Its ends as they are written. */
  readonly first: Written;
  readonly last: Written;
  readonly begin: number;
  readonly end: number;
  /** Whether its end was moved to the next day. */
  readonly isWrapped: boolean;
  /** Whether it begins before the span to its left, on the same date. */
  readonly isOutOfTurn: boolean;
}

/** Looks at each row that is in use. A row with one time has no spans. */
export interface Watcher {
  /** The columns that it looks at, beside those of the plan. */
  readonly columns: readonly Column[];
  see(row: Row, spans: readonly SeenSpan[], group: string): void;
  /** What the rows so far give cause for. */
  doubt(): Doubt | undefined;
}

/** A rule that needs only the sample. */
export type LayoutRule = (given: Case) => Doubt | undefined;
/** A rule that needs the rows as they are read. It gives nothing for a table that it does not bear on. */
export type RowRule = (given: Case) => Watcher | undefined;

/** The case of a plan. */
export function caseOf(survey: Survey, plan: Plan): Case {
  const used = [...usedColumnsOf(plan), ...(plan.flags.keep ? plan.kept : [])];
  return { ...survey, plan, unused: survey.free.filter((each) => !used.includes(each)) };
}

/** Watches for the first row that gives cause for a doubt. */
export function firstRow(
  { sample }: Case,
  test: (row: Row, spans: readonly SeenSpan[]) => Doubt | undefined,
  columns: readonly Column[] = [],
): Watcher {
  let found: Doubt | undefined;
  return {
    columns,
    see(row, spans) {
      const doubt = found ? undefined : test(row, spans);
      if (doubt) found = { ...doubt, evidence: `${sample.unit} ${row.line}: ${doubt.evidence}` };
    },
    doubt: () => found,
  };
}

/** The columns of the one span of each row, if it has a start. */
export function onlySpan({ plan }: Case): (SpanColumns & { start: readonly Column[] }) | undefined {
  const { shape, sample } = plan;
  if (shape.kind !== 'spans' || shape.spans.length > 1 || sample.format === 'calendar')
    return undefined;
  const [{ start, end, length }] = shape.spans;
  return start && { start: start.columns, end: end?.columns, length: length && [length.column] };
}

/** The doubt that other columns are meant. Flags that name those in use settle it. */
export function otherColumns(
  given: Case,
  evidence: string,
  purpose: string,
  spans: readonly SpanColumns[],
): Doubt {
  const own = onlySpan(given) ?? {};
  const keyOf = (span: SpanColumns, role: (typeof ROLES)[number]): string | undefined =>
    span[role]?.map(({ index }) => index).join();
  const isSettled = ROLES.some(
    (role) => given.flags[role] && (spans.length > 1 || keyOf(spans[0], role) !== keyOf(own, role)),
  );
  const flags = spanFlags(given, spans, !isSettled);
  const asIs = `to read ${listed([...new Set(ROLES.flatMap((role) => (own as SpanColumns)[role] ?? []))])} as they are`;
  return { evidence, readings: [{ purpose, flags }], asIs, isSettled };
}
