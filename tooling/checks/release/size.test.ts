import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

// Bytes, minified and gzipped, for one import with all that it needs. The ceilings only catch growth
// by accident: raise one when a feature or plainer code needs the room.
test.each([
  ['range', 'range-core', 16_700],
  ['parseNumberList', 'sparse-range', 4000],
  ['edtfBounds', 'edtf-interval', 7000],
  ['parseMillis', 'duration-parse', 8500],
  ['BusinessCalendar', 'business-days', 10_800],
  ['IntervalSet', 'interval-set', 28_400],
  ['parseEdtf', 'edtf-interval', 31_900],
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
  expect(Object.keys(Object.values(metafile.outputs)[0].inputs).join()).not.toContain(
    'node_modules/luxon',
  );
});
