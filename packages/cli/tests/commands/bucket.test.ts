import { expect, test } from 'vitest';
import { refusalOf, rowsOf, sample, spanwise } from '../run.js';

test('rows are counted and summed for each period', async () => {
  expect(
    (await rowsOf(['bucket', sample('meter.csv'), '--every', '3min', '--sum', 'kwh'])).map((row) =>
      row.slice(42),
    ),
  ).toEqual(['1 5.6', '1 3.8', '1 13.2', '2 1014.4']);
  expect(await rowsOf(['bucket', sample('meter.csv'), '--every', 'month', '--sum', 'kwh'])).toEqual(
    ['2024-03-01 2024-04-01 5 1037'],
  );
});

const READINGS = 'date,n\n2024-03-01,1\n2024-03-01,4\n2024-03-01,\n2024-03-03,-2\n2024-03-20,7\n';

test('--fill lists empty periods of the window, which have a sum but no mean', async () => {
  const args =
    'bucket --every day --sum n --mean n --min n --max n --fill --from 2024-03-01 --to 2024-03-05';
  expect((await spanwise(`${args} --format csv`, READINGS)).stdout)
    .toBe(`start,end,count,n,mean of n,min of n,max of n
2024-03-01,2024-03-02,3,5,2.5,1,4
2024-03-02,2024-03-03,0,0,,,
2024-03-03,2024-03-04,1,-2,-2,-2,-2
2024-03-04,2024-03-05,0,0,,,
`);
});

test('--fill gives every group the same periods', async () => {
  expect(
    (
      await rowsOf('bucket --every day --by who --fill', 'who,date\na,2024-03-01\nb,2024-03-02\n')
    ).map((row) => row[0] + row.at(-1)),
  ).toEqual(['a1', 'a0', 'b0', 'b1']);
});

test('weeks start where --week-start says, and longer periods at --anchor', async () => {
  expect((await rowsOf('bucket --every week --week-start sun', READINGS))[1]).toBe(
    '2024-03-03 2024-03-10 1',
  );
  expect(await rowsOf('bucket --every 14d --anchor 2024-01-05', READINGS)).toEqual([
    '2024-03-01 2024-03-15 4',
    '2024-03-15 2024-03-29 1',
  ]);
  expect((await rowsOf('bucket --every day --anchor 2024-01-05T06:00', READINGS))[0]).toBe(
    '2024-02-29T06:00:00Z 2024-03-01T06:00:00Z 3',
  );
  expect(await refusalOf('bucket --every 14d', READINGS)).toContain('needs --anchor');
});

test('a date and a time apart are joined', async () => {
  expect(await rowsOf('bucket --every hour', 'Date,Time\n2024-03-05,14:30\n')).toEqual([
    '2024-03-05T14:00:00Z 2024-03-05T15:00:00Z 1',
  ]);
});

test('a column of times that is mostly invalid is not passed over for another', async () => {
  const input = 'date,other\nx,2024-01-01\nx,2024-01-01\n2024-03-05,2024-01-01\n';
  expect(await rowsOf('bucket --every day --skip-invalid', input)).toEqual([
    '2024-03-05 2024-03-06 1',
  ]);
});
