import { formatDuration } from '@spanwise/duration-parse';
import { splitByBucket, type BucketSize } from '@spanwise/time-range';
import { ticks } from 'd3-array';
import type { Pair } from '../../model/axis.js';
import { civilOf, DAY_MS, dayNumber, formatDay, HOUR, modulo } from '../../text/calendar.js';
import { clockText, dateText } from '../../text/times.js';
import { plainAmount } from '../../text/wording.js';
import { isDated } from '../../text/written.js';
import type { Scale } from './picture.js';

/** A mark on the axis, in a row that is some characters wide. */
export interface Tick {
  readonly at: number;
  readonly text: string;
}

/** A tick whose label has been given a place: `left` counts characters from the axis's start. */
export interface PlacedTick extends Tick {
  readonly left: number;
}

const MINUTE = 60_000;
const YEAR = 365.2425 * DAY_MS;
const LAST_DATE = 100_000_000 * DAY_MS;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** The characters between two labels. */
const SPACING = 2;
const SHORT_STEPS = [
  ...[1, 5, 20, 100, 500, 1000, 5000, 15_000, 30_000],
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
];
const CALENDAR_STEPS: [length: number, every: BucketSize][] = [
  ...SHORT_STEPS.map((step): [number, BucketSize] => [step, { milliseconds: step }]),
  ...[1, 2, 7, 14].map((days): [number, BucketSize] => [days * DAY_MS, { days }]),
  ...[1, 2, 3, 6].map((months): [number, BucketSize] => [(months * YEAR) / 12, { months }]),
];
/** A first of January that is a Monday, so that every step starts on a round day. */
const ANCHOR = '2001-01-01';

const shortClock = (millis: number): string => clockText(millis).replace(/(?<=:\d\d):00$/, '');

/** A place in full. */
function placeText(scale: Scale, at: number): string {
  if (scale.kind === 'day') return formatDay(Math.round(scale.zone.wallTimeAt(at) / DAY_MS));
  if (scale.kind === 'time') {
    const wall = scale.zone.wallTimeAt(Math.round(at));
    return `${dateText(Math.floor(wall / DAY_MS))} ${shortClock(modulo(wall, DAY_MS))}`;
  }
  if (scale.kind === 'clock') return shortClock(at);
  return scale.kind === 'duration' ? formatDuration(at, { style: 'narrow' }) : plainAmount(at);
}

/** A stretch in full. Days are given from the first to the last. */
export function stretchText(scale: Scale, begin: number, end: number): string {
  const first = placeText(scale, begin);
  const last = placeText(scale, scale.kind === 'day' ? Math.max(end - DAY_MS, begin) : end);
  return first === last ? first : `${first} to ${last}`;
}

/** Lists of round numbers between two, from about `most` of them down. */
function* roundNumbers([from, to]: Pair, most: number): Generator<number[]> {
  for (let count = most; count >= 1; count--) yield ticks(from, to, count);
}

function* timeSteps([from, to]: Pair, most: number): Generator<number[]> {
  for (const step of SHORT_STEPS.filter((each) => (to - from) / each <= most)) {
    const first = Math.ceil(from / step);
    yield Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
  }
  for (const days of roundNumbers([from / DAY_MS, to / DAY_MS], most))
    yield days.filter(Number.isInteger).map((day) => day * DAY_MS);
}

function calendarLabel(wall: number, step: number): string {
  const day = formatDay(Math.floor(wall / DAY_MS));
  const time = modulo(wall, DAY_MS);
  if (step < DAY_MS && time) return shortClock(time);
  if (step >= 28 * DAY_MS) return day.slice(0, -3);
  return `${MONTHS[Number(day.slice(-5, -3)) - 1]} ${Number(day.slice(-2))}`;
}

function* calendarTicks(
  { kind, zone }: Scale,
  extent: Pair,
  most: number,
): Generator<Tick[], void> {
  const [from, to] = extent;
  const isInside = ({ at }: Tick): boolean => at >= from && at <= to;
  // EDTF has years far past those of a Date.
  const hasBuckets = Math.max(-from, to) < LAST_DATE - YEAR;
  for (const [step, every] of hasBuckets ? CALENDAR_STEPS : []) {
    if ((kind === 'day' && step < DAY_MS) || (to - from) / step > most) continue;
    const around = [Math.floor(from) - 1, Math.ceil(to) + 1] as const;
    const pieces = splitByBucket(around, { every, zone: zone.name, anchor: ANCHOR });
    const begins = pieces.map(({ begin }) => Number(begin));
    yield begins
      .map((at) => ({ at, text: calendarLabel(zone.wallTimeAt(at), step) }))
      .filter(isInside);
  }
  const yearOf = (at: number): number => civilOf(Math.floor(zone.wallTimeAt(at) / DAY_MS))[0];
  for (const years of roundNumbers([yearOf(from), yearOf(to) + 1], most)) {
    const tickOf = (year: number): Tick => {
      const wall = dayNumber(year, 1, 1) * DAY_MS;
      return { at: wall - (zone.wallTimeAt(wall) - wall), text: String(year) };
    };
    yield years.filter(Number.isInteger).map(tickOf).filter(isInside);
  }
}

/** Lists of ticks at round places, from the finest to the coarsest. */
function* candidatesOf(scale: Scale, extent: Pair, most: number): Generator<Tick[], void> {
  if (isDated(scale.kind)) return yield* calendarTicks(scale, extent, most);
  const lists =
    (scale.kind ?? 'number') === 'number' ? roundNumbers(extent, most) : timeSteps(extent, most);
  for (const places of lists) yield places.map((at) => ({ at, text: placeText(scale, at) }));
}

/** The finest round ticks whose labels fit side by side under an axis `room` characters wide. */
export function ticksOf(scale: Scale, extent: Pair, room: number): PlacedTick[] {
  const [from, to] = extent;
  const placed = (tick: Tick): PlacedTick => {
    const middle = ((tick.at - from) / (to - from)) * room;
    const left = Math.min(Math.max(middle - tick.text.length / 2, 0), room - tick.text.length);
    return { ...tick, left };
  };
  for (const candidate of candidatesOf(scale, extent, Math.min(Math.floor(room / 6), 16))) {
    const list = candidate.map(placed);
    const fits = list.every(
      ({ left }, i) => left >= (i ? list[i - 1].left + list[i - 1].text.length + SPACING : 0),
    );
    if (fits) return list;
  }
  return [];
}
