/** Rules for a zone that the file names, and that may or may not be that of its times. */
import { lastOf, mostly } from '../plan/column.js';
import { pointsOf, type Point } from '../plan/plan.js';
import { hasTimes } from '../plan/points.js';
import { listed } from '../plan/sample.js';
import { isZones } from '../plan/zones.js';
import { quote, shellWord } from '../text/wording.js';
import type { LayoutRule } from './case.js';

const OWN_ZONE = /:\d\d(?:\.\d+)? ?(?:[ap]m )?(?:z$|[a-z]{2,3}[tc]\b|[+-]\d)/i;
/** The zone that people mostly mean by an abbreviation in a header, in summer and in winter alike. */
const LIKELY_ZONES = Object.entries({
  'America/New_York': /^E[SD]?T$/,
  'America/Chicago': /^C[SD]?T$/,
  'America/Denver': /^M[SD]?T$/,
  'America/Los_Angeles': /^P[SD]?T$/,
  'Europe/London': /^BST$/,
  'Europe/Berlin': /^(?:CES?T|MES?Z)$/,
  'Europe/Athens': /^EES?T$/,
  'Asia/Kolkata': /^IST$/,
  'Asia/Singapore': /^SGT$/,
  'Asia/Tokyo': /^JST$/,
  'Australia/Sydney': /^AE[SD]?T$/,
});

function lacksZone(point: Point): boolean {
  const last = lastOf(point.columns);
  return hasTimes(point) && !point.zone && last.shape !== 'number' && !mostly(last, OWN_ZONE);
}

/** A header such as `Start (CET)`, where no flag names a zone. */
export const abbreviatedZone: LayoutRule = ({ plan, flags }) => {
  if (flags.zone ?? flags.fileZone) return undefined;
  for (const column of pointsOf(plan.shape)
    .filter(lacksZone)
    .flatMap(({ columns }) => columns)) {
    const word = /(?<=[ (_])[A-Z]+(?=\)?$)/.exec(column.name)?.[0] ?? '';
    const [zone] = LIKELY_ZONES.find(([, letters]) => letters.test(word)) ?? [];
    // In German, `IST` is what really happened.
    if (!zone || (word === 'IST' && /beginn|ende|von|bis|zeit/.test(column.keywords))) continue;
    const readings = [{ purpose: `if that is the time of ${zone}`, flags: `--file-zone ${zone}` }];
    return {
      evidence: `${listed([column])} names a zone`,
      readings,
      asIs: 'if the times are in UTC',
    };
  }
  return undefined;
};

/** A column of zones that is about something else, such as `customer_timezone`, may be that of the times too. */
export const unusedZone: LayoutRule = ({ plan, flags, unused }) => {
  const column = unused.find(isZones);
  if (!column || flags.fileZone || !pointsOf(plan.shape).some(lacksZone)) return undefined;
  const zone = flags.zone ?? 'UTC';
  const zones = [...new Set(column.values)];
  if (zones.every((each) => each === zone)) return undefined;
  const isOne = zones.length === 1 && /^\w+\/[\w/]+$|^(?:UTC|GMT)?[+-]\d\d:\d\d$/.test(zones[0]);
  const readings = isOne
    ? [{ purpose: 'if the times are in that zone', flags: `--file-zone ${shellWord(zones[0])}` }]
    : [];
  const evidence = `the zones in ${listed([column])}, such as ${quote(zones[0])}, are not used, as they would be under the header "timezone"`;
  return { evidence, readings, asIs: `if they are in ${zone}` };
};
