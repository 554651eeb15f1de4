import { describe, expect, test } from 'vitest';
import { workbook } from '../open/workbooks.js';
import { files, notesOf, refusalOf, explainedRowsOf, rowsOf, spanwise, wordsIn } from '../run.js';

const SHIFT = '2025-03-03 09:00,2025-03-03 17:00';
const LATER = '2025-03-04 09:00,2025-03-04 12:00';
const DAY = '03T09:00 03T17:00';
const brief = (rows) => rows.map((row) => row.replace(/2025-03-(\d\dT\d\d:\d\d):00Z/g, '$1'));
const withStatus = (header, value) => `start,end,${header}\n${SHIFT},\n${LATER},${value}`;
const list = (start, end) => [{ start, end }];

/** What it is about, the arguments, the file, the flags of the first reading, and what they give. */
const DOUBTS = [
  ...[
    'Cancelled by guest',
    'No-show',
    'Storniert',
    'Annulée',
    'Anulowana',
    'Отменено',
    'キャンセル',
  ].map((word) => [word, 'merge', withStatus('Booking status', word), '--where', [DAY]]),
  [
    'a heading in a title',
    'merge',
    withStatus('Subject', 'Canceled: Review'),
    '!~Canceled:',
    [DAY],
  ],
  [
    'the weekday of whole hours',
    'merge',
    'Dia,Hora inicio,Hora fin\nLunes,8,10\nViernes,9,11',
    '--by Dia',
    ['Lunes 8 10', 'Viernes 9 11'],
  ],
  [
    'the time of a booking beside that of the stay',
    'bucket --every year',
    'Created,Check in date\n2024-12-20 10:00,2025-01-05',
    "--time 'Check in date'",
    ['2025-01-01 2026-01-01 1'],
  ],
  [
    'lengths under the header Hour',
    'merge',
    'start,end,Hour\n2025-03-03 09:00,2025-03-03 17:30,8',
    '--length Hour',
    [DAY],
  ],
  [
    'a break in seconds',
    'merge',
    `start,end,Break\n${SHIFT},360`,
    '--default-unit seconds',
    ['03T09:00 03T12:57', '03T13:03 03T17:00'],
  ],
  ['a column of yes and no', 'merge', withStatus('no_show', 'yes'), '--where', [DAY]],
  [
    'a time of cancelling',
    'merge',
    withStatus('cancelled_at', '2025-03-01 10:00'),
    '--where',
    [DAY],
  ],
  [
    'a cancelled row far down',
    'merge',
    `start,end,state\n${`${SHIFT},ok\n`.repeat(3000)}${LATER},declined`,
    '--where',
    [DAY],
  ],
  [
    'times beside dates',
    'merge',
    'From,Time,To,Time\n2025-03-03,9:00,2025-03-03,17:00',
    '--start From+2 --end To+4',
    [DAY],
  ],
  ['a date beside numbers', 'merge', 'date,begin,end\n2025/3/3,9,17', '--start date+begin', [DAY]],
  [
    'decimal hours',
    'merge',
    'date,start,end\n2025-03-03,8.5,17.25',
    '--by date',
    ['2025-03-03 8.5 17.25'],
  ],
  [
    'the date of an end',
    'merge',
    'Date,Start,End,Back on\n2025-03-03,9:00,17:00,2025-03-03\n2025-03-04,9:00,10:00,2025-03-06',
    "--end 'Back on+End'",
    [DAY, '04T09:00 06T10:00'],
  ],
  [
    'an hour',
    'bucket --every 8h',
    'Date,HE\n2025-03-03,9',
    '--time Date+HE',
    ['03T08:00 03T16:00 1'],
  ],
  [
    'an elapsed time',
    'bucket --every day',
    'Date,Time\n2025-03-03,26:10',
    '--time Date',
    ['2025-03-03 2025-03-04 1'],
  ],
  [
    'the time of a record',
    'bucket --every day',
    'date,created_at\n2025-03-03,2025-04-01 10:00',
    '--time date',
    ['2025-03-03 2025-03-04 1'],
  ],
  ['the time of an edit', 'merge', `created,updated\n${SHIFT}`, '--end updated', [DAY]],
  [
    'weekdays',
    'merge',
    'x,when\nMontag,9:00-10:00\nDienstag,9:30-11:00',
    '--by x',
    ['Dienstag 09:30:00 11:00:00', 'Montag 09:00:00 10:00:00'],
  ],
  [
    'chromosomes',
    'merge',
    'chrom,chromStart,chromEnd\nchr1,1,5\nchr2,2,7',
    '--by chrom',
    ['chr1 1 5', 'chr2 2 7'],
  ],
  [
    'a second pair',
    'merge',
    `start,end,call start,call end\n${LATER},${SHIFT}`,
    "--start 'call start'",
    [DAY],
  ],
  [
    'a rival start',
    'merge',
    `Created,Resolved,Start of work\n${SHIFT},2025-03-03 12:00`,
    '--start Created',
    [DAY],
  ],
  [
    'two plans',
    'merge',
    `Planned start,Planned end,Actual start,Actual end\n${SHIFT},${LATER}`,
    "--start 'Planned start'",
    [DAY],
  ],
  [
    'numbers of stations',
    'merge',
    `from,to,departure,arrival\n12,15,${SHIFT}`,
    '--start departure',
    [DAY],
  ],
  [
    'the times of a break',
    'merge',
    'Date,In,Lunch out,Lunch in,Out\n2025-03-03,9:00,12:00,13:00,17:00\n2025-03-04,9:00,,,12:00',
    "--start Date+In --end 'Date+Lunch out'",
    ['03T09:00 03T12:00', '03T13:00 03T17:00', '04T09:00 04T12:00'],
  ],
  ...['60', '1:00', '1 hour'].map((length) => [
    `a break of ${length}`,
    'merge',
    `start,end,Break\n${SHIFT},${length}`,
    '--break Break',
    ['03T09:00 03T12:30', '03T13:30 03T17:00'],
  ]),
  [
    'two breaks',
    'merge',
    `start,end,Break 1,Break 2\n${SHIFT},0:15,0:45`,
    "--break 'Break 1+Break 2'",
    ['03T09:00 03T12:30', '03T13:30 03T17:00'],
  ],
  [
    'other lengths',
    'merge',
    'Date,Start,End,Hours\n2025-03-03,09:00,10:00,8',
    '--length Hours',
    [DAY],
  ],
  [
    'lengths with no unit',
    'merge',
    `start,end,duration\n2025-03-03 09:00,2025-03-03 16:00,480`,
    '--default-unit minutes',
    [DAY],
  ],
  [
    'a count of days',
    'merge',
    'start,end,days\n2025-03-03,2025-03-05,3',
    '--inclusive',
    ['2025-03-03 2025-03-05'],
  ],
  [
    'one day',
    'merge',
    'start,end\n2025-03-03,2025-03-03',
    '--inclusive',
    ['2025-03-03 2025-03-03'],
  ],
  [
    'whole months',
    'gaps',
    'start,end\n2025-01-01,2025-01-31\n2025-02-01,2025-02-28',
    '--inclusive',
    [],
  ],
  ['an afternoon', 'merge', 'date,start,end\n2025-03-03,9:00,5:00', '--twelve-hour', [DAY]],
  [
    'a second pair after noon',
    'merge',
    'Date,In,Out,In,Out\n2025-03-03,9:00,12:00,1:00,5:00',
    '--twelve-hour',
    ['03T09:00 03T12:00', '03T13:00 03T17:00'],
  ],
  ['days of work', 'merge', 'start,time spent\n2025-03-03 09:00,1d', '--hours-per-day 8', [DAY]],
  [
    'no end',
    'merge',
    'from,to\n2025-03-03,9999-12-31',
    '--missing-end today',
    ['2025-03-03 2026-01-01'],
  ],
  ['no start', 'merge', 'from,to\n0001-01-01,2025-03-05', '--from', ['1970-01-01 2025-03-05']],
  ['serials', 'merge', 'start,end\n45719.375,45719.70833333', '--serial-dates', [DAY]],
  [
    'serials beside times of day',
    'merge',
    'date,start,end\n45719,9:00,17:00',
    '--serial-dates',
    [DAY],
  ],
  [
    'compact dates',
    'merge',
    'start,end\n20250303,20250401',
    '--date-order ymd',
    ['2025-03-03 2025-04-01'],
  ],
  [
    'a zone of something else',
    'merge',
    'start,end,guest_timezone\n2025-03-03 10:00,2025-03-03 18:00,Europe/Berlin',
    '--file-zone',
    [DAY],
  ],
  ['a duty of 24 hours', 'merge', 'date,start,end\n2025-03-03,07:00,07:00', '--as-is', []],
  [
    'metres',
    'bucket --every day --sum d',
    'date,d\n2025-03-03,90m',
    '--as-is',
    ['2025-03-03 2025-03-04 1 1.5'],
  ],
  [
    'a last month',
    'merge',
    'start,end\nJan 2025,Mar 2025',
    '--inclusive',
    ['2025-01-01 2025-03-31'],
  ],
  ['a series', 'merge', `start,end,rrule\n${SHIFT},FREQ=DAILY`, '--as-is', [DAY]],
  [
    'several lists',
    'merge',
    JSON.stringify({ a: list(1, 2), b: list(3, 4) }),
    "--list '*'",
    ['1 2', '3 4'],
  ],
  [
    'several sheets',
    'merge',
    workbook({ A: { 1: ['start', 'end'], 2: [1, 2] }, B: { 1: ['start', 'end'], 2: [3, 4] } }),
    "--sheet '*'",
    ['1 2', '3 4'],
  ],
  [
    'punches of two visits',
    'merge --on e=in --off e=out',
    'visit,e,time\na,in,1\nb,in,2\na,out,3\nb,out,4',
    '--pair-by visit',
    ['1 4'],
  ],
  [
    'hand-overs',
    'merge --until-next --by who',
    'time,who\n1,Ann\n2,Bob\n4,Ann\n5,Bob',
    '--pair-by none',
    ['Ann 1 2', 'Ann 4 5', 'Bob 2 4'],
  ],
  ['leave that was denied', 'merge', withStatus('Status', 'Denied'), '--where', [DAY]],
  [
    "a declined invitation in Google's form",
    'merge',
    JSON.stringify(
      [SHIFT, LATER].map((times, i) => ({
        ...list(...times.split(','))[0],
        attendees: [
          { responseStatus: 'declined' },
          { self: true, responseStatus: i ? 'declined' : 'accepted' },
        ],
      })),
    ),
    '--where',
    [DAY],
  ],
  ...['Duration', 'Total', 'Paid hours', 'Arbeitszeit'].map((header) => [
    `lengths under ${header} that are all half an hour short`,
    'merge',
    `start,end,${header}\n${SHIFT},7.5`,
    '--length',
    ['03T09:00 03T16:30'],
  ]),
  ...[
    ['休憩時間', '1:00'],
    ['Almoço', '60'],
    ['pause', '3600'],
  ].map(([header, value]) => [
    `a break of ${value} under ${header}`,
    'merge',
    `start,end,${header}\n${SHIFT},${value}`,
    '--break',
    ['03T09:00 03T12:30', '03T13:30 03T17:00'],
  ]),
  [
    'a list of breaks in the only row',
    'merge',
    JSON.stringify([{ start: 9, end: 17, breaks: list(12, 13) }]),
    '--as-is',
    ['9 17'],
  ],
  [
    'lists with different keys',
    'merge',
    JSON.stringify({ shifts: list(1, 2), leave: [{ from: 3, to: 4 }] }),
    '--list shifts',
    ['1 2'],
  ],
  [
    'an event of one day among events with times',
    'merge',
    'Start Date,Start Time,End Date,End Time\n2025-03-01,,2025-03-01,\n2025-03-03,9:00,2025-03-03,17:00',
    '--inclusive',
    ['01T00:00 02T00:00', DAY],
  ],
  [
    'days that are written as midnights',
    'merge',
    'start,end\n2025-03-03 00:00:00,2025-03-03 00:00:00',
    '--inclusive',
    ['2025-03-03 2025-03-03'],
  ],
  [
    'a last day',
    'merge',
    'From,Last day\n2025-03-03,2025-03-07',
    '--inclusive',
    ['2025-03-03 2025-03-07'],
  ],
  [
    'punches for overtime',
    'merge',
    'Date,Time In,Time Out,OT In,OT Out\n2025-03-03,09:00,17:00,18:00,21:00',
    'OT Out',
    [DAY, '03T18:00 03T21:00'],
  ],
  [
    'an abbreviation in a header',
    'merge',
    'Start (CET),End (CET)\n2025-03-03 10:00,2025-03-03 18:00',
    '--file-zone Europe/Berlin',
    [DAY],
  ],
  [
    'weekdays as numbers',
    'merge',
    'day_of_week,start,end\n1,09:00,17:00\n2,09:00,17:00',
    '--by day_of_week',
    ['1 09:00:00 17:00:00', '2 09:00:00 17:00:00'],
  ],
  [
    'a row that lies wholly in the afternoon',
    'merge',
    'date,start,end\n2025-03-03,9:00,11:00\n2025-03-03,1:30,3:00',
    '--twelve-hour',
    ['03T09:00 03T11:00', '03T13:30 03T15:00'],
  ],
  [
    'the epoch as a start',
    'merge',
    `start,end\n1970-01-01 00:00,2025-03-01 10:00\n${SHIFT}`,
    '--where',
    [DAY],
  ],
  ['a break that is a range', 'merge', `start,end,Lunch\n${SHIFT},12-1pm`, '--as-is', [DAY]],
  ['a time of deleting', 'merge', withStatus('deleted_at', '2025-03-01 10:00'), '--where', [DAY]],
  [
    'one PM for a whole row',
    'merge',
    'date,start,end,AM/PM\n2025-03-03,2:00,5:00,PM',
    '--twelve-hour',
    ['03T14:00 03T17:00'],
  ],
  ['the log of a car', 'merge', 'Date,Out,In\n2025-03-03,09:00,17:00', '--start Date+Out', [DAY]],
  [
    'lengths that look like times of day',
    'merge',
    `Creada,Resuelta,SLA 1,SLA 2\n${SHIFT},2:17,6:33`,
    '--start Creada',
    [DAY],
  ],
  [
    'lengths beside a guessed start',
    'merge',
    `a,b,hours\n${SHIFT},7.5`,
    '--start a --length hours',
    ['03T09:00 03T16:30'],
  ],
  ['a series in words', 'merge', `start,end,Repeat\n${SHIFT},Weekly`, '--as-is', [DAY]],
  ['a rule under any header', 'merge', `start,end,rule\n${SHIFT},FREQ=DAILY`, '--as-is', [DAY]],
  ['times of day as digits', 'merge', 'start,end\n0830,1700', '--as-is', ['830 1700']],
  ['digits under a clock', 'merge', 'start time,end time\n900,1730', '--as-is', ['900 1730']],
  ['months as digits', 'merge', 'start,end\n202411,202502', '--as-is', ['202411 202502']],
];

