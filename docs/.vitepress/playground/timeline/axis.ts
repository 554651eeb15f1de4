import { ticks } from 'd3-array';
import { utcTicks } from 'd3-time';
import { DateTime } from 'luxon';
import type { Tick } from '../messages.js';
import type { Point } from './points.js';

export interface Axis {
  readonly caption: string;
  readonly ticks: Tick[];
  /** The place of a point, as a fraction of the width. */
  readonly placeOf: (point: Point) => number;
}

const TICKS = 5;
/** How much to show on each side when all the points are the same. */
const LONE_MARGIN = { number: 1, clock: 3_600_000, date: 2 * 86_400_000 };

const utc = (at: number): DateTime => DateTime.fromMillis(at, { zone: 'UTC', locale: 'en' });

/** A tick names the largest unit that begins at it. */
function dateLabel(time: DateTime): string {
  const begins = (unit: 'year' | 'month' | 'day'): boolean => +time.startOf(unit) === +time;
  if (begins('year')) return time.toFormat('y');
  if (begins('month')) return time.toFormat('LLL');
  return begins('day') ? time.toFormat('d LLL') : clockLabel(time);
}

function clockLabel(time: DateTime): string {
  if (time.millisecond) return time.toFormat('ss.SSS');
  return time.toFormat(time.second ? 'HH:mm:ss' : 'HH:mm');
}

/** An axis that holds these points, which are of one kind. Times are shown in the first zone found. */
export function axisFor(points: readonly Point[], hasUnboundedEnd: boolean): Axis {
  const kind = points[0].axis;
  const zone = points.find((point) => point.zone)?.zone ?? 'UTC';
  const fromLocal = (at: number): number => +utc(at).setZone(zone, { keepLocalTime: true });
  const toLocal = (at: number): DateTime =>
    utc(at).setZone(zone).setZone('UTC', { keepLocalTime: true });
  const valueOf = ({ at, isLocal }: Point): number => (isLocal ? fromLocal(at) : at);

  const values = points.map(valueOf).sort((a, b) => a - b);
  const [least, most] = [values[0], values[values.length - 1]];
  const margin = (most - least) * (hasUnboundedEnd ? 0.15 : 0.04) || LONE_MARGIN[kind];
  const [from, to] = [least - margin, most + margin];
  const fraction = (value: number): number => (value - from) / (to - from) || 0;
  const placeOf = (point: Point): number => fraction(valueOf(point));

  if (kind === 'number') {
    const marks = ticks(from, to, TICKS).map((at) => ({ at: fraction(at), label: String(at) }));
    return { caption: '', ticks: marks, placeOf };
  }
  const marks = utcTicks(toLocal(from).toJSDate(), toLocal(to).toJSDate(), TICKS).map((date) => ({
    at: fraction(fromLocal(+date)),
    label: (kind === 'date' ? dateLabel : clockLabel)(utc(+date)),
  }));
  if (kind === 'clock') return { caption: '', ticks: marks, placeOf };
  const days = new Set([least, most].map((at) => toLocal(at).toFormat('d LLL y')));
  const where = points.every(({ isLocal }) => isLocal) ? '' : `, ${zone}`;
  return { caption: [...days].join(' to ') + where, ticks: marks, placeOf };
}
