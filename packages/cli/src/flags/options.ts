import { Command, InvalidArgumentError, Option } from 'commander';
import { OUTPUT_FORMATS } from '../output/report.js';
import { readCondition, type Condition } from '../values/conditions.js';

/** What `--help` says of a command. */
export interface Help {
  readonly name: string;
  readonly description: string;
  /** Lines of shell. A test runs each. */
  readonly examples: readonly string[];
  /** Whether its result is spans, which `--format ics` can write. */
  readonly hasEvents?: boolean;
}

/** The argument of a command that reads one file, and of one that reads several as one. */
export const FILE = ['[file]', 'a file; standard input if left out or -'] as const;
export const FILES = [
  '[files...]',
  'files in any mix of formats; standard input if left out or -',
] as const;

const EPOCHS = ['auto', 's', 'ms', 'us', 'ns'];
const EPOCH_WORDS = new Map(Object.entries({ seconds: 's', milliseconds: 'ms' }));
const UNITS = {
  milliseconds: /^(?:ms|millis|milliseconds?)$/,
  seconds: /^(?:s|secs?|seconds?)$/,
  minutes: /^(?:m|mins?|minutes?)$/,
  hours: /^(?:h|hrs?|hours?)$/,
  days: /^(?:d|days?)$/,
  weeks: /^(?:w|wks?|weeks?)$/,
};

/** A flag that takes one of some values. */
export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** Shell that prints some lines. */
export function printed(lines: readonly string[]): string {
  return `printf '${lines.join('\\n')}\\n'`;
}

function pixelsOf(text: string): number {
  const width = Number(text);
  if (Number.isInteger(width) && width >= 360 && width <= 10_000) return width;
  throw new InvalidArgumentError('It must be a whole number from 360 to 10000.');
}

/** The values of a flag that may be repeated. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** The conditions of a flag that may be repeated. */
function conditions(text: string, earlier: Condition[] = []): Condition[] {
  const condition = readCondition(text);
  if (condition) return [...earlier, condition];
  throw new InvalidArgumentError('It must be COLUMN=a,b, COLUMN!=a,b, COLUMN~a,b or COLUMN!~a,b.');
}