const now = Date.UTC(2026, 0, 1);
const readingsIn = (message) => Array.from(message.matchAll(/, add: (.*)/g), ([, flags]) => flags);

describe.each(DOUBTS)('the doubt about %s', (_, args, input, advice, rows) => {
  test('stops the run, and the flags of each reading give one that succeeds', async () => {
    const readings = readingsIn(await refusalOf(args, input));
    expect(readings[0]).toContain(advice);
    const results = [];
    for (const flags of readings)
      results.push(await explainedRowsOf(wordsIn(`${args} ${flags}`), input, { now }));
    expect(brief(results[0])).toEqual(rows);
  });
});

test.each([
  ['times of booking and editing', `created_at,updated_at,start,end\n${LATER},${SHIFT}`],
  ['a pair with a subject of its own', `created,event_start,event_end\n2025-01-01 10:00,${SHIFT}`],
  ['a title', `start,end,title\n${SHIFT},Cancellation policy review`],
  ['a town', `start,end,city\n${SHIFT},Stornoway\n${LATER},Stornoway`],
  ['a denial', `start,end,status\n${SHIFT},not cancelled`],
  ['a rounded length', 'start,end,Hours\n2025-03-03 09:00,2025-03-03 17:07,8'],
  ['a length with no unit that agrees', `start,end,duration\n${SHIFT},28800`],
  ['an estimate', `start,end,Estimated hours\n${SHIFT},3`],
  ['a break of nothing', `start,end,Break\n${SHIFT},0:00`],
  ['a night shift', 'date,start,end\n2025-03-03,22:00,5:00'],
  ['a duty of 23 hours', 'date,start,end\n2025-03-03,08:00,07:00\n2025-03-05,09:00,17:00'],
  [
    'stays in a hotel',
    'check in,check out,nights\n2025-03-03,2025-03-05,2\n2025-03-05,2025-03-08,3',
  ],
  ['days of an outage', 'start,duration\n2025-03-03 09:00,1d 2h'],
  ['the zone that is in use', `start,end,guest_timezone\n${SHIFT},UTC`],
  [
    'the hour of the start',
    `start,end,hour\n${SHIFT},9\n${LATER},9\n2025-03-05 01:00,2025-03-05 09:00,1`,
  ],
  ['a total of money', `start,end,Total\n${SHIFT},320.00`],
  ['a fee for each minute', 'start,end,Total\n2025-03-03 09:00,2025-03-03 10:00,50.00'],
  ['minutes of lateness', 'Date,In,Out,Late In,Early Out\n2025-03-03,09:10,16:55,00:10,00:05'],
  ['counts of deleted lines', `start,end,deleted\n${SHIFT},1\n${LATER},20`],
  [
    'the half of the day',
    'Date,Start,End,AM/PM\n2025-03-03,09:00,12:00,AM\n2025-03-03,13:00,17:00,PM',
  ],
  ['names like weekdays', 'Name,start,end\nSam,09:00,12:00\nDom,10:00,13:00'],
  ['a region of sales', `start,end,region\n${SHIFT},Asia/Pacific`],
  ['initials in a header', `PT start,PT end\n${SHIFT}`],
  ['years', 'start,end\n1905,2010'],
  ['an early shift', 'date,start,end\n2025-03-03,4:00,12:00\n2025-03-04,12:00,20:00'],
  [
    'stays with a night between them',
    'check in,check out,nights\n2025-03-03,2025-03-05,2\n2025-03-06,2025-03-08,2\n2025-03-09,2025-03-10,1',
  ],
])('%s gives no cause', async (_, input) => {
  expect(await notesOf('merge', input)).toBe('');
});

