import { holidayCaveats } from '@spanwise/business-days/holidays';
import { expect, test } from 'vitest';
import { notesOf, refusalOf, rowsOf } from '../run.js';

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

test('a note has the words of holidayCaveats', async () => {
  const [caveat] = holidayCaveats('KR');
  const notes = await notesOf('workdays 2025-01-06 2025-02-01 --country KR');
  expect(notes).toContain(caveat);
  expect(notes).not.toContain('known only');
});

test.each([
  ['--market XNYS', '2025-05-02'],
  ['--market target', '2025-05-05'],
  ['--market TARGET,XLON', '2025-05-06'],
  ['--market TARGET --market XLON --holidays 2025-05-06', '2025-05-07'],
  ['--market TARGET --country GB', '2025-05-06'],
  ['--market TARGET --workdays 2025-05-01', '2025-05-02'],
])('two days after 2025-04-30, with %s, is %s', async (flags, day) => {
  expect(await rowsOf(`workdays 2025-04-30 +2 ${flags}`)).toEqual([`2025-04-30 ${day} 2`]);
});

test('--market names the holidays of dates, of working hours and of shifts', async () => {
  const market = ['--market', 'XNYS'];
  expect(await rowsOf(['dates', '2025-01-01 - 2025-01-10, none, +holidays', ...market])).toEqual([
    '2025-01-01',
    '2025-01-09',
  ]);

  const goodFriday = 'start,end\n2025-04-18T09:00Z,2025-04-18T17:00Z\n';
  const elapsed = ['elapsed', '-', '--hours', 'mon-fri 09:00-17:00'];
  expect(await rowsOf([...elapsed, ...market], goodFriday)).toEqual(
    await rowsOf([...elapsed, '--holidays', '2025-04-18'], goodFriday),
  );

  const rules = [{ name: 'shut', days: 'holidays' }, { name: 'open' }];
  const shifts = async (file, flags = []) =>
    (
      await rowsOf(
        ['shifts', '-', '--rules', JSON.stringify({ ...file, rules }), ...flags],
        goodFriday,
      )
    ).join();
  expect(await shifts({ market: 'XNYS' })).not.toBe(await shifts({ market: 'FED' }));
  expect(await shifts({ market: 'FED' }, market)).toBe(await shifts({ holidays: ['2025-04-18'] }));
});

test.each([
  ['workdays 2025-01-06 +1 --market NYSE', 'XNYS (New York Stock Exchange)'],
  ['workdays 1999-01-06 +1 --market FED', 'from 2000 on'],
  ['gaps - --market FED', 'need --hours'],
])('%s is an error', async (args, words) => {
  expect(await refusalOf(args, 'start,end\n2025-01-06,2025-01-07\n')).toContain(words);
});
