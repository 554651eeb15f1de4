import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

// The most bytes, minified and gzipped, for one import with all that it needs.
test.each([
  ['range', 'range-core', 5800],
  ['parseMillis', 'duration-parse', 4096],
  ['BusinessCalendar', 'business-days', 4000],
  ['IntervalSet', 'interval-set', 13_200],
  ['parseEdtf', 'edtf-interval', 16_400],
])('%s stays within its size, and brings no Luxon', async (name, from, limit) => {
  const contents = `export { ${name} } from '@spanwise/${from}';`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents).length;
  console.log(`${name}: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(limit);
  expect(Object.keys(Object.values(metafile.outputs)[0].inputs).join()).not.toContain('luxon');
});