const BERLIN = '2025-03-03 10:00,2025-03-03 18:00';
test.each([
  ['a zone under a German header', `start,end,Zeitzone\n${BERLIN},Europe/Berlin`],
  ['a zone in a header', `Start (Europe/Berlin),End\n${BERLIN}`],
  ['an offset in a header', `Start (GMT+01:00),End (GMT+01:00)\n${BERLIN}`],
  ['an offset with no colon', `start,end,offset\n${BERLIN},+0100`],
  ['a zone in a title', `Time zone: Europe/Berlin\n\nstart,end\n${BERLIN}`],
  [
    'a zone among the facts of a JSON file',
    JSON.stringify({ meta: { timezone: 'Europe/Berlin' }, data: list(...BERLIN.split(',')) }),
  ],
  ['AM and PM in columns of their own', 'Date,In,,Out,\n2025-03-03,9:00,AM,5:00,PM'],
  ['AM as the name of a shift', 'Date,In,Out,Shift\n2025-03-03,09:00,17:00,AM'],
  ['German headers of validity', `gültig ab,gültig bis\n${SHIFT}`],
  ["Exchange's mark of a free event", withStatus('BusyStatus', 'Free')],
  ['tabs that line up the columns', 'Date;In;Out\n2025-03-03\t\t;09:00;17:00;'],
  [
    'the only row of a list, which has a list of its own',
    JSON.stringify([{ ...list(...SHIFT.split(','))[0], stages: list(...LATER.split(',')) }]),
  ],
])('a file with %s has only one reading', async (_, input) => {
  expect(brief(await explainedRowsOf('merge', input))).toEqual([DAY]);
});

