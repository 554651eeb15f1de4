import type { WrittenTime } from '@spanwise/range-core/internal/calendar';
import { writePostgresRange } from '@spanwise/range-core/internal/formats';
import type { Bounds } from '@spanwise/range-core/internal/model';

function inUtc(time: WrittenTime): WrittenTime {
  return time.offset ? { ...time, wall: time.wall - time.offset, offset: 0 } : time;
}

/** A range as PostgreSQL prints it in the time zone UTC. */
export function writePostgres(bounds: Bounds): string {
  return writePostgresRange(bounds, inUtc);
}
