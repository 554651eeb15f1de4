import { type AsJSON, reals } from '@spanwise/range-core';
import { modulo } from '@spanwise/range-core/internal/calendar';
import { attempt, expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import { expectJSON, INSPECT, openJSON } from '@spanwise/range-core/internal/formats';
import { keyOf, type KeyedDomain } from '@spanwise/range-core/internal/model';
import { EQUALS } from '@spanwise/range-core/internal/ranges';
import { RangeExtd } from './range-extd-class.js';

/** Options of `CyclicRange`. */
export interface CyclicRangeOptions {
  /** The length of the cycle: 24 for hours, 360 for degrees. */
  readonly period: number;
}

/** What `CyclicRange.toJSON` gives. */
export interface CyclicRangeJSON {
  readonly type: 'CyclicRange';
  readonly version: 1;
  readonly begin: number;
  readonly end: number;
  readonly period: number;
}

const numberOf = (value: unknown): number => keyOf(reals as KeyedDomain, value) as number;

/** An immutable half-open range of numbers on a cycle, such as the hours from 22 to 6. */
export class CyclicRange {
  /** The begin, from 0 up to but not `period`. It is included. */
  readonly begin: number;
  /** The end, from 0 to `period`. It is excluded, and lies below `begin` if the range wraps. */
  readonly end: number;
  /** The length of the cycle. */
  readonly period: number;

  /** Equal ends make the empty range, and ends a whole period apart make the full cycle. */
  constructor(begin: number, end: number, options: CyclicRangeOptions) {
    const period = options?.period;
    expectArgument(
      Number.isFinite(period) && period > 0,
      { option: 'period', words: (set) => `${set()} above 0` },
      period,
    );
    const length = numberOf(end) - numberOf(begin);
    if (Math.abs(length) > period)
      refuse('OUT_OF_RANGE', `ends at most ${period} apart`, [begin, end]);
    this.period = period;
    this.begin = length === period ? 0 : placeOn(period, begin);
    this.end =
      length === period || (end === period && this.begin > 0) ? period : placeOn(period, end);
    Object.freeze(this);
  }

  /** Reads what `toJSON` gave. */
  static fromJSON(json: unknown): CyclicRange {
    const { begin, end, period } = openJSON(json, 'CyclicRange') as unknown as CyclicRangeJSON;
    const range = attempt(() => new CyclicRange(begin, end, { period }));
    expectJSON(range, 'a begin, an end and a period', json);
    return range;
  }

  /** Whether there are no members. */
  get isEmpty(): boolean {
    return this.begin === this.end;
  }

  /** The length, round the wrap if there is one. */
  get measure(): number {
    return this.end - this.begin + (this.end < this.begin ? this.period : 0);
  }

  /** Whether the value, taken round the cycle, is a member. */
  has(value: number): boolean {
    const place = placeOn(this.period, numberOf(value));
    return this.toRanges().some((range) => range.has(place));
  }

  /** Whether there is a common member. */
  overlaps(other: CyclicRange): boolean {
    const theirs = peerOf(this, other).toRanges();
    return this.toRanges().some((range) => theirs.some((their) => range.overlaps(their)));
  }

  /** Whether there is no common member. */
  isDisjointFrom(other: CyclicRange): boolean {
    return !this.overlaps(other);
  }

  /** Whether every member of `other` is one of this range. */
  isSupersetOf(other: CyclicRange): boolean {
    return !this.complement().overlaps(other);
  }

  /** Whether every member is one of `other`. */
  isSubsetOf(other: CyclicRange): boolean {
    return peerOf(this, other).isSupersetOf(this);
  }

  /** Whether the members are the same. */
  equals(other: CyclicRange): boolean {
    return this.isSupersetOf(other) && this.isSubsetOf(other);
  }

  /** The rest of the cycle. */
  complement(): CyclicRange {
    return this.isEmpty
      ? new CyclicRange(0, this.period, this)
      : new CyclicRange(this.end, this.begin, this);
  }

  /** The members as 0 to 2 plain ranges between 0 and `period`, in ascending order. */
  toRanges(): RangeExtd<number>[] {
    const { begin, end, period } = this;
    const pairs =
      begin <= end
        ? [[begin, end]]
        : [
            [0, end],
            [begin, period],
          ];
    return pairs
      .filter(([from, to]) => from < to)
      .map(([from, to]) => new RangeExtd(from, to, { excludeEnd: true }));
  }

  /** The range as text: `[22, 6) mod 24`. */
  toString(): string {
    return `[${this.begin}, ${this.end}) mod ${this.period}`;
  }

  /** The range as data that `fromJSON` reads. */
  toJSON(): AsJSON<CyclicRangeJSON> {
    return {
      type: 'CyclicRange',
      version: 1,
      begin: this.begin,
      end: this.end,
      period: this.period,
    };
  }

  [INSPECT](): string {
    return `CyclicRange ${this.toString()}`;
  }

  [EQUALS](other: object): boolean {
    return isCyclic(other) && other.period === this.period && this.equals(other);
  }
}

function placeOn(period: number, value: number): number {
  // Just below zero, the remainder rounds up to a whole period.
  return modulo(value, period) % period;
}

function isCyclic(value: unknown): value is CyclicRange {
  return typeof (value as Partial<CyclicRange> | undefined)?.toRanges === 'function';
}

/** The argument of a method, which must be on the same cycle. */
function peerOf({ period }: CyclicRange, other: unknown): CyclicRange {
  expectArgument(isCyclic(other), 'a CyclicRange', other);
  if (other.period !== period) refuse('DOMAIN_MISMATCH', `a period of ${period}`, other.period);
  return other;
}
