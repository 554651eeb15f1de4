import { formatDuration } from '@spanwise/duration-parse';
import prettyMs from 'pretty-ms';
import { seeded, times } from './input.js';
import { count, type Race, type Runner } from './measure.js';

const NARROW = { style: 'narrow' } as const;
// With this, pretty-ms writes the same text as the narrow style does.
const AS_NARROW = { separateMilliseconds: true };

/** The races of the writers of text. */
export function formattingRaces(n: number): Race[] {
  return [
    {
      work: `\`formatDuration\`, ${count(n / 10)} from a millisecond to 24 days`,
      peer: 'pretty-ms',
      target: 1.5,
      setUp() {
        const random = seeded(11);
        const list = times(n / 10, () => 1 + random(2 ** (10 + random(22))));
        const ours = (millis: number): string => formatDuration(millis, NARROW);
        const theirs = (millis: number): string => prettyMs(millis, AS_NARROW);
        // Reading a character makes the engine join the pieces of a text, as any use of it would.
        const runnerOf = (write: (millis: number) => string): Runner => ({
          run: () => list.every((millis) => write(millis).charCodeAt(0) > 0),
          answer: () => list.map(write),
        });
        return [runnerOf(ours), runnerOf(theirs)];
      },
    },
  ];
}
