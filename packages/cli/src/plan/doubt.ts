import { InputError } from '../run/errors.js';
import type { Column } from './column.js';
import { ROLES, type SpanColumns } from './shapes/match.js';
import { flagText, type Survey } from './survey.js';

/** One way to read a file, and the flags to add for it. */
export interface Advice {
  readonly purpose: string;
  readonly flags: string;
}

/** Evidence in a file that its plain reading may be wrong. */
export interface Doubt {
  readonly evidence: string;
  readonly readings: readonly Advice[];
  /** What `--as-is` does, if one reading is plainer than the others. */
  readonly asIs?: string;
  /** Whether flags name the columns that it is about. They are obeyed, so it is only worth a note. */
  readonly isSettled?: boolean;
}

/** Stops a run until a flag says which reading is meant. */
export class DoubtError extends InputError {
  /** A line for each reading, which ends with its flags. */
  readonly lines: readonly string[];

  constructor(evidence: string, { readings, asIs }: Omit<Doubt, 'evidence'>) {
    super(evidence);
    const all = asIs ? [...readings, { purpose: asIs, flags: '--as-is' }] : readings;
    this.lines = all.map(({ purpose, flags }) => `  ${purpose}, add: ${flags}`);
  }

  /** The same doubt with its place, such as `a.csv: `, before the evidence. */
  at(place: string): this {
    this.message = place + this.message;
    return this;
  }
}

/** The flags that name the columns of some spans. With `isAdded`, only those that were not given. */
export function spanFlags(survey: Survey, spans: readonly SpanColumns[], isAdded = false): string {
  const flagsOf = (span: SpanColumns): string[] =>
    ROLES.filter((role) => span[role] && !(isAdded && survey.flags[role])).map((role) =>
      flagText(survey, `--${role}`, span[role] as Column[]),
    );
  return spans.flatMap(flagsOf).join(' ');
}
