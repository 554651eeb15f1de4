import { zoneNamed, zoneOf, type Zone } from '../model/zone.js';
import { textOf, type Cell } from '../open/cells.js';
import { valueIn } from '../plan/conventions.js';
import { pointsOf, type Plan, type Point } from '../plan/plan.js';
import { hasTimes } from '../plan/points.js';
import { InputError, RowError } from '../run/errors.js';
import { DAY_MS, pad } from '../text/calendar.js';
import { remembering } from '../text/remembering.js';
import { quote } from '../text/wording.js';
import type { Written } from '../text/written.js';
import { clockMillis, clockOffset, clockSpellings } from '../values/clocks.js';
import { FORMATS, type ValueReader } from '../values/formats.js';
import type { Row } from '../values/row.js';
import type { Reading, Zones } from './reading.js';

/** `-300` may be minutes, so it is no offset. */
const OFFSET = /^(?:UTC|GMT|Z|(?:UTC|GMT)?[+-](?:\d\d?(?::\d\d)?|\d{4}))$/i;

/** The zones for a plan. */
export async function zonesFor({ flags, shape }: Plan, own: Zone): Promise<Zones> {
  const { fileZone, repeatedHour } = flags;
  const names = pointsOf(shape).flatMap(({ zone }) =>
    typeof zone === 'object' ? zone.values : (zone ?? []),
  );
  // Names such as `Pacific Standard Time` are those of calendar programs, which that library knows.
  const ical = names.some((name) => / |:\/\//.test(name))
    ? await import('@spanwise/ical')
    : undefined;
  function named(name: string): Zone | null {
    const given = /^\d\d?$/.test(name) ? `+${name}` : name;
    const zone = OFFSET.test(given) ? given : (ical?.ianaZoneOf(given) ?? given);
    const isName = OFFSET.test(zone) || zone.includes('/');
    return (isName && zoneNamed({ zone, repeatedHour })) || null;
  }
  const file = fileZone === undefined ? undefined : await zoneOf({ zone: fileZone, repeatedHour });
  return { own, file, named: remembering(named) };
}

/** Reads a start, an end or the time of each row. */
export class PointReader {
  readonly point: Point;
  /** The zone of the value that was last read. */
  zone: Zone;
  readonly #zones: Zones;
  readonly #usual: Zone;
  readonly #readValue: ValueReader;
  readonly #clocks: ReturnType<typeof clockSpellings>;
  readonly #areClockParts: boolean;
  readonly #areDays: boolean;

  constructor(point: Point, { conventions, zones, flags }: Reading) {
    const stated = (typeof point.zone === 'string' && zones.named(point.zone)) || zones.file;
    if (typeof point.zone === 'string' && !stated)
      throw new InputError(`${quote(point.zone)} is no zone that is known; --file-zone names it`);
    this.point = point;
    this.#areDays = point.areMidnights && flags.inclusive === true;
    this.zone = this.#usual = hasTimes(point) ? (stated ?? zones.own) : zones.own;
    this.#zones = zones;
    this.#readValue = FORMATS[point.format].reader(conventions, this.zone);
    this.#clocks = clockSpellings(point.bareClocks);
    this.#areClockParts =
      point.clocks.length > 1 &&
      point.clocks.slice(0, 2).every(({ values }) => /^\d\d?(?:\.0)?$/.test(values[0]));
  }

  /** `undefined` if the row has nothing there. */
  read(row: Row): Written | undefined {
    const { point } = this;
    let cell = valueIn(row, point);
    if (cell === '' && point.allDay) cell = row.cell(point.allDay);
    let written = cell === '' ? undefined : this.#valueOf(cell);
    if (point.clocks.length) written = this.#withClock(row, written);
    if (this.#areDays && written?.kind === 'time') written = this.#asDay(written);
    if (written === undefined || written.offset !== undefined) return written;
    if (typeof point.zone === 'object') written = this.#inZoneOf(row.text([point.zone]), written);
    // A day of another zone is no whole day of this one.
    const isForeignDay = written.kind === 'day' && this.zone.name !== this.#zones.own.name;
    return isForeignDay
      ? { ...written, kind: 'time', offset: written.value - this.zone.place(written) }
      : written;
  }

  /** A midnight as its day. Days alone may have times among them, but midnights then are times too. */
  #asDay(time: Written): Written {
    if (time.value % DAY_MS === 0) return { ...time, kind: 'day', offset: undefined };
    if (!this.point.value[0].values.some((value) => value.includes(':'))) return time;
    throw new InputError(
      '--inclusive took the midnights of the first rows for days, but this row has a time of day',
    );
  }

  #valueOf(cell: Cell): Written {
    const written = this.#readValue(cell);
    if (written) return written;
    throw new RowError(`${quote(textOf(cell))} is not ${FORMATS[this.point.format].expected}`);
  }

  #clockText(row: Row): string {
    const { clocks } = this.point;
    if (!this.#areClockParts) return row.text(clocks);
    const texts = clocks.map((column) => row.text([column]).replace(/\.0$/, ''));
    const parts = texts.map((text, i) =>
      /^\d\d?$/.test(text) ? `:${pad(+text)}` : `${i ? ' ' : ':'}${text}`,
    );
    return texts.some(Boolean) ? parts.join('').slice(1).trim() : '';
  }

  #withClock(row: Row, day: Written | undefined): Written | undefined {
    const text = this.#clockText(row);
    const clock = this.#clocks.lookUp(text);
    if (!clock && /^[-–—]*$/.test(text)) return day;
    row.column = day ? this.point.clocks[0] : this.point.value[0];
    if (!day) throw new RowError(`the time ${quote(text)} has no date`);
    if (day.kind === 'time' && day.value % DAY_MS)
      throw new RowError('the date has a time of its own');
    const millis = clock ? clockMillis(clock) : -1;
    if (!clock || millis < 0)
      throw new RowError(`${quote(text)} is not a time of day such as 8:30 or 0830`);
    const value = day.value + millis;
    return { kind: 'time', value, offset: clockOffset(clock, value, this.#usual), unit: undefined };
  }

  #inZoneOf(name: string, written: Written): Written {
    const named = name ? this.#zones.named(name) : this.#usual;
    this.zone = named ?? this.#usual;
    if (named) return written;
    try {
      return {
        ...written,
        kind: 'time',
        offset: this.zone.offsetNamed(name.toLowerCase(), written.value),
      };
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      if (this.#zones.file) return written;
      throw new RowError(
        `${quote(name)} is no zone that is known; --file-zone names the zone of such rows`,
      );
    }
  }
}
