import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { TextDecoder } from 'node:util';
import { cannotRead, InputError } from '../errors.js';
import { tell } from '../output/terminal.js';

const SNIFF_BYTES = 4096;

/** The bytes of a file or of standard input, in chunks that are large enough to judge by. */
async function* bytesOf(path: string | undefined): AsyncGenerator<Buffer> {
  const isStdin = path === undefined || path === '-';
  if (path === undefined && process.stdin.isTTY)
    throw new InputError('name a CSV file, or pipe one in');
  let held: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of (isStdin
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      held = held.length ? Buffer.concat([held, chunk]) : chunk;
      if (held.length < SNIFF_BYTES) continue;
      yield held;
      held = Buffer.alloc(0);
    }
  } catch (error) {
    cannotRead(isStdin ? 'standard input' : path, error);
  }
  yield held;
}

/** The encoding that the first bytes show: by a mark, or by where UTF-16 has its zeros. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(504b0304|d0cf11e0|1f8b)/.test(start))
    throw new InputError('this is a workbook or an archive; save it as CSV');
  if (/^(fffe0000|0000feff)/.test(start))
    throw new InputError('this file is UTF-32; save it as UTF-8');
  if (/^(fffe|..00..00)/.test(start)) return 'utf-16le';
  return /^(feff|00..00)/.test(start)
    ? 'utf-16be'
    : start.startsWith('efbbbf')
      ? 'utf-8'
      : undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(`--encoding ${encoding} is not an encoding that Node knows`);
  }
}

/** Chooses between UTF-8 and Windows-1252 on the first chunk that is not ASCII. */
function guessDecoder(bytes: Buffer): TextDecoder {
  try {
    decoderFor('utf-8').decode(bytes, { stream: bytes.length >= SNIFF_BYTES });
    return decoderFor('utf-8');
  } catch {
    tell('the file is not UTF-8, so it is read as Windows-1252; --encoding names another');
    return decoderFor('windows-1252');
  }
}

function withNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The text of a file, in chunks, with every line end as `\n`. */
export async function* textOf(
  path: string | undefined,
  encoding: string | undefined,
): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let [isFirst, isAfterReturn] = [true, false];
  const decode = (bytes?: Buffer): string => {
    try {
      // Streaming also avoids a shortcut in Node 20 that takes Windows-1252 for Latin-1.
      return decoder
        ? decoder.decode(bytes, { stream: !!bytes })
        : (bytes?.toString('latin1') ?? '');
    } catch {
      throw new InputError(
        `the file is not ${decoder?.encoding} throughout; name its encoding with --encoding`,
      );
    }
  };
  for await (const bytes of bytesOf(path)) {
    const known = isFirst ? (markedEncoding(bytes) ?? encoding) : undefined;
    decoder ??= known ? decoderFor(known) : isAscii(bytes) ? undefined : guessDecoder(bytes);
    isFirst = false;
    const text = decode(bytes);
    // A chunk can end between the two characters of a Windows line end.
    yield withNewlines(isAfterReturn && text[0] === '\n' ? text.slice(1) : text);
    isAfterReturn = text.endsWith('\r');
  }
  yield decode();
}
