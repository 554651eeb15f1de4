import type { Pair } from '../../model/axis.js';
import { UTC, type Zone } from '../../model/zone.js';
import { DAY_MS, numberOfDay } from '../../text/calendar.js';
import type { Kind } from '../../text/written.js';

/** A span of a result. */
export interface Bar {
  /** Its value of `--by`, or else the name of its lane. */
  readonly group: string;
  readonly label?: string;
  readonly begin: number;
  readonly end: number;
  /** Whether it is an instant, which is drawn as a mark though it covers nothing. */
  readonly isInstant?: boolean;
}

/** A span with a height. */
export interface AmountBar extends Bar {
  readonly amount: number;
}

/** What the places along a picture are: numbers if it has no kind, or else milliseconds. An `Axis` is one. */
export interface Scale {
  readonly kind: Kind | 'duration' | undefined;
  readonly zone: Zone;
}

/** One amount along the axis. */
export interface Chart {
  readonly name: string;
  /** What follows a number on its scale, such as `%`. */
  readonly unit?: string;
  readonly bars: Iterable<AmountBar>;
}

interface PictureBase {
  /** What the picture shows, in a few words. */
  readonly title: string;
  readonly axis: Scale;
  /** What the axis spans. Where this is infinite or left out, it ends with the bars. */
  readonly window?: Pair;
}

/** Spans in lanes. Those of one group and label do not overlap. */
export interface SpanPicture extends PictureBase {
  readonly bars: Iterable<Bar>;
  /** Groups that have a lane even if they have no bar. */
  readonly groups?: readonly string[];
  /** The labels, in the order of the legend. */
  readonly labels?: readonly string[];
}

/** Amounts as upright bars: a panel for each chart and group. */
export interface AmountPicture extends PictureBase {
  readonly charts: readonly Chart[];
}

/** What a result looks like, for the terminal and for SVG alike. */
export type Picture = SpanPicture | AmountPicture;

/** A run of days to draw. An end that is no day is left open. */
export interface DayRun {
  readonly group?: string;
  readonly first: unknown;
  readonly last: unknown;
}

/** Runs of days as a picture. */
export function dayPicture(title: string, runs: readonly DayRun[]): SpanPicture {
  const bars = runs.map(({ group = '', first, last }) => ({
    group,
    begin: typeof first === 'string' ? numberOfDay(first) * DAY_MS : -Infinity,
    end: typeof last === 'string' ? (numberOfDay(last) + 1) * DAY_MS : Infinity,
  }));
  return { title, axis: { kind: 'day', zone: UTC }, bars };
}
