import { Command, Option } from 'commander';
import { FORMATS } from './output/report.js';

/** A command with `--format`, and an example at the end of its help. */
export function command(name: string, description: string, example: string): Command {
  return new Command(name)
    .description(description)
    .addOption(
      new Option('--format <format>', 'how to print the result').choices(FORMATS).default('table'),
    )
    .addHelpText('after', `\nExample:\n  ${example}`);
}

/** A command that reads a CSV file. The example's input is given as lines. */
export function csvCommand(
  name: string,
  description: string,
  lines: string[],
  flags = '',
): Command {
  const example = `printf '${lines.join('\\n')}\\n' | spanwise ${name} ${flags}`.trim();
  return command(name, description, example)
    .argument('[file]', 'a CSV file; standard input if left out or -')
    .option('--by <column>', 'give a result for each value of this column')
    .option(
      '--zone <zone>',
      'the zone of times without an offset, and of the result (default: UTC)',
    )
    .addOption(
      new Option('--date-order <order>', 'how to read 05/03/2024').choices(['dmy', 'mdy', 'ymd']),
    )
    .addOption(new Option('--decimal <mark>', 'the decimal mark of numbers').choices(['.', ',']))
    .option(
      '--delimiter <character>',
      'what separates the columns, if not a comma, semicolon or tab',
    )
    .option('--encoding <name>', 'the encoding, if not UTF-8, UTF-16 or Windows-1252')
    .option('--skip-invalid', 'pass over bad rows, and report how many');
}

/** A command that reads a CSV file of spans. */
export function spanCommand(...given: Parameters<typeof csvCommand>): Command {
  return csvCommand(...given)
    .option('--start <column>', 'the column of starts; date+time joins two')
    .option('--end <column>', 'the column of ends')
    .option('--from <value>', 'look no earlier than this')
    .option('--to <value>', 'look no later than this')
    .option('--inclusive', 'an end that is a day or a whole number is part of its span')
    .option('--missing-end <value>', 'the end of rows that have none');
}

/** The items of `a, b, c`, added to those of an earlier use of the flag. */
export function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}
