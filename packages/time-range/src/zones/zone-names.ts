import { refuse } from '@spanwise/range-core/internal/checks';
import { FixedOffsetZone, Info, type Zone } from 'luxon';

/** What a zone looks like, for messages. */
export const A_ZONE = 'a zone such as Europe/Paris, UTC or +05:30';

/**
 * Abbreviations that `Intl` keeps from Java, where they stand for another zone than the one that
 * people mean by them: what `Intl` reads, and what is likely meant.
 */
const MISLEADING = new Map([
  ['ACT', ['Australia/Darwin', 'Australia/Canberra or America/Rio_Branco']],
  ['ART', ['Africa/Cairo', 'America/Argentina/Buenos_Aires']],
  ['AST', ['America/Anchorage', 'America/Halifax or Asia/Riyadh']],
  ['BST', ['Asia/Dhaka', 'Europe/London']],
  ['ECT', ['Europe/Paris', 'America/Guayaquil']],
  ['MIT', ['Pacific/Apia', 'Pacific/Marquesas']],
  ['NST', ['Pacific/Auckland', 'America/St_Johns']],
  ['SST', ['Pacific/Guadalcanal', 'Pacific/Pago_Pago or Asia/Singapore']],
]);

const OFFSET = /^(?:UTC)?([+-])(\d\d?)(?::?(\d\d))?$/i;

function zoneAtOffset(name: string): Zone | undefined {
  const match = OFFSET.exec(name);
  if (!match) return undefined;
  const hours = Number(match[2]);
  const minutes = Number(match[3] ?? 0);
  if (hours > 23 || minutes > 59) refuse('UNKNOWN_ZONE', 'an offset up to 23:59', name);
  const ahead = hours * 60 + minutes;
  return FixedOffsetZone.instance(match[1] === '-' ? -ahead : ahead);
}

/** The zone that a name or an offset stands for, which must be real and mean what it says. */
export function checkedZone(given: string | Zone): Zone {
  const isName = typeof given === 'string';
  const zone = isName ? (zoneAtOffset(given) ?? Info.normalizeZone(given)) : given;
  const name = isName ? given : given.name;
  const misleading = zone.type === 'iana' && MISLEADING.get(name.toUpperCase());
  if (misleading) {
    const [read, meant] = misleading;
    refuse('UNKNOWN_ZONE', `a full name such as ${meant}, since ${name} stands for ${read}`, name);
  }
  // Luxon takes any number of hours for a fixed offset.
  const isReal = zone.isValid && !(zone.isUniversal && Math.abs(zone.offset(0)) >= 24 * 60);
  return isReal ? zone : refuse('UNKNOWN_ZONE', A_ZONE, name);
}
