const BATCH = 65_536;

/**
 * Turns the rows of a result into one format, as they come. Each part of the output must be written
 * before the next is asked for.
 */
export interface Encoder<Row> {
  add(rows: Iterable<Row>): Iterable<string | Buffer>;
  /** What was held back, and what closes the output. */
  end(): Iterable<string | Buffer>;
}

/** Lines as parts that are each worth a write. */
export function* partsOf(lines: Iterable<string>): Generator<string> {
  let part = '';
  for (const line of lines) {
    part += `${line}\n`;
    if (part.length < BATCH) continue;
    yield part;
    part = '';
  }
  if (part) yield part;
}
