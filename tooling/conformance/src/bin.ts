import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { CALENDAR_CHECKS } from './calendar.js';
import type { Check, Checks, Expect } from './check.js';
import { SET_CHECKS } from './sets.js';
import { TEXT_CHECKS } from './text.js';

const CHECKS: Partial<Checks> = { ...SET_CHECKS, ...TEXT_CHECKS, ...CALENDAR_CHECKS };

const expect: Expect = (what, actual, expected) => {
  if (!isDeepStrictEqual(actual, expected))
    throw new Error(`${what} is ${inspect(actual)}, not ${inspect(expected)}`);
};

function runFile(path: string, check: Check<never>): [passed: number, failed: number] {
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  let failed = 0;
  for (const [i, line] of lines.entries()) {
    try {
      check(JSON.parse(line) as never, expect);
    } catch (error) {
      failed++;
      console.error(
        `${basename(path)}:${i + 1}: ${(error as Error).message}\n  ${line.slice(0, 160)}`,
      );
    }
  }
  console.log(`${basename(path)}: ${lines.length - failed} of ${lines.length}`);
  return [lines.length - failed, failed];
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Usage: npm run conformance -- FOLDER');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.jsonl'),
);
let [passed, failed] = [0, 0];
for (const file of files.sort()) {
  const check = CHECKS[basename(file, '.jsonl')];
  if (!check) console.error(`${file}: there is no check for a file of this name`);
  const counts = check ? runFile(join(folder, file), check) : [0, 1];
  passed += counts[0];
  failed += counts[1];
}
console.log(`conformance: ${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
