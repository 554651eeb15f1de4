import { expect, test } from 'vitest';
import { notesOf, refusalOf, rowsOf, spanwise } from '../../run.js';

const ROWS = [
  { note: 'a "}] \\', start: 1, end: 2.125, tags: [{ id: 1 }] },
  { end: 7, start: 5, extra: null },
];
const pretty = (value) => JSON.stringify(value, null, 2);

test.each([
  ['an array', pretty(ROWS)],
  ['an array on one line', JSON.stringify(ROWS)],
  ['JSON Lines', ROWS.map((row) => `${JSON.stringify(row)}\r\n\r\n`).join('')],
  ['objects one after another', ROWS.map(pretty).join('\n')],
  ['arrays one after another', ROWS.map((row) => pretty([row])).join('\n')],
  ['a list in an object', pretty({ links: [{ a: 1 }], items: ROWS, total: 2 })],
  ['pages of such lists', ROWS.map((row) => pretty({ data: [row] })).join('')],
  ['arrays under a header', '[["start","end"],[1,2.125],[5,7]]'],
  ['an array on each line', '["start","end"]\n[1,2.125]\n[5,7]\n'],
])('rows are read from %s', async (_, input) => {
  expect(await rowsOf('merge', input)).toEqual(['1 2.125', '5 7']);
});

test('a header in square brackets is no JSON', async () => {
  expect(await rowsOf('merge', '[start],[end]\n1,2\n')).toEqual(['1 2']);
});

test('nested keys are columns', async () => {
  const event = {
    start: { dateTime: '2024-03-05T09:00:00+01:00' },
    end: { dateTime: '2024-03-05T10:00:00+01:00' },
    owner: { id: 7 },
  };
  expect(await rowsOf('merge --by owner.id', pretty([event]))).toEqual([
    '7 2024-03-05T08:00:00Z 2024-03-05T09:00:00Z',
  ]);
});

test('long ids are not rounded into one', async () => {
  const input =
    '{"id":9007199254740992,"start":1,"end":2}\n{"id":9007199254740993,"start":1,"end":2}';
  expect(await rowsOf('merge --by id', input)).toEqual([
    '9007199254740992 1 2',
    '9007199254740993 1 2',
  ]);
});

test('a list of many chunks is read whole', async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => ({ start: i, end: i + 1, note: '\\"]' }));
  expect(await rowsOf('merge', pretty({ rows }))).toEqual(['0 20000']);
});

test('our own output is input, with its groups, and when it is empty', async () => {
  async function piped(input) {
    const { stdout } = await spanwise('merge --by who --format json', input);
    return (await spanwise('gaps --by who --format csv', stdout)).stdout;
  }
  expect(await piped('who,start,end\na,1,2\na,4,5\nb,2,4\n')).toBe('by,start,end\na,2,4\n');
  expect(await piped('who,start,end\n')).toBe('by,start,end\n');
});

test.each([
  [
    'a list that is cut short',
    '[\n{"start":1,"end":2},\n{"start":3',
    'line 3: the JSON is cut short',
  ],
  [
    'a row that is no JSON',
    '{"start":1,"end":2}\n{start}\n',
    'line 2: the row is not a valid JSON',
  ],
  [
    'a bad value on one long line',
    '[{"start":1,"end":2},{"start":3,"end":"x"}]',
    'item 2, column "end"',
  ],
  ['a comment before the list', '// saved\n[{"start":1,"end":2}]', 'line 1: text comes before'],
  ['text after the list', '[{"start":1,"end":2}]\nmore', 'line 2: text follows'],
  ['a row past the limit', `[{"a":"${'x'.repeat(2e6)}"}]`, 'the row is longer'],
])('%s is refused with its place', async (_, input, message) => {
  expect(await refusalOf('merge', input)).toContain(message);
});

test('a broken line can be skipped', async () => {
  expect(
    await notesOf('merge --skip-invalid', '{"start":1,"end":2}\n{"sta\n{"start":3,"end":4}'),
  ).toContain('skipped 1 invalid row');
});
