import { quote } from '@spanwise/range-core/internal/checks';
import { InputError, RowError } from '../errors.js';

/** A choice that holds for a whole file, such as day or month first. */
export class Convention<Choice extends string> {
  /** How many times `decide` has had to guess. A row that it guessed for must be read again. */
  guesses = 0;
  readonly #flag: string;
  readonly #choices: readonly Choice[];
  #choice: Choice | undefined;
  /** The value that settled the choice, unless the flag did. */
  #witness: string | undefined;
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

  /** Takes note of a value that can be read in one way only. */
  witness(choice: Choice, text: string): void {
    if (this.#choice === undefined) [this.#choice, this.#witness] = [choice, text];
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
    const choice = this.#choice ?? (this.#isLastCall ? usual : undefined);
    if (choice !== undefined) return choice;
    if (!this.#isLastCall) {
      this.guesses++;
      return this.#choices[0];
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
  /** Whether commas separate the columns, which makes a point the usual decimal mark. */
  readonly isCommaSeparated: boolean;
}
