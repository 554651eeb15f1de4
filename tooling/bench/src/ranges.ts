import { instants, integers, range, type Domain } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import { parse } from 'postgres-range';
import { EPOCH, uniform } from './input.js';
import { count, runner, type Race } from './measure.js';

function* upTo(last: number): Generator<number> {
  for (let i = 0; i <= last; i++) yield i;
}

function iteration(last: number): Race {
  return {
    work: `\`for (const i of range(0, ${count(last)}))\``,
    peer: 'a generator',
    target: 1.5,
    setUp: () => [
      runner(() => {
        let sum = 0;
        for (const i of range(0, last)) sum += i;
        return sum;
      }),
      runner(() => {
        let sum = 0;
        for (const i of upTo(last)) sum += i;
        return sum;
      }),
    ],
  };
}

/** Both sides go from the text of a column to the two ends as values. */
function postgres<T extends number | Date>(
  type: string,
  n: number,
  domain: Domain<T>,
  write: (value: number) => string,
  read: (text: string) => T,
): Race {
  return {
    work: `\`RangeExtd.parse\` of ${count(n)} \`${type}\` texts, then read`,
    peer: 'postgres-range',
    target: 1,
    setUp() {
      // As from a socket, and not as the ropes that joining leaves.
      const texts = uniform(n).map(([begin, end]) =>
        Buffer.from(`[${write(begin)},${write(end)})`).toString(),
      );
      return [
        runner(() =>
          texts.map((text) => {
            const { begin, end } = RangeExtd.parse(text, { domain });
            return [begin, end];
          }),
        ),
        runner(() =>
          texts.map((text) => {
            const { lower, upper } = parse(text, read);
            return [lower, upper];
          }),
        ),
      ];
    },
  };
}

const timestamp = (seconds: number): string =>
  `"${new Date(EPOCH + seconds * 1000).toISOString().replace('T', ' ').slice(0, 19)}+00"`;

/** The races of single ranges. */
export function rangeRaces(n: number): Race[] {
  return [
    iteration(2 * n),
    postgres('int4range', n / 10, integers, String, Number),
    postgres('tstzrange', n / 10, instants, timestamp, (text) => new Date(text)),
  ];
}
