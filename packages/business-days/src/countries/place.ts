import { expectArgument, refuse } from '@spanwise/range-core/internal/checks';
import DateHolidays from 'date-holidays';

/** A place, by the codes under which `date-holidays` lists it. */
export interface Place {
  readonly country: string;
  readonly state?: string;
  readonly region?: string;
}

/** What a code that is often taken for a country's or a state's should have been. */
function hintFor(code: string): string {
  if (/^uk$/i.test(code)) return ' (the United Kingdom is GB)';
  const joined = /^([a-z]{2})[-_.](\w+)$/i.exec(code)?.map((part) => part.toUpperCase());
  return joined ? ` (give the country ${joined[1]} and the state ${joined[2]} apart)` : '';
}

/** The code under which `date-holidays` lists a place. Itself, it takes an unknown one in silence. */
function knownCode(kind: string, code: unknown, known: object | undefined): string {
  expectArgument(typeof code === 'string', `the code of a ${kind}`, code);
  const found = Object.keys(known ?? {}).find((each) => each.toUpperCase() === code.toUpperCase());
  if (found) return found;
  const expected = `the code of a ${kind} that date-holidays knows${hintFor(code)}`;
  return refuse('UNKNOWN_REGION', expected, code);
}

/** The place that a caller's codes name, in any case. */
export function placeOf(given: Place): Place {
  const catalogue = new DateHolidays();
  const country = knownCode('country', given.country, catalogue.getCountries());
  if (given.state === undefined) {
    if (given.region !== undefined)
      refuse('UNKNOWN_REGION', 'a state to go with the region', given.region);
    // The days that all of the United Kingdom shares lack the one in August: nobody works to those.
    return country === 'GB' ? { country, state: 'ENG' } : { country };
  }
  const state = knownCode('state', given.state, catalogue.getStates(country));
  if (given.region === undefined) return { country, state };
  const region = knownCode('region', given.region, catalogue.getRegions(country, state));
  return { country, state, region };
}
