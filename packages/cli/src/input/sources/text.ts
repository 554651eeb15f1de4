import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { InputError } from '../../run/errors.js';
import { SNIFF_BYTES } from './bytes.js';

/** The encoding that the first bytes show: by a mark, or by where UTF-16 has its zeros. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start))
    throw new InputError('this file is UTF-32; save it as UTF-8');
  if (/^(fffe|..00..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00..00)/.test(start)) return 'utf-16be';
  return start.startsWith('efbbbf') ? 'utf-8' : undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(`--encoding ${encoding} is not an encoding that Node knows`);
  }
}

/** Chooses between UTF-8 and Windows-1252 on the first chunk that is not ASCII. */
function guessDecoder(bytes: Buffer, note: (message: string) => void): TextDecoder {
  try {
    decoderFor('utf-8').decode(bytes, { stream: bytes.length >= SNIFF_BYTES });
    return decoderFor('utf-8');
  } catch {
    note('the file is not UTF-8, so it is read as Windows-1252; --encoding names another');
    return decoderFor('windows-1252');
  }
}

/** The text of more bytes; without any, what the decoder still holds. */
function decode(decoder: TextDecoder, bytes?: Buffer): string {
  try {
    // Streaming also avoids a shortcut in Node 20 that takes Windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    throw new InputError(
      `the file is not ${decoder.encoding} throughout; name its encoding with --encoding`,
    );
  }
}

function withNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The text of a file, in chunks, with every line end as `\n`. */
export async function* textOf(
  chunks: AsyncIterable<Buffer>,
  encoding: string | undefined,
  note: (message: string) => void,
): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let isFirst = true;
  let isAfterReturn = false;
  for await (const bytes of chunks) {
    const known = isFirst ? (markedEncoding(bytes) ?? encoding) : undefined;
    isFirst = false;
    if (known) decoder = decoderFor(known);
    else if (!decoder && !isAscii(bytes)) decoder = guessDecoder(bytes, note);
    const text = decoder ? decode(decoder, bytes) : bytes.toString('latin1');
    // A chunk can end between the two characters of a Windows line end.
    yield withNewlines(isAfterReturn && text[0] === '\n' ? text.slice(1) : text);
    isAfterReturn = text.endsWith('\r');
  }
  if (decoder) yield decode(decoder);
}
