import { refuse } from '@spanwise/range-core/internal/checks';
import ICAL from 'ical.js';

/** A property as ical.js takes it: its name, parameters, type and value. */
export type Field = [name: string, parameters: object, type: string, value: string | string[]];

const MAX_OCTETS = 75;

function octetsOf(character: string): number {
  const code = character.codePointAt(0) as number;
  if (code < 0x80) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}

// ical.js leaves the leading space out of its count, and so writes lines of 76 octets.
function fold(line: string): string {
  if (line.length * 3 <= MAX_OCTETS) return line;
  let folded = '';
  let octets = 0;
  for (const character of line) {
    octets += octetsOf(character);
    if (octets > MAX_OCTETS) {
      folded += '\r\n ';
      octets = 1 + octetsOf(character);
    }
    folded += character;
  }
  return folded;
}

/** A component with its properties, escaped and folded, and the text of those inside it. */
export function writeComponent(name: string, fields: readonly Field[], inner = ''): string {
  const lines = fields.map(
    (field) => `${fold(ICAL.stringify.property(field, ICAL.design.icalendar, true))}\r\n`,
  );
  return `BEGIN:${name}\r\n${lines.join('')}${inner}END:${name}\r\n`;
}

/** A whole second in UTC, as ical.js takes it. */
export function timeText(millis: number): string {
  const text = new Date(millis).toISOString();
  if (!/^(?!0000)\d{4}-/.test(text)) refuse('OUT_OF_RANGE', 'a year from 1 to 9999', text);
  return `${text.slice(0, 19)}Z`;
}

/** A property of text. */
export function textField(name: string, text: string): Field {
  return [name, {}, 'text', text];
}

/** A property of a whole second, in UTC. */
export function timeField(name: string, millis: number): Field {
  return [name, {}, 'date-time', timeText(millis)];
}

/** A property of the date of a wall time. */
export function dateField(name: string, wall: number): Field {
  return [name, {}, 'date', timeText(wall).slice(0, 10)];
}
