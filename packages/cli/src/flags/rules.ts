import type { ShiftRule } from '@spanwise/business-days';
import { isRecord } from '@spanwise/range-core/internal/checks';
import { bytesOf } from '../input/sources/bytes.js';
import { textOf } from '../input/sources/text.js';
import { InputError } from '../run/errors.js';
import { tell, type Io } from '../run/io.js';
import { daysOffOf, type DaysOff, type HolidayFlags } from './holidays.js';

/** What a rules file says. */
export interface Rules {
  readonly zone?: string;
  readonly rules: ShiftRule[];
  readonly daysOff: DaysOff;
}

async function jsonOf(source: string, io: Io): Promise<unknown> {
  const isInline = /^\s*[[{]/.test(source);
  const note = (message: string): void => tell(io, message);
  let text = isInline ? source : '';
  if (!isInline)
    for await (const chunk of textOf(bytesOf(source, io), undefined, note)) text += chunk;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`the rules are not JSON: ${(error as Error).message}`);
  }
}

/** Reads the rules of `shifts`, from a file or from JSON given in its place. Flags win over it. */
export async function readRules(source: string, flags: HolidayFlags, io: Io): Promise<Rules> {
  const json = await jsonOf(source, io);
  const { zone, market, country, state, types, holidays, rules, ...unknown } = isRecord(json)
    ? json
    : ({ rules: json } as Record<string, unknown>);
  const areLists = [rules, holidays ?? [], types ?? []].every((list) => Array.isArray(list));
  if (!areLists || Object.keys(unknown).length) {
    throw new InputError(
      'the rules need a list "rules", and may have only "zone", "market", "country", "state" and the lists "holidays" and "types"',
    );
  }
  const place = flags.country === undefined ? { country, state: flags.state ?? state } : flags;
  const markets = flags.market ?? (market === undefined ? undefined : [market].flat());
  const lists = {
    market: markets,
    holidays: flags.holidays ?? holidays,
    types: flags.types ?? types,
  };
  const daysOff = await daysOffOf({ ...place, ...lists } as HolidayFlags, io);
  const days = daysOff.holidays;
  const withHolidays = (rule: unknown): unknown => {
    if (!isRecord(rule) || rule.days !== 'holidays') return rule;
    if (!days)
      throw new InputError(
        'a rule is for "holidays", but neither a country nor holidays nor a market are given',
      );
    return { ...rule, days };
  };
  // The library checks the zone and each rule.
  return { zone, rules: (rules as unknown[]).map(withHolidays), daysOff } as Rules;
}
