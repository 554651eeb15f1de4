import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

// Bytes, minified and gzipped, for one import with all that it needs. The ceilings only catch growth
// by accident: raise one when a feature or plainer code needs the room.
test.each([
  ['range', 'range-core', 6500],
  ['parseMillis', 'duration-parse', 4800],
  ['BusinessCalendar', 'business-days', 4600],
  ['IntervalSet', 'interval-set', 14_800],
  ['parseEdtf', 'edtf-interval', 18_400],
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
