import { TEMPORALS } from '@spanwise/config/temporal';
import { IntervalSet } from '@spanwise/interval-set';
import { bigints, days, instants, integers, range, reals, temporal } from '@spanwise/range-core';
import { RangeExtd } from '@spanwise/range-extd';
import { dateTimes } from '@spanwise/time-range';
import { chmodSync } from 'node:fs';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scratch, sh } from '../workspace.js';

const folder = scratch();
// The server refuses to run as root, and Debian keeps its programs off the path.
const asOwner = process.getuid() === 0 ? 'runuser -u postgres --' : '';
const server = (line) =>
  sh(
    `PATH="$PATH:/usr/sbin:$(ls -d /usr/lib/postgresql/*/bin | tail -1)"; ${asOwner} ${line}`,
    folder,
  );

let client;
beforeAll(async () => {
  chmodSync(folder, 0o777);
  server('initdb --no-sync --auth trust --username check --pgdata data');
  server(`pg_ctl start --wait --pgdata data --log log -o "-c listen_addresses= -k ${folder}"`);
  client = new pg.Client({ host: folder, user: 'check', database: 'postgres' });
  await client.connect();
});
afterAll(async () => {
  await client?.end();
  server('pg_ctl stop --mode immediate --pgdata data');
});

const valueOf = async (sql, ...parameters) =>
  (await client.query(`SELECT ${sql} AS value`, parameters)).rows[0].value;

/** Reads the server's text for a literal, sends the value back, and compares the two texts. */
async function expectRoundTrip(Class, type, literal, domain) {
  const printed = await valueOf(`$1::${type}`, literal);
  const value = Class.parse(printed, { domain });
  expect(await valueOf(`$1::${type}`, value)).toBe(printed);
}

const TIMES = [
  '["0044-03-15 12:00 BC","1890-01-01 00:00"]',
  '("2024-03-31 01:59:59.999999","2024-10-27 02:30:00.5")',
  '["12024-01-01 00:00",)',
];

describe.each(TEMPORALS)('with %s', (_, Temporal) => {
  const zoned = temporal(Temporal.ZonedDateTime, { zone: 'Europe/Paris' });
  const DATES = ['(,"0044-03-15 BC"]', '[2024-02-28,2024-02-29]', '(12024-01-01,)'];
  const TYPES = [
    ['int4', integers, ['(,-5]', '[1,3]', '(9,2147483647)']],
    ['int8', bigints, ['[-9223372036854775808,-9007199254740993)', '[9007199254740993,)']],
    ['num', reals, ['(,-0.0000001]', '[0.1,0.1]', '(2.5,100000000000000000000000)']],
    ['date', days, DATES],
    ['date', temporal(Temporal.PlainDate), DATES],
    ['ts', temporal(Temporal.PlainDateTime), TIMES],
    ['ts', zoned, TIMES],
    ['ts', dateTimes('Europe/Paris'), ['["2024-01-01 09:00","2024-07-01 09:00:00.123")']],
    ['tstz', temporal(Temporal.Instant), TIMES],
    ['tstz', zoned, TIMES],
    ['tstz', instants, ['["0044-03-15 12:00 BC","2024-10-27 02:30:00.123"]']],
  ].map(([type, domain, literals]) => ({ type, domain, name: domain.name, literals }));

  test.each(TYPES)(
    '$type ranges come back unchanged as $name',
    async ({ type, domain, literals }) => {
      for (const zone of ['UTC', 'Europe/Paris', 'America/St_Johns']) {
        await client.query(`SET TIME ZONE '${zone}'`);
        for (const literal of [...literals, 'empty', '(,)'])
          await expectRoundTrip(RangeExtd, `${type}range`, literal, domain);
        for (const literal of [`{${literals.join(',')}}`, '{}'])
          await expectRoundTrip(IntervalSet, `${type}multirange`, literal, domain);
      }
    },
  );

  test('a range from now() is exact as Instants, and readable as Dates', async () => {
    const text = await valueOf("tstzrange(date_trunc('second', now()) + '0.123456', NULL)");
    const exact = RangeExtd.parse(text, { domain: temporal(Temporal.Instant) });
    expect(exact.begin.epochNanoseconds % 1_000_000_000n).toBe(123_456_000n);
    const { begin } = RangeExtd.parse(text, { domain: instants, round: 'floor' });
    expect(begin.getTime()).toBe(exact.begin.epochMilliseconds);
  });
});

test('type parsers give ranges, and a list of ranges is an array parameter', async () => {
  const DATERANGE = 3912;
  client.setTypeParser(DATERANGE, (text) => RangeExtd.parse(text, { domain: days }));
  const stay = range('2024-03-01', '2024-03-07', { domain: days });
  expect((await valueOf('($1::daterange[])[2]', [RangeExtd.NONE, stay])).equals(stay)).toBe(true);
});
