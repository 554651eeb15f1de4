import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Check, Checks } from './check.js';

const BIN = fileURLToPath(new URL('../../../packages/cli/dist/bin.js', import.meta.url));

/** A command line, with the JSON that it must print or the text that a note of its must hold. */
interface FileCase {
  readonly args: readonly string[];
  readonly expect?: unknown;
  readonly note?: string;
}

const cases: Check<FileCase> = (row, expect, folder) => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [BIN, ...row.args, '--format', 'json'],
    { cwd: folder, encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`the command failed: ${stderr}`);
  if (row.note === undefined) expect('the result', JSON.parse(stdout), row.expect);
  else expect(`whether "${stderr}" has "${row.note}"`, stderr.includes(row.note), true);
};

/** The checks of the built `spanwise` command, on files in the layouts of real exports. */
export const FILE_CHECKS: Checks = { cases };