function countUpTo(most: number): (text: string) => number {
  return (text) => {
    if (Number(text) >= 1 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from 1 to ${most}.`);
  };
}

/** The flags that make the days and weeks of a duration those of working time. */
export function workingTimeOptions(): Option[] {
  const hours = 'the hours in a day of a duration such as 1d 2h (default: 24)';
  const days = 'the days in a week of a duration (default: 7)';
  return [
    new Option('--hours-per-day <hours>', hours).argParser(countUpTo(24)),
    new Option('--days-per-week <days>', days).argParser(countUpTo(7)),
  ];
}

function unitOf(text: string): string {
  const unit = Object.entries(UNITS).find(([, spellings]) => spellings.test(text));
  if (unit) return unit[0];
  throw new InvalidArgumentError(`It must be one of ${Object.keys(UNITS).join(', ')}.`);
}

/** A command with `--format`, and examples at the end of its help. */
export function command({ name, description, examples, hasEvents }: Help): Command {
  const formats = OUTPUT_FORMATS.filter((format) => format !== 'ics' || hasEvents);
  return new Command(name)
    .description(description)
    .addOption(choice('--format <format>', 'how to print the result', formats).default('table'))
    .option('--width <pixels>', 'the width of an SVG picture', pixelsOf, 800)
    .addHelpText('after', `\nExample:\n  ${examples.join('\n  ')}`);
}

/** A command that reads files. Most files need none of the flags that say how they are written. */
export function fileCommand(help: Help): Command {
  const [hoursPerDay, daysPerWeek] = workingTimeOptions();
  const serials = new Option('--serial-dates', "read numbers as a spreadsheet's dates");
  return command(help)
    .option(
      '--by <column>',
      'give a result for each value of this column; repeat it for several',
      repeated,
    )
    .option(
      '--where <condition>',
      'read only rows where COLUMN=a,b or COLUMN!=a,b, in any case; ~ and !~ look inside the text; if repeated, all must hold',
      conditions,
    )
    .option('--from <value>', 'look no earlier than this; also now or today')
    .option('--to <value>', 'look no later than this')
    .option(
      '--zone <zone>',
      'the zone of times without an offset, and of the result (default: UTC)',
    )
    .optionsGroup(
      'Reading the file (CSV, JSON, .xlsx, .xls, .ods, Parquet or .ics, gzipped or not):',
    )
    .option('--explain', 'say how the file is read, and which flags give the same run')
    .option('--as-is', 'take the plain reading where the file gives cause for a doubt')
    .option('--file-zone <zone>', 'the zone of times without an offset, if it is not --zone')
    .option('--skip-invalid', 'pass over bad rows, and report how many')
    .addOption(choice('--date-order <order>', 'how to read 05/03/2024', ['dmy', 'mdy', 'ymd']))
    .addOption(choice('--decimal <mark>', 'the decimal mark of numbers', ['.', ',']))
    .addOption(choice('--epoch [unit]', 'read numbers as times since 1970', EPOCHS).preset('auto'))
    .addOption(serials.conflicts('epoch'))
    .addOption(choice('--clock <units>', 'how to read the duration 10:43', ['h:mm', 'm:ss']))
    .option(
      '--default-unit <unit>',
      'the unit of a duration that is a number, such as minutes',
      unitOf,
    )
    .addOption(hoursPerDay)
    .addOption(daysPerWeek)
    .addOption(
      choice('--repeated-hour <pass>', 'which is meant when clocks go back', ['first', 'second']),
    )
    .option('--ignore-case', 'join values of --by that differ only in case')
    .option('--delimiter <character>', 'what separates columns, if not , ; | or a tab')
    .option('--encoding <name>', 'the encoding, such as windows-1252, if it is not UTF-8')
    .option(
      '--sheet <name>',
      "a sheet of a workbook, by name or number; repeat it for more, or give '*' for all",
      repeated,
    )
    .option(
      '--list <path>',
      'the list of a JSON file that has the rows, such as data.events; * is any key, and gives the column key',
    )
    .option('--all-events', 'also count the events of a calendar that are marked as free')
    .option('--attendee <email>', 'take the events that this address declined as free')
    .optionsGroup('');
}

/** A command that reads files of spans, or logs, which have one time in each row. */
export function spanCommand(help: Help): Command {
  const untilNext = 'each row lasts until the next of its --by group; --where applies after that';
  return fileCommand(help)
    .optionsGroup('Spans:')
    .option(
      '--start <column>',
      'the column of starts, or of whole ranges, by header or number; date+time joins columns',
      repeated,
    )
    .option(
      '--end <column>',
      'the column of ends; repeat --start and --end for several spans in a row',
      repeated,
    )
    .option('--length <column>', 'the column of lengths, in place of ends or of starts', repeated)
    .option('--break <column>', 'take this length out of the middle of each span')
    .option(
      '--twelve-hour',
      'a time before the one to its left, or a span such as 1:30 to 3:00, is in the afternoon',
    )
    .option('--inclusive', 'an end that is a day, a month or a whole number is part of its span')
    .option(
      '--missing-end <value>',
      'the end of rows that have none, or a word such as Present; for example now',
    )
    .optionsGroup('Logs, which have one time in each row:')
    .addOption(new Option('--until-next', untilNext).conflicts(['on', 'off']))
    .option('--on <condition>', 'the rows that begin a span, such as event=in', conditions)
    .option('--off <condition>', 'the rows that end a span, such as event=out', conditions)
    .option('--pair-by <column>', 'pair the rows within this column, or none, whatever --by is')
    .option('--time <column>', 'the column of times; date+time joins two')
    .optionsGroup('');
}

/** The items of `a, b, c`, added to those of an earlier use of the flag. */
export function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}

/** Makes it an error to give two values to a flag that takes one, where the last would otherwise win. */
export function refusingRepeats(target: Command): Command {
  for (const option of target.options) {
    let earlier: unknown;
    target.on(`option:${option.name()}`, () => {
      const value: unknown = target.getOptionValue(option.attributeName());
      if (earlier !== undefined && earlier !== value && !Array.isArray(value))
        target.error(
          `error: ${option.long} takes one value, and was given both ${JSON.stringify(earlier)} and ${JSON.stringify(value)}`,
        );
      earlier = value;
    });
  }
  return target;
}

/** The arguments, with `--epoch` kept from taking the name of a file for its unit. */
export function withEpochUnit(words: readonly string[]): string[] {
  return words.map((word, i) => {
    if (words[i - 1] === '--epoch') return EPOCH_WORDS.get(word) ?? word;
    if (word !== '--epoch') return word;
    const hasUnit = EPOCHS.includes(words[i + 1]) || EPOCH_WORDS.has(words[i + 1]);
    return hasUnit ? word : '--epoch=auto';
  });
}
