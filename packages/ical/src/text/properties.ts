import { refuse } from '@spanwise/range-core/internal/checks';
import type { Line } from './lines.js';

/** The parameters of a line, by their names in lower case, and its value as it was written. */
export interface Property {
  readonly parameters: Partial<Record<string, string>>;
  readonly value: string;
}

// Most lines have no parameter, or a zone alone with nothing to unescape. These take a short cut.
const NONE = {};
const PLAIN_ZONED = /^[A-Z-]+;TZID=([\w/ .+-]+):(\w+)$/;

/** A name, and perhaps a value that is quoted, a list of quoted ones, or plain. */
const PARAMETER = /;([^=;:"]*)(?:=(?:"([^"]*)"((?:,"[^"]*")*[^;:]*)|(?!")([^;:]*)))?/y;

/** A zone whose closing quote stands after the time, as Exchange has been seen to write. */
const LATE_QUOTE = /^[\w-]+;TZID="([^"]*):(\d{8}T\d{6})"$/;

/** The escapes of RFC 6868. */
const CARETS: Record<string, string> = { "^'": '"', '^n': '\n', '^^': '^' };

type Named = Pick<Line, 'name' | 'text'>;

function parse({ name, text }: Named): Property | undefined {
  let index = name.length;
  if (text[index] === ':') return { parameters: NONE, value: text.slice(index + 1) };
  const zoned = PLAIN_ZONED.exec(text);
  if (zoned) return { parameters: { tzid: zoned[1] }, value: zoned[2] };
  const parameters: Property['parameters'] = {};
  for (let isFirst = true; text[index] === ';'; isFirst = false) {
    PARAMETER.lastIndex = index;
    const [whole, key, quoted, afterQuote, plain] = PARAMETER.exec(text) as RegExpExecArray;
    const value: string | undefined = quoted === undefined ? plain : quoted + afterQuote;
    // In DTSTART;UTC:… the word bears on the time, so it cannot be passed over.
    if (value === undefined && isFirst && key !== '') return undefined;
    parameters[key.trim().toLowerCase()] = value?.replace(/\^['n^]/g, (caret) => CARETS[caret]);
    index += whole.length;
  }
  if (text[index] === ':') return { parameters, value: text.slice(index + 1) };
  const late = LATE_QUOTE.exec(text);
  return late ? { parameters: { tzid: late[1] }, value: late[2] } : undefined;
}

/** The parameters and the value of a line. */
export function propertyOf(line: Named): Property {
  return (
    parse(line) ??
    refuse('INVALID_TEXT', 'a property such as NAME;PARAMETER=value:value', line.text)
  );
}

/** The value of a line in capitals, without space around it. */
export function wordOf(line: Line): string {
  return propertyOf(line).value.trim().toUpperCase();
}

/** `propertyOf` for a line that does not bear on time. Parameters that make no sense are left out. */
export function loosePropertyOf(line: Line): Property {
  const { text } = line;
  return (
    parse(line) ?? {
      parameters: NONE,
      value: text.slice(text.indexOf(':') + 1),
    }
  );
}

/** A value of text, with its escapes undone. */
export function unescaped(value: string): string {
  if (!value.includes('\\')) return value;
  return value.replace(/\\([\\;,nN])/g, (_, escaped: string) =>
    escaped.toLowerCase() === 'n' ? '\n' : escaped,
  );
}

/** The value of a line as text. */
export function textOf(line: Line): string {
  return unescaped(propertyOf(line).value);
}
