import { refuse } from '@spanwise/range-core/internal/checks';
import ICAL from 'ical.js';
import type { Line } from './lines.js';

/** The parameters of a line, by their names in lower case, and its value as it was written. */
export interface Property {
  readonly parameters: Partial<Record<string, string>>;
  readonly value: string;
}

type Parsed = [name: string, parameters: Record<string, string>, type: string, value: string];

// Told of no types, ical.js leaves values as they are. Its own readers hide faults: they cut a time
// to length unchecked, and make 1 of INTERVAL=0.
const UNTYPED = { value: {}, param: {}, property: {}, propertyGroups: false };

// Most lines have no parameter, or a zone alone with nothing to unescape. These need no parser.
const NONE = {};
const PLAIN_ZONED = /^[A-Z-]+;TZID=([\w/ .+-]+):(\w+)$/;

function parse(text: string, design: typeof ICAL.design.icalendar): Parsed {
  try {
    return ICAL.parse.property(text, design) as Parsed;
  } catch {
    return refuse('INVALID_TEXT', 'a property such as NAME;PARAMETER=value:value', text);
  }
}

/** The parameters and the value of a line. */
export function propertyOf({ name, text }: Line): Property {
  if (text[name.length] === ':') return { parameters: NONE, value: text.slice(name.length + 1) };
  const zoned = PLAIN_ZONED.exec(text);
  if (zoned) return { parameters: { tzid: zoned[1] }, value: zoned[2] };
  const parsed = parse(text, UNTYPED);
  return { parameters: parsed[1], value: parsed[3] };
}

/** The value of a line in capitals, without space around it. */
export function wordOf(line: Line): string {
  return propertyOf(line).value.trim().toUpperCase();
}

/** The value of a line as text, with its escapes undone. */
export function textOf(line: Line): string {
  const { value } = propertyOf(line);
  return value.includes('\\') ? parse(`SUMMARY:${value}`, ICAL.design.icalendar)[3] : value;
}
