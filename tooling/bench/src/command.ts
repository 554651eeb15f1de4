import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded, SPACING, times } from './input.js';
import { count, figure, printRow, runner, type Race, type Runner } from './measure.js';
import { BIN, duckDbCall, isoOf, scratchFolder, shell, TIME_FORMAT } from './processes.js';

/** A line of a file, from its number, its group and its ends. */
type RowWriter = (index: number, group: string, begin: number, end: number) => string;

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const GROUPS = 100;
const BATCH = 1000;

/**
 * A range opens where a start passes every earlier end, and closes at the end that the next one
 * passed. This is faster than numbering the islands and grouping by them.
 */
const MERGE_QUERY = `
  COPY (
    WITH r AS (
      SELECT room, start, max("end") OVER (PARTITION BY room) AS last, max("end") OVER (
        PARTITION BY room ORDER BY start ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
      ) AS reached
      FROM read_csv('spans', types = { start: TIMESTAMP, "end": TIMESTAMP })
    )
    SELECT room AS "by", strftime(r.start, ${TIME_FORMAT}) AS start, strftime(
      coalesce(lead(reached) OVER (PARTITION BY room ORDER BY r.start), last), ${TIME_FORMAT}
    ) AS "end"
    FROM r WHERE reached IS NULL OR r.start > reached ORDER BY room, r.start
  ) TO 'merged' (FORMAT csv)`;
const CSV_HEADER = 'id,room,start,end,title\n';
const csvRow: RowWriter = (i, group, begin, end) =>
  `${i},${group},${isoOf(begin)},${isoOf(end)},"Meeting, no. ${i}"\n`;
const bedRow: RowWriter = (_, group, begin, end) => `${group}\t${begin}\t${end}\n`;

/** A folder with a file `spans` of unsorted rows, which mostly stay separate when merged. */
function folderWith(rows: number, header: string, write: RowWriter): string {
  const folder = scratchFolder();
  const file = join(folder, 'spans');
  const random = seeded(1);
  writeFileSync(file, header);
  for (let done = 0; done < rows; done += BATCH) {
    const lines = times(Math.min(BATCH, rows - done), (i) => {
      const begin = random(rows * SPACING);
      const group = `r${String(random(GROUPS)).padStart(2, '0')}`;
      return write(done + i, group, begin, begin + 2 + random(200));
    });
    appendFileSync(file, lines.join(''));
  }
  return folder;
}

/** A whole process, from its start to a file `merged`. The answer is a digest of the rows. */
function processRunner(folder: string, line: string, ...words: string[]): Runner {
  return runner(
    () => shell(folder, line, ...words),
    () => {
      const text = readFileSync(join(folder, 'merged'), 'utf8');
      const rows = text.replace('by,start,end\n', '').replaceAll('\t', ',');
      return [rows.length, createHash('sha1').update(rows).digest('hex')];
    },
  );
}

/** `spanwise merge` against other tools, each as a process that reads a file and writes one. */
export function commandRaces(n: number): Race[] {
  return [
    {
      work: `\`spanwise merge --by\`, ${count(n)} rows of ISO times with a quoted cell`,
      peer: "DuckDB's window query",
      target: 1,
      setUp() {
        const folder = folderWith(n, CSV_HEADER, csvRow);
        return [
          processRunner(folder, '"$0" "$1" merge spans --by room --format csv > merged', BIN),
          processRunner(folder, ...duckDbCall(MERGE_QUERY)),
        ];
      },
    },
    {
      work: `\`spanwise merge --by\`, ${count(n)} rows of whole numbers`,
      peer: '`sort` piped into `bedtools merge`',
      target: 1,
      setUp() {
        const folder = folderWith(n, '', bedRow);
        const flags = '--by 1 --start 2 --end 3 --format csv';
        return [
          processRunner(folder, `"$0" "$1" merge spans ${flags} > merged`, BIN),
          processRunner(folder, 'sort -k1,1 -k2,2n spans | bedtools merge > merged'),
        ];
      },
    },
  ];
}

/** Prints the time and the peak memory of `spanwise merge` for one row, `n`, and ten times `n`. */
export function printCommand(n: number): void {
  printRow(
    ['`spanwise merge --format csv`, rows', 'Seconds', 'Peak MB', 'Bytes for each more'],
    true,
  );
  let before: { rows: number; bytes: number } | undefined;
  for (const rows of [1, n, 10 * n]) {
    const folder = folderWith(rows, CSV_HEADER, csvRow);
    const start = performance.now();
    const line = '"$0" --import "$1" "$2" merge spans --format csv > /dev/null';
    const bytes = Number(shell(folder, line, REPORT_PEAK, BIN)) * 1024;
    const seconds = (performance.now() - start) / 1000;
    rmSync(folder, { recursive: true });
    const growth = before ? figure((bytes - before.bytes) / (rows - before.rows)) : '';
    printRow([count(rows), figure(seconds), figure(bytes / 1e6), growth]);
    before = { rows, bytes };
  }
}
