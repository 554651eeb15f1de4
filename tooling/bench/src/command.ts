import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EPOCH, uniform } from './input.js';
import { count, figure, printRow } from './measure.js';

const BIN = fileURLToPath(new URL('../../../packages/cli/dist/bin.js', import.meta.url));
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Prints the time and the peak memory of `spanwise merge`, whose rows mostly stay separate. */
export function printCommand(n: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-bench-'));
  const file = join(folder, 'spans.csv');
  const time = (at: number): string =>
    new Date(EPOCH + at * 1000).toISOString().replace('.000', '');
  printRow(['`spanwise merge`, rows', 'Seconds', 'Peak MB'], true);
  try {
    for (const rows of [n / 10, n]) {
      writeFileSync(
        file,
        `id,start,end,title\n${uniform(rows)
          .map(([begin, end], i) => `${i},${time(begin)},${time(end)},Incident ${i}\n`)
          .join('')}`,
      );
      const start = performance.now();
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--import', REPORT_PEAK, BIN, 'merge', file],
        { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' },
      );
      if (status !== 0) throw new Error(stderr);
      printRow([
        count(rows),
        figure((performance.now() - start) / 1000),
        figure((Number(stderr) * 1024) / 1e6),
      ]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
