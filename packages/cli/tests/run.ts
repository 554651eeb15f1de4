import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

export const sample = (name) => fileURLToPath(new URL(`../samples/${name}`, import.meta.url));

/** Runs the built command. */
export function spanwise(args, input = '', env = {}) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [BIN, ...words], {
    input,
    encoding: 'utf8',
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
