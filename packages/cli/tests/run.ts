import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

export const sample = (name) => fileURLToPath(new URL(`../samples/${name}`, import.meta.url));

/** Runs the built command. */
export function spanwise(args, input = '', env = {}) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [BIN, ...words], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, COLUMNS: '', ...env },
  });
}

/** The rows that the command prints as JSON, each as its values with spaces between. */
export function rowsOf(args, input) {
  const { stdout, stderr, status } = spanwise(
    [...(typeof args === 'string' ? args.split(' ') : args), '--format', 'json'],
    input,
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout).map((row) => Object.values(row).join(' '));
}

/** Runs a line of shell, in which `spanwise` is the built command. */
export const shell = (line, input = '') =>
  spawnSync('sh', ['-c', `spanwise() { "${process.execPath}" "${BIN}" "$@"; }; ${line}`], {
    input,
    encoding: 'utf8',
  });

/** Writes files for the length of a test, and gives their paths. */
export function files(contents) {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return Object.entries(contents).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}

/** What the command says on standard error in a run that succeeds. */
export function notesOf(args, input) {
  const { stderr, status } = spanwise(args, input);
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

/** What the command says when it refuses its input. */
export function refusalOf(args, input) {
  const { stdout, stderr, status } = spanwise(args, input);
  if (status !== 1 || stdout || !stderr.startsWith('spanwise: '))
    throw new Error(`not refused cleanly: ${stdout}${stderr}`);
  return stderr;
}
