import { expect, test } from 'vitest';
import { notesOf, rowsOf } from '../run.js';

test('a country brings its own weekend, with a note, unless --weekend names one', async () => {
  const args = 'workdays 2025-01-09 +1 --country SA';
  expect(await rowsOf(args)).toEqual(['2025-01-09 2025-01-12 1']);
  expect(await notesOf(args)).toContain('Friday and Saturday');
  expect(await rowsOf(`${args} --weekend sat,sun`)).toEqual(['2025-01-09 2025-01-10 1']);
});

test('public holidays and their substitutes count, and other kinds under --types', async () => {
  expect(await rowsOf('workdays 2023-11-09 +1 --country US')).toEqual(['2023-11-09 2023-11-13 1']);
  expect(await rowsOf('workdays 2025-12-30 +1 --country NL')).toEqual(['2025-12-30 2025-12-31 1']);
  expect(await rowsOf('workdays 2025-12-30 +1 --country NL --types public,bank')).toEqual([
    '2025-12-30 2026-01-02 1',
  ]);
});

test('an answer past the end of a dated table gets a note', async () => {
  expect(await notesOf('workdays 2025-01-06 2025-02-01 --country SG')).toBe('');
  expect(await notesOf('workdays 2040-01-06 2040-02-01 --country SG')).toMatch(
    /known only up to 20\d\d/,
  );
});

test('a country with poor data gets a note, and takes an official list', async () => {
  const args = 'workdays 2025-01-24 +1 --country CN';
  expect(await notesOf(args)).toContain('--holidays');
  expect(await rowsOf(`${args} --workdays 2025-01-26`)).toEqual(['2025-01-24 2025-01-26 1']);
});

test('an expression with weekends gets a note where the weekend is another', async () => {
  expect(
    await notesOf(['dates', '2025-01-01 - 2025-01-31, -weekends', '--country', 'SA']),
  ).toContain('Friday and Saturday');
});
