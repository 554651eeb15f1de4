import { expectCount, refuse } from '@spanwise/range-core/internal/checks';
import { unlistGetters } from '@spanwise/range-core/internal/formats';
import { positive, sequence, take, wholeStep } from '@spanwise/range-core/internal/iteration';
import { BaseValue, type EdtfLike } from './base-value.js';
import { dateOrSeason, type EdtfDate, type EdtfSeason } from './dates.js';
import { knownRunOf } from '../day-runs.js';
import { knownEndOf, NODE, type DateNode, type EndNode, type IntervalNode } from '../nodes.js';
import { nodeOf, readNode } from '../read/node-of.js';
import { periodOf, periodText, unitOf, type EdtfPrecision, type Unit } from '../periods.js';

/** An end of an interval. */
export type EdtfEnd = EdtfDate | EdtfSeason | 'open' | 'unknown';

function endOf(node: EndNode): EdtfEnd {
  return typeof node === 'string' ? node : dateOrSeason(node);
}

function memberUnit(node: IntervalNode): Unit {
  return unitOf(knownEndOf(node));
}

/** The numbers of the first and the last member. */
function periodsOf(node: IntervalNode): [first: number, last: number] {
  if (node.from === 'unknown' || node.to === 'unknown')
    refuse('UNSUPPORTED', 'an interval with no unknown end', node.text);
  const unit = memberUnit(node);
  return [periodOf(unit, node.first), periodOf(unit, node.last)];
}

function memberAt(node: IntervalNode, period: number): EdtfDate | EdtfSeason | undefined {
  if (!isFinite(period)) return undefined;
  return dateOrSeason(readNode(periodText(memberUnit(node), period)) as DateNode);
}

function walk(
  node: IntervalNode,
  start: number,
  by: number,
  reach: number,
): Iterable<EdtfDate | EdtfSeason> {
  if (!isFinite(start)) refuse('UNSUPPORTED', 'a date to start from', node.text);
  return sequence((index) =>
    Math.abs(index * by) <= reach ? memberAt(node, start + index * by) : undefined,
  );
}

/** An interval, seen as a range of years, seasons, months or days. */
export class EdtfInterval
  extends BaseValue<IntervalNode>
  implements Iterable<EdtfDate | EdtfSeason>
{
  /** Which kind of value this is. */
  get kind(): 'interval' {
    return 'interval';
  }

  /** The start. */
  get from(): EdtfEnd {
    return endOf(this[NODE].from);
  }

  /** The end. */
  get to(): EdtfEnd {
    return endOf(this[NODE].to);
  }

  /** The unit of the members: that of the start, or of the end if the start is no date. */
  get precision(): EdtfPrecision {
    return memberUnit(this[NODE]).precision;
  }

  /** Whether the two ends differ in precision. */
  get hasMixedPrecision(): boolean {
    const { to } = this[NODE];
    return typeof to !== 'string' && unitOf(to).precision !== this.precision;
  }

  /** How many members there are: `Infinity` with an open end. Refused with an unknown one. */
  get size(): number {
    const [first, last] = periodsOf(this[NODE]);
    return last - first + 1;
  }

  /** The first member; `undefined` if the start is open or unknown. */
  get min(): EdtfDate | EdtfSeason | undefined {
    return memberAt(this[NODE], periodOf(memberUnit(this[NODE]), this[NODE].first));
  }

  /** The last member; `undefined` if the end is open or unknown. */
  get max(): EdtfDate | EdtfSeason | undefined {
    return memberAt(this[NODE], periodOf(memberUnit(this[NODE]), this[NODE].last));
  }

  /** Whether a date is a member: of the interval's precision, and between its ends. */
  has(value: EdtfLike): boolean {
    const node = nodeOf(value);
    const unit = memberUnit(this[NODE]);
    if (
      (node.kind !== 'date' && node.kind !== 'season') ||
      unitOf(node).precision !== unit.precision
    )
      return false;
    const [first, last] = knownRunOf(this[NODE]).map((day) => periodOf(unit, day));
    const period = periodOf(unit, node.first);
    return period === periodOf(unit, node.last) && first <= period && period <= last;
  }

  [Symbol.iterator](): Iterator<EdtfDate | EdtfSeason> {
    return this.step(1)[Symbol.iterator]();
  }

  /** Every `by`th member from the start, lazily. */
  step(by: number): Iterable<EdtfDate | EdtfSeason> {
    const [first, last] = periodsOf(this[NODE]);
    return walk(this[NODE], first, wholeStep(positive(by)), last - first);
  }

  /** The members from last to first, lazily. */
  reversed(): Iterable<EdtfDate | EdtfSeason> {
    const [first, last] = periodsOf(this[NODE]);
    return walk(this[NODE], last, -1, last - first);
  }

  /** The first `count` members. */
  first(count = 1): (EdtfDate | EdtfSeason)[] {
    return take(this, count);
  }

  /** The last `count` members, in ascending order. */
  last(count = 1): (EdtfDate | EdtfSeason)[] {
    return take(this.reversed(), count).reverse();
  }

  /** All the members. Refused past 10,000,000. */
  toArray(): (EdtfDate | EdtfSeason)[] {
    expectCount(this.size);
    return [...this];
  }
}

unlistGetters(EdtfInterval.prototype, ['size', 'min', 'max'], NODE);