test('a zone as Windows names it has summer time', async () => {
  const input =
    'Time zone: (UTC-05:00) Eastern Time (US & Canada)\n\nstart,end\n2025-07-01 09:00,2025-07-01 17:00';
  expect(await rowsOf('merge', input)).toEqual(['2025-07-01T13:00:00Z 2025-07-01T21:00:00Z']);
});

test('--twelve-hour leaves a start that its end shows to be in the morning', async () => {
  for (const end of ['13:00', '1:00'])
    expect(
      brief(await rowsOf('merge --twelve-hour', `date,start,end\n2025-03-03,4:00,${end}`)),
    ).toEqual(['03T04:00 03T13:00']);
});

test('a late time of day is refused once --inclusive has taken midnights for days', async () => {
  const input = `start,end\n${'2025-03-01 00:00,2025-03-02 00:00\n'.repeat(1001)}${SHIFT}`;
  expect(await refusalOf('merge --inclusive', input)).toContain('line 1003');
});

test('a block of Markdown is named as that', async () => {
  expect(await refusalOf('merge', `\`\`\`csv\nstart,end\n${SHIFT}\n\`\`\``)).toContain('Markdown');
});

test('a flag that names the column settles its doubt', async () => {
  const input = `start,end,status\n${SHIFT},ok\n${LATER},cancelled`;
  for (const flags of ['merge --by status', 'flatten --label status', 'rows --keep status'])
    expect(await explainedRowsOf(flags, input)).toHaveLength(2);
  const halves = 'Start date,Start time,End date,End time\n2025-03-03,9:00,2025-03-04,17:00';
  expect(await notesOf(wordsIn("merge --start 'Start date' --end 'End date'"), halves)).toContain(
    "use --start 'Start date+Start time'",
  );
});

