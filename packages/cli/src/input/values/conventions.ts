import { quote } from '@spanwise/range-core/internal/checks';
import type { Zone } from '../../model/zone.js';
import { InputError, RowError } from '../../run/errors.js';
import type { InputFlags } from './flags.js';
import { MonthNames } from './names.js';

/** A choice that holds for a whole file, such as day or month first. */
export class Convention<Choice extends string> {
  /** How many times `decide` has had to guess. A row that it guessed for must be read again. */
  guesses = 0;
  readonly #flag: string;
  readonly #choices: readonly Choice[];
  #choice: Choice | undefined;
  /** The value that settled the choice, unless the flag did. */
  #witness: string | undefined;
  /** The choice that was made for want of a witness. */
  #usual: Choice | undefined;
  #isLastCall = false;

  constructor(flag: string, choices: readonly Choice[], given: Choice | undefined) {
    this.#flag = flag;
    this.#choices = choices;
    this.#choice = given;
  }

  /** The choice, if the flag made it. */
  get given(): Choice | undefined {
    return this.#witness === undefined ? this.#choice : undefined;
  }

  /** Whether a flag or a value has made the choice. */
  get isSettled(): boolean {
    return this.#choice !== undefined;
  }

  /** The choice and what made it, for `--explain`; `undefined` if it never mattered. */
  get explanation(): string | undefined {
    if (this.#choice === undefined)
      return this.#usual && `${this.#flag} ${this.#usual}, as is usual; no row settles it`;
    const reason = this.#witness === undefined ? 'as given' : `as ${quote(this.#witness)} shows`;
    return `${this.#flag} ${this.#choice}, ${reason}`;
  }

  /** Takes note of a value that can be read in one way only. */
  witness(choice: Choice, text: string): void {
    if (this.#choice === undefined) {
      this.#choice = choice;
      this.#witness = text;
    }
    if (this.#choice === choice) return;
    if (this.#witness === undefined)
      throw new RowError(`${quote(text)} does not fit ${this.#flag} ${this.#choice}`);
    // Which of the two is the bad row cannot be known, so neither may be skipped.
    throw new InputError(
      `${quote(text)} and the earlier ${quote(this.#witness)} are written in different ways; say which is right with ${this.#flag}`,
    );
  }

  /** The choice for a value that can be read either way. `usual` holds if the file never says. */
  decide(text: string, usual?: Choice): Choice {
    if (this.#choice !== undefined) return this.#choice;
    if (!this.#isLastCall) {
      this.guesses++;
      return this.#choices[0];
    }
    if (usual !== undefined) {
      this.#usual = usual;
      return usual;
    }
    const flags = this.#choices.map((each) => `${this.#flag} ${each}`).join(' or ');
    throw new InputError(
      `${quote(text)} can be read in two ways, and no row settles which; use ${flags}`,
    );
  }

  /** Says that no more rows will come. */
  close(): void {
    this.#isLastCall = true;
  }
}

/** The conventions of one file. */
export interface Conventions {
  readonly dateOrder: Convention<'dmy' | 'mdy' | 'ymd'>;
  readonly decimal: Convention<'.' | ','>;
  readonly monthNames: MonthNames;
  /** Whether a point is the usual decimal mark, as it is where commas separate the columns. */
  readonly usesPoint: boolean;
  readonly zone: Zone;
}

/** The conventions of a file of which nothing has been read yet. */
export function newConventions(
  flags: InputFlags,
  zone: Zone,
  { usesPoint = true } = {},
): Conventions {
  return {
    dateOrder: new Convention('--date-order', ['dmy', 'mdy'], flags.dateOrder),
    decimal: new Convention('--decimal', ['.', ','], flags.decimal),
    monthNames: new MonthNames(),
    usesPoint,
    zone,
  };
}
