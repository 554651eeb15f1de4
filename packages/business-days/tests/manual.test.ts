import { holidayCaveats } from '@spanwise/business-days/holidays';
import DateHolidays from 'date-holidays';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test("the manual's table of caveats is what holidayCaveats returns", () => {
  const page = readFileSync(new URL('../../../docs/guides/holidays.md', import.meta.url), 'utf8');
  const rows = page.matchAll(/^\| .+? \(`([A-Z]{2})`\) +\| (.+?) +\|$/gm);
  const caveats = Object.keys(new DateHolidays().getCountries())
    .map((country) => [country, holidayCaveats(country).join(' ')])
    .filter(([, text]) => text);
  expect(Object.fromEntries(Array.from(rows, ([, country, text]) => [country, text]))).toEqual(
    Object.fromEntries(caveats),
  );
});
