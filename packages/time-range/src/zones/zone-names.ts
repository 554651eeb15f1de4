import { zoneNamed, type ZoneRules } from '@spanwise/range-core/internal/calendar';
import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';

/** What a zone looks like, for messages. */
export const A_ZONE = 'a zone such as Europe/Paris, UTC or +05:30';

/**
 * Abbreviations that `Intl` keeps from Java, where they stand for another zone than the one that
 * people mean by them, such as Dhaka for BST. Each has the zones that are likely meant.
 */
const MISLEADING = new Map([
  ['ACT', 'Australia/Canberra or America/Rio_Branco'],
  ['ART', 'America/Argentina/Buenos_Aires'],
  ['AST', 'America/Halifax or Asia/Riyadh'],
  ['BST', 'Europe/London'],
  ['ECT', 'America/Guayaquil'],
  ['MIT', 'Pacific/Marquesas'],
  ['NST', 'America/St_Johns'],
  ['SST', 'Pacific/Pago_Pago or Asia/Singapore'],
]);

const OFFSET = /^(?:UTC)?([+-])(\d\d?)(?::?(\d\d))?$/i;

/** The minutes ahead of UTC that a name such as `+05:30` or `UTC-8` stands for, if it is one. */
export function offsetNamed(name: string): number | undefined {
  const match = OFFSET.exec(name);
  if (!match) return undefined;
  const hours = Number(match[2]);
  const minutes = Number(match[3] ?? 0);
  if (hours > 23 || minutes > 59) refuse('UNKNOWN_ZONE', 'an offset up to 23:59', name);
  const ahead = hours * 60 + minutes;
  return match[1] === '-' ? -ahead : ahead;
}

/** Refuses an abbreviation that `Intl` would take for another zone than the one that is meant. */
export function expectClearName(name: string): void {
  const meant = MISLEADING.get(name.toUpperCase());
  if (meant) refuse('UNKNOWN_ZONE', `a full name such as ${meant}`, name);
}

/** The rules of the zone that a name or an offset stands for, found without Luxon. */
export function rulesOfZone(name: unknown): ZoneRules {
  expectArgument(typeof name === 'string', A_ZONE, name);
  const offset = offsetNamed(name);
  if (offset !== undefined) return { name, isUniversal: true, offset: () => offset };
  expectClearName(name);
  const isSystem = /^(local|system)$/i.test(name);
  const zone = zoneNamed(isSystem ? Intl.DateTimeFormat().resolvedOptions().timeZone : name);
  return zone ?? refuse('UNKNOWN_ZONE', A_ZONE, name);
}
