import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

/** The bytes of some exports with all that they need, minified and gzipped; and the files they need. */
async function bundleOf(contents, external = []) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    external,
    metafile: true,
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents).length;
  console.log(`${bytes} bytes: ${contents}`);
  return { bytes, files: Object.keys(Object.values(metafile.outputs)[0].inputs).join() };
}

const exportOf = (names, from) => `export { ${names} } from '@spanwise/${from}';`;

async function expectAtMost(limit, contents) {
  const { bytes, files } = await bundleOf(contents);
  expect(bytes).toBeLessThanOrEqual(limit);
  expect(files).not.toMatch(/node_modules\/luxon/);
}

// The ceilings of the plain functions are what the manual promises. Those of the classes only catch
// growth by accident: raise one when a feature or plainer code needs the room.
test.each([
  ['merge', 'spans', 3500],
  ['range', 'range-core', 19_000],
  ['parseNumberList', 'sparse-range', 4300],
  ['edtfBounds', 'edtf-interval', 7000],
  ['parseMillis', 'duration-parse', 8500],
  ['BusinessCalendar', 'business-days', 12_500],
  ['marketCalendar', 'business-days/markets', 14_000],
  ['IntervalSet', 'interval-set', 30_500],
  ['parseEdtf', 'edtf-interval', 33_500],
  ['RangeExtd', 'range-extd', 23_000],
  ['SparseRange', 'sparse-range', 35_500],
])('%s stays within its size, and brings no Luxon', (name, from, limit) =>
  expectAtMost(limit, exportOf(name, from)),
);

test('all of spans stays within its size', () =>
  expectAtMost(6500, "export * from '@spanwise/spans';"));

test('the calendar of one country stays within its size, and brings no Luxon', () =>
  expectAtMost(
    17_000,
    exportOf('calendarFor', 'business-days') + exportOf('default', 'holidays/de'),
  ));

test('a booking widget stays within its size, and brings no Luxon', () =>
  expectAtMost(12_500, exportOf('openSpans', 'time-range') + exportOf('subtract, slots', 'spans')));

test.each([
  ['WeeklySchedule, slotsIn', 'time-range', 42_000],
  ['BusinessHours', 'business-days', 41_500],
  ['parseRecurrence', 'ical', 35_000],
  ['parseIcal', 'ical', 56_000],
])('%s stays within its size, not counting Luxon', async (names, from, limit) => {
  expect((await bundleOf(exportOf(names, from), ['luxon'])).bytes).toBeLessThanOrEqual(limit);
});

// The manual lists these too, though nearly all of their size is data or is not ours.
test.each([
  ['Luxon', "export { DateTime } from 'luxon';", 25_000],
  ['countryCalendar', exportOf('countryCalendar', 'business-days/holidays'), 140_000],
])('%s stays within its size', async (_, contents, limit) => {
  expect((await bundleOf(contents)).bytes).toBeLessThanOrEqual(limit);
});
