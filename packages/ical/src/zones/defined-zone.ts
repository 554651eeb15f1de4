import { DAY_MS } from '@spanwise/range-core/internal/calendar';
import { isSameData, keepHidden } from '@spanwise/time-range/internal';
import { FixedOffsetZone, Zone, type ZoneOffsetFormat } from 'luxon';
import { Budget } from '../limits.js';
import { onsetsOf, type Observance } from './observances.js';

interface Change {
  readonly at: number;
  readonly offset: number;
}

// Changes are worked out for one such stretch at a time, so a zone from the year 1601 costs no more.
const STRETCH = 4 * 365 * DAY_MS;

/** The changes in a stretch, after the one that holds as it begins. */
function changesIn(observances: readonly Observance[], from: number): Change[] {
  const budget = new Budget();
  const changes = [{ at: -Infinity, offset: observances[0].before }];
  for (const observance of observances) {
    for (const at of onsetsOf(observance, from, from + STRETCH, budget))
      changes.push({ at, offset: observance.after });
  }
  changes.sort((a, b) => a.at - b.at);
  return changes.slice(changes.findLastIndex(({ at }) => at < from));
}

/** The zone that a `VTIMEZONE` describes, as a Luxon zone. */
export class DefinedZone extends Zone<true> {
  private readonly id: string;
  private readonly observances: readonly Observance[];
  /** The changes that were worked out, by where their stretch begins. */
  declare private readonly known: () => Map<number, Change[]>;

  constructor(id: string, observances: readonly Observance[]) {
    super();
    this.id = id;
    this.observances = observances;
    keepHidden(this, 'known', new Map());
  }

  override get type(): string {
    return 'vtimezone';
  }

  override get name(): string {
    return this.id;
  }

  override get isUniversal(): boolean {
    return false;
  }

  override get isValid(): true {
    return true;
  }

  override offset(instant: number): number {
    const from = Math.floor(instant / STRETCH) * STRETCH;
    const changes = this.known().get(from) ?? changesIn(this.observances, from);
    this.known().set(from, changes);
    return (changes.findLast(({ at }) => at <= instant) as Change).offset / 60_000;
  }

  override offsetName(instant: number): string {
    return FixedOffsetZone.instance(this.offset(instant)).name;
  }

  override formatOffset(instant: number, format: ZoneOffsetFormat): string {
    return FixedOffsetZone.instance(this.offset(instant)).formatOffset(instant, format);
  }

  override equals(other: Zone): boolean {
    if (other === this) return true;
    if (other.type !== this.type || other.name !== this.name) return false;
    return isSameData((other as DefinedZone).observances, this.observances);
  }
}
