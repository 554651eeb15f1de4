import { quote } from '@spanwise/range-core/internal/checks';
import type { Column } from '../table/column.js';
import { listed, type Table } from '../table/table.js';
import { flagText } from './choose.js';

const ZONE_HEADER = /\b(?:time ?zone|tz|tzid|(?:utc|gmt) offset)\b/;
const OFFSET = /^[+-]\d\d?(?::?\d\d)?$/;
const ZONE_NAME = /^(?:Africa|America|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US)\/\w/;
const UNIVERSAL = /^(?:(?:Etc\/)?(?:UTC|GMT)|Z|[+-]?0+(?::00)?)$/i;
const OWN_ZONE = /:\d\d(?:\.\d+)? ?(?:[ap]m )?(?:z$|[a-z]{2,3}[tc]\b|[+-]\d)/i;

/** Whether the headers of a time say that it is in UTC, as `start_utc` does and `UTC+1` does not. */
export function saysUtc(columns: readonly Column[]): boolean {
  return columns.some(({ keywords }) => /\b(?:utc|gmt)$|^(?:utc|gmt) (?!offset)\D/.test(keywords));
}

function isZones(column: Column): boolean {
  if (ZONE_HEADER.test(column.keywords)) return column.values.length > 0;
  const isZone = (value: string): boolean => ZONE_NAME.test(value) || /^[+-]\d\d:\d\d$/.test(value);
  return /\b(?:zone|offset)\b/.test(column.keywords) && column.mostly(isZone);
}

/** Notes a column of zones that the times are not read in. `named` has the columns of each flag. */
export function noteUnusedZone(table: Table, named: Record<string, readonly Column[]>): void {
  const used = Object.values(named).flat();
  const lacksZone = (column: Column): boolean =>
    column.holds('time', 'clock') && !column.mostly((value) => OWN_ZONE.test(value));
  const column = table.columns.find(isZones);
  if (!column || used.includes(column) || !used.some(lacksZone) || saysUtc(used)) return;
  const { name } = table.conventions.zone;
  const zones = [...new Set(column.values)];
  if (zones.every((zone) => zone === name || (name === 'UTC' && UNIVERSAL.test(zone)))) return;

  let advice = 'give the rows of each zone a run of their own, with --zone';
  if (zones.every((zone) => OFFSET.test(zone))) {
    const flags = Object.entries(named).map(([flag, columns]) =>
      flagText(flag, [...columns, column]),
    );
    advice = `to join them, use ${flags.join(' ')}`;
  } else if (zones.length === 1) {
    advice = ZONE_NAME.test(zones[0])
      ? `use --zone ${zones[0]}`
      : `--zone takes the IANA name of ${quote(zones[0])}`;
  }
  table.note(
    `the zones in ${listed([column])} are not used, so times are read in ${name}; ${advice}`,
  );
}
