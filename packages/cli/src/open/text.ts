import { TextDecoder } from 'node:util';
import { InputError } from '../run/errors.js';
import { startOf } from './bytes.js';
import type { Replay } from './replay.js';

/** The least first byte of any byte order mark. */
const MARK_START = 0xef;

async function decoderFor(start: Buffer, given: string | undefined): Promise<TextDecoder> {
  // Loading the library takes longer than reading a small file, and few files need it.
  const library = start[0] >= MARK_START ? await import('@exodus/bytes/encoding-lite.js') : null;
  try {
    return new TextDecoder(library?.getBOMEncoding(start) ?? given ?? 'utf-8', { fatal: true });
  } catch {
    throw new InputError(`--encoding ${given} is not an encoding that Node knows`);
  }
}

/** The fault of bytes that are no text in an encoding. */
export function notEncoded(encoding: string): InputError {
  return new InputError(
    `the file is not ${encoding.toUpperCase()} text; name its encoding with --encoding, which for a CSV file from Excel is usually --encoding windows-1252`,
  );
}

/** The text of a file, in chunks, with every line end as `\n`. */
export async function* decoded(bytes: Replay<Buffer>, encoding?: string): AsyncGenerator<string> {
  const decoder = await decoderFor(await startOf(bytes.look(), 3), encoding);
  let isAfterReturn = false;
  function decode(chunk?: Buffer): string {
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw notEncoded(decoder.encoding);
    }
    // A chunk can end between the two characters of a Windows line end.
    const own = isAfterReturn && text[0] === '\n' ? text.slice(1) : text;
    if (text) isAfterReturn = text.endsWith('\r');
    return own.includes('\r') ? own.replace(/\r\n?/g, '\n') : own;
  }
  for await (const chunk of bytes.read()) yield decode(chunk);
  yield decode();
}

/** Chunks of text joined, until there are `length` characters or no more. */
export async function joined(chunks: AsyncIterable<string>, length = Infinity): Promise<string> {
  let text = '';
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length >= length) break;
  }
  return text;
}

/** The same text in chunks that each end a line. `check` sees how long an unfinished line is. */
export async function* wholeLines(
  chunks: AsyncIterable<string>,
  check: (length: number) => void,
): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of chunks) {
    const cut = chunk.lastIndexOf('\n') + 1;
    if (cut) yield rest + chunk.slice(0, cut);
    rest = cut ? chunk.slice(cut) : rest + chunk;
    check(rest.length);
  }
  if (rest) yield `${rest}\n`;
}
