import { INSPECT } from '@spanwise/range-core/internal/formats';
import type { KeyedDomain } from '@spanwise/range-core/internal/model';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import { dateTimes, type Instant, type InstantSet } from '@spanwise/time-range';
import { isSameData, keepHidden, type ZoneClock } from '@spanwise/time-range/internal';
import type { DateTime } from 'luxon';
import { meets, readInstant, readWindow } from '../window.js';
import { describeSet } from './describe.js';
import { SetSearch, type RecurrenceSet } from './recurrence-set.js';
import type { Recurrence } from './recurrence-types.js';
import { writeLines } from './write-lines.js';

function timeAt(clock: ZoneClock, instant: number): DateTime {
  return (dateTimes(clock.zone) as KeyedDomain).fromKey(instant) as DateTime;
}

/** The one kind of `Recurrence`. */
export class ParsedRecurrence implements Recurrence {
  /** All that it follows from, which is what a test's deep comparison sees. */
  readonly source: {
    readonly text: string;
    readonly start: number | undefined;
    readonly zone: string;
  };
  /** A function, so that a proxy reaches none of its parts. `clock` is that of results. */
  declare private readonly open: () => { clock: ZoneClock; set: RecurrenceSet };

  constructor(source: ParsedRecurrence['source'], clock: ZoneClock, set: RecurrenceSet) {
    this.source = Object.freeze(source);
    keepHidden(this, 'open', { clock, set });
  }

  *[Symbol.iterator](): Generator<DateTime> {
    const { clock, set } = this.open();
    const search = new SetSearch(set);
    for (const instant of search.between(-Infinity, Infinity)) {
      yield timeAt(clock, instant);
      search.budget.renew();
    }
  }

  within(window: InstantSet): DateTime[] {
    const { clock, set } = this.open();
    const asked = readWindow(clock, window);
    const search = new SetSearch(set);
    const instants: number[] = [];
    for (const instant of search.between(asked.from, asked.to)) {
      search.budget.keep();
      if (meets(asked, instant, instant)) instants.push(instant);
    }
    return instants.map((instant) => timeAt(clock, instant));
  }

  next(after: Instant): DateTime | undefined {
    const { clock, set } = this.open();
    const instant = new SetSearch(set).first(Math.floor(readInstant(clock, after)) + 1, Infinity);
    return instant === undefined ? undefined : timeAt(clock, instant);
  }

  previous(before: Instant): DateTime | undefined {
    const { clock, set } = this.open();
    const instant = new SetSearch(set).lastBefore(Math.ceil(readInstant(clock, before)));
    return instant === undefined ? undefined : timeAt(clock, instant);
  }

  describe(): string {
    return describeSet(this.open().set);
  }

  toString(): string {
    return writeLines(this.open().set);
  }

  toJSON(): string {
    return this.toString();
  }

  [EQUALS](other: object): boolean {
    return isSameData(this.source, (other as Partial<ParsedRecurrence>).source);
  }

  get [Symbol.toStringTag](): string {
    return 'Recurrence';
  }

  [INSPECT](): string {
    return `Recurrence<${this.describe()}>`;
  }
}
