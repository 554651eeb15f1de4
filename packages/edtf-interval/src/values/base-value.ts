import type { IntervalSet } from '@spanwise/interval-set';
import { rangeOfRun, setOfRuns } from '@spanwise/interval-set/internal';
import { INSPECT, JEST_FIELDS } from '@spanwise/range-core/internal/formats';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import type { RangeExtd } from '@spanwise/range-extd';
import { dayText } from '../bounds.js';
import { knownRunOf, runsOf } from '../day-runs.js';
import { describe } from '../describe.js';
import { NODE, type EdtfLevel, type Node } from '../nodes.js';
import { nodeOf } from '../read/node-of.js';

/** An argument that is an EDTF value, or strict EDTF text. */
export type EdtfLike = BaseValue | string;

/** What `toJSON` gives for any EDTF value. */
export interface EdtfJSON {
  readonly type: 'Edtf';
  readonly version: 1;
  readonly text: string;
}

/** All that the kinds of EDTF value have in common. They are immutable. */
export abstract class BaseValue<N extends Node = Node> {
  declare readonly [NODE]: N;

  constructor(node: N) {
    this[NODE] = node;
  }

  /** The lowest level of EDTF that has this spelling. */
  get level(): EdtfLevel {
    return this[NODE].level;
  }

  /** The earliest day, as a value of the `days` domain; `undefined` where open or unknown. */
  get earliest(): string | undefined {
    return dayText(this[NODE].first);
  }

  /** The latest day, as a value of the `days` domain; `undefined` where open or unknown. */
  get latest(): string | undefined {
    return dayText(this[NODE].last);
  }

  /** Whether all of `other` lies between the ends. With an unknown end, only the known one counts. */
  covers(other: EdtfLike): boolean {
    const [first, last] = knownRunOf(this[NODE]);
    const node = nodeOf(other);
    return first <= node.first && node.last <= last;
  }

  /** The days from the earliest to the latest. With an unknown end, those of the known one. */
  toRange(): RangeExtd<string> {
    return rangeOfRun(knownRunOf(this[NODE]));
  }

  /** Exactly the days that the value can mean. With an unknown end, those of the known one. */
  toIntervalSet(): IntervalSet<string> {
    return setOfRuns(runsOf(this[NODE], knownRunOf));
  }

  /** The value in plain English: `about June 2004`. The wording may change between releases. */
  describe(): string {
    return describe(this[NODE]);
  }

  /** The value as EDTF: as it was written, or in today's spelling if that was a draft's. */
  toString(): string {
    return this[NODE].text;
  }

  /** The value as data that `edtfFromJSON` reads. */
  toJSON(): EdtfJSON {
    return { type: 'Edtf', version: 1, text: this[NODE].text };
  }

  /** Whether the other is an EDTF value of the same spelling. */
  [EQUALS](other: object): boolean {
    return (other as Partial<BaseValue>)[NODE]?.text === this[NODE].text;
  }

  get [JEST_FIELDS](): string[] {
    return [NODE];
  }

  [INSPECT](): string {
    return `Edtf<${this[NODE].kind}> ${this[NODE].text}`;
  }
}
