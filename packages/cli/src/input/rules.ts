import type { ShiftRule } from '@spanwise/business-days';
import { isRecord } from '@spanwise/range-core/internal/checks';
import { InputError } from '../errors.js';
import { holidaysOf, type HolidayFlags } from '../holidays.js';
import { textOf } from './decode.js';

/** What a rules file says. */
export interface Rules {
  readonly zone?: string;
  readonly rules: ShiftRule[];
}

async function jsonOf(source: string): Promise<unknown> {
  const isInline = /^\s*[[{]/.test(source);
  let text = isInline ? source : '';
  if (!isInline) for await (const chunk of textOf(source, undefined)) text += chunk;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`the rules are not JSON: ${(error as Error).message}`);
  }
}

/** Reads the rules of `shifts`, from a file or from JSON given in its place. Flags win over it. */
export async function readRules(source: string, flags: HolidayFlags): Promise<Rules> {
  const json = await jsonOf(source);
  const { zone, country, state, holidays, rules, ...unknown } = isRecord(json)
    ? json
    : ({ rules: json } as Record<string, unknown>);
  if (!Array.isArray(rules) || Object.keys(unknown).length || !Array.isArray(holidays ?? [])) {
    throw new InputError(
      'the rules need a list "rules", and may have only "zone", "country", "state" and a list "holidays"',
    );
  }
  const place = flags.country === undefined ? { country, state: flags.state ?? state } : flags;
  const days = await holidaysOf({ ...place, holidays: flags.holidays ?? holidays } as HolidayFlags);
  const withHolidays = (rule: unknown): unknown => {
    if (!isRecord(rule) || rule.days !== 'holidays') return rule;
    if (!days)
      throw new InputError(
        'a rule is for "holidays", but neither a country nor holidays are given',
      );
    return { ...rule, days };
  };
  // The library checks the zone and each rule.
  return { zone, rules: rules.map(withHolidays) } as Rules;
}
