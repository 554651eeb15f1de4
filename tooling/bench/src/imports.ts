import { execFileSync } from 'node:child_process';
import { figure, median, printRow } from './measure.js';

/** One import is short and noisy: with fewer rounds, a ratio moves by a tenth from run to run. */
const ROUNDS = 101;

/** Each package, with the greatest multiple of Luxon's time that is wanted of it. */
const PACKAGES: readonly (readonly [name: string, target?: number])[] = [
  ['luxon'],
  ['@spanwise/spans'],
  ['@spanwise/range-core'],
  ['@spanwise/duration-parse', 2],
  ['@spanwise/interval-set', 2],
  ['@spanwise/sparse-range'],
  ['@spanwise/edtf-interval', 2.5],
  ['@spanwise/time-range'],
  ['@spanwise/business-days', 3.5],
  ['@spanwise/ical', 4.5],
];

const LOADERS = {
  module: 'await import(process.argv[1])',
  commonjs: 'require(process.argv[1])',
};

/** The milliseconds that a new process takes to load a package, without its own start. */
function timeToLoad(name: string, type: keyof typeof LOADERS): number {
  const script = `const start = performance.now(); ${LOADERS[type]}; console.log(performance.now() - start);`;
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8' } as const;
  return Number(
    execFileSync(process.execPath, [`--input-type=${type}`, '-e', script, name], options),
  );
}

/** The median time of each package. They take turns, so that noise hits all alike. */
function timesToLoad(type: keyof typeof LOADERS): number[] {
  const rounds = Array.from({ length: ROUNDS }, () =>
    PACKAGES.map(([name]) => timeToLoad(name, type)),
  );
  return PACKAGES.map((_, i) => median(rounds.map((round) => round[i])));
}

/** Prints how long each package takes to load in a new process, beside Luxon. */
export function printImports(): void {
  const imported = timesToLoad('module');
  const required = timesToLoad('commonjs');
  printRow(
    ['Package', '`import` (ms)', 'Times Luxon', '`require` (ms)', 'Times Luxon', 'Target'],
    true,
  );
  PACKAGES.forEach(([name, target], i) => {
    const cells = [imported, required].flatMap((times) => [
      figure(times[i]),
      figure(times[i] / times[0]),
    ]);
    const isMissed = target !== undefined && imported[i] / imported[0] > target;
    printRow([name, ...cells, `${target ?? ''}${isMissed ? ', missed' : ''}`]);
  });
}