test('with two files, the flags of a doubt are for the one that has it', async () => {
  const paths = files({
    a: withStatus('status', 'cancelled'),
    b: `date,start,end,status\n2025-03-03,9,17,x`,
  });
  let args = ['intersect', ...paths];
  for (const side of ['a.status', 'b.date+start']) {
    const [flags] = readingsIn(await refusalOf(args));
    expect(flags).toContain(side);
    args = [...args, ...wordsIn(flags)];
  }
  expect(brief(await rowsOf(args))).toEqual([DAY]);
});

test('a command that prints as it reads has printed nothing when its first rows raise a doubt', async () => {
  const input = `start,end,status\n${LATER},cancelled\n${`${SHIFT},ok\n`.repeat(5000)}`;
  expect(await spanwise('rows --format csv', input)).toMatchObject({ status: 1, stdout: '' });
});

test('--as-is tells of the doubts that the first one kept from being shown', async () => {
  const input = `start,end,Break,status\n${SHIFT},30 min,ok\n${LATER},,cancelled`;
  expect(await refusalOf('merge', input)).not.toContain('cancelled');
  const notes = await notesOf('merge --as-is', input);
  expect(notes).toContain("--where 'status!=cancelled'");
  expect(notes).not.toContain('Break');
});

test('an id is not taken for a count of seconds since 1970', async () => {
  const input = `sleep_id,lower,upper\n111605517,${SHIFT}`;
  expect(await rowsOf('cover --every day', input)).toEqual([
    expect.stringMatching(/^2025-03-03 2025-03-04 8 /),
  ]);
});

test('a zone is used if its header has the subject of the times', async () => {
  const input = `Cycle start time,Cycle end time,Cycle timezone\n${SHIFT},UTC-04:00`;
  expect(brief(await explainedRowsOf('merge', input))).toEqual(['03T13:00 03T21:00']);
});

test('days with no year are named as that, where dates are needed', async () => {
  const input = 'Date,Start,End\n9/23,09:30,17:45';
  expect(await refusalOf('cover --every day', input)).toContain('"Date" have no year');
});
