import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, scratch, sh } from '../workspace.js';

const LENGTH = 20_000;
const CHROMOSOMES = ['chr1', 'chr2', 'chr3', 'chr4'];

/** Lines of BED in no order. Ends on a coarse grid make many spans touch. */
function bedOf(seed, chromosomes, grid) {
  const row = fc.tuple(
    fc.constantFrom(...chromosomes),
    fc.integer({ min: 0, max: (LENGTH - 200) / grid }),
    fc.integer({ min: 1, max: 100 / grid }),
  );
  return fc
    .sample(row, { seed, numRuns: 600, unbiased: true })
    .map(([name, begin, length]) => `${name}\t${begin * grid}\t${(begin + length) * grid}\n`)
    .join('');
}

describe.each([
  { seed: 1, grid: 1 },
  { seed: 2, grid: 10 },
  { seed: 3, grid: 50 },
])('on files of seed $seed', ({ seed, grid }) => {
  const folder = scratch();
  beforeAll(() => {
    // Each file has a chromosome that the other lacks.
    writeFileSync(join(folder, 'a.bed'), bedOf(seed, CHROMOSOMES.slice(0, 3), grid));
    writeFileSync(join(folder, 'b.bed'), bedOf(seed + 100, CHROMOSOMES.slice(1), grid));
    writeFileSync(
      join(folder, 'genome'),
      CHROMOSOMES.map((name) => `${name}\t${LENGTH}\n`).join(''),
    );
  });

  const SORT = 'LC_ALL=C sort -k1,1 -k2,2n';
  // bedtools may cut a run of one depth in two, where one span ends just as another begins.
  const JOIN_RUNS = `awk -v OFS='\\t' '$1==c && $2==e && $4==n {e=$3; next} NR>1 {print c,b,e,n} {c=$1; b=$2; e=$3; n=$4} END {print c,b,e,n}'`;

  test.each([
    ['merge a.bed', `${SORT} a.bed | bedtools merge`],
    ['merge a.bed b.bed', `${SORT} a.bed b.bed | bedtools merge`],
    ['merge a.bed --gap 50', `${SORT} a.bed | bedtools merge -d 50`],
    ['intersect a.bed b.bed', `bedtools intersect -a a.bed -b b.bed | ${SORT} | bedtools merge`],
    ['subtract a.bed b.bed', `bedtools subtract -a a.bed -b b.bed | ${SORT} | bedtools merge`],
    ['depth a.bed', `${SORT} a.bed | bedtools genomecov -i - -g genome -bg | ${JOIN_RUNS}`],
  ])('%s agrees with bedtools', (args, theirs) => {
    const bin = join(ROOT, 'packages/cli/dist/bin.js');
    const ours = sh(`node '${bin}' ${args} --by 1 --start 2 --end 3 --format csv`, folder);
    const expected = sh(theirs, folder).split('\n');
    expect(expected.length).toBeGreaterThan(50);
    expect(ours.replaceAll(',', '\t').split('\n').slice(1)).toEqual(expected);
  });

  test('join agrees with bedtools intersect -wa -wb', () => {
    const bin = join(ROOT, 'packages/cli/dist/bin.js');
    const flags = '--by 1 --start 2 --end 3 --keep 1,2,3,4 --format csv';
    sh(`for f in a b; do awk -v OFS='\\t' '{print $0, NR}' $f.bed > numbered-$f.bed; done`, folder);
    const ours = sh(`node '${bin}' join numbered-a.bed numbered-b.bed ${flags}`, folder);
    // The pairs of one row come from bedtools in an order of its own.
    const expected = sh(
      `bedtools intersect -wa -wb -a numbered-a.bed -b numbered-b.bed | sort -k4,4n -k8,8n |
        awk -v OFS='\\t' '{print ($2 > $6 ? $2 : $6), ($3 < $7 ? $3 : $7), $0}'`,
      folder,
    ).split('\n');
    expect(expected.length).toBeGreaterThan(200);
    expect(ours.replaceAll(',', '\t').split('\n').slice(1)).toEqual(expected);
  });
});
