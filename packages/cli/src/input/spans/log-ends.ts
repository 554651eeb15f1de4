import { pairToggles } from '@spanwise/time-range/internal';
import { quote } from '@spanwise/range-core/internal/checks';
import type { Written } from '../../model/written.js';
import { InputError, withPlace } from '../../run/errors.js';
import { counted, plainAmount } from '../../text/numbers.js';
import type { Table } from '../table/table.js';
import { pastEnd, underFlag } from '../values/flag-values.js';
import type { PointType } from '../values/types.js';
import { missingEnd } from './ends.js';
import { takingTurns, type Entry } from './log-order.js';
import type { TableReading } from './reading.js';

const LISTED_LINES = 20;

/** `line 6`, or `lines 6, 9 and 12`. */
function linesText({ source }: Table, rows: readonly { readonly line: number }[]): string {
  const lines = rows.map(({ line }) => line).sort((a, b) => a - b);
  if (lines.length === 1) return `${source.unit} ${lines[0]}`;
  const rest = lines.length - LISTED_LINES;
  const last = rest > 0 ? `${plainAmount(rest)} more` : lines.pop();
  return `${source.unit}s ${lines.slice(0, LISTED_LINES).join(', ')} and ${last}`;
}

/** Ends each row of a log where the next of its group begins. Returns the last rows, which have no end. */
export function endAtNext({ table, flags }: TableReading, groups: readonly Entry[][]): Entry[] {
  const empty: Entry[] = [];
  for (const entries of groups) {
    for (let i = 0; i + 1 < entries.length; i++) {
      const entry = entries[i];
      entry.end = entries[i + 1].at;
      if (entry.facts && entry.end === entry.at) empty.push(entry);
    }
  }
  if (empty.length) {
    const advice =
      flags.by === undefined
        ? '; if the log is of several things, name their column with --by'
        : '';
    table.note(
      `nothing is covered by ${counted(empty.length, 'row')} with the same time as the next, on ${linesText(table, empty)}${advice}`,
    );
  }
  return groups.flatMap((entries) => entries.slice(-1)).filter(({ facts }) => facts);
}

/** Ends each on row of a log at the next off row of its group. Returns the on rows that have none. */
export function endAtOff({ table, flags }: TableReading, groups: readonly Entry[][]): Entry[] {
  const open: Entry[] = [];
  const unpaired = groups.flatMap((entries) => {
    const { pairs, repeats } = pairToggles(takingTurns(entries), ({ isOn }) => isOn);
    for (const [on, off] of pairs) {
      if (off) on.end = off.at;
      else open.push(on);
    }
    return repeats;
  });
  const ons = unpaired.filter(({ isOn }) => isOn);
  const offs = unpaired.filter(({ isOn }) => !isOn);
  const advice =
    flags.by === undefined ? '; if the log is of several people, name their column with --by' : '';
  if (ons.length) {
    table.note(
      `left out ${counted(ons.length, 'unpaired --on row')} on ${linesText(table, ons)}: the span runs on from an earlier --on row, which may lack its --off row${advice}`,
    );
  }
  if (offs.length) {
    table.note(
      `left out ${counted(offs.length, 'unpaired --off row')} on ${linesText(table, offs)}: no span is open there`,
    );
  }
  return open;
}

/** Ends the rows that nothing follows at `--missing-end`, or else tells that they are left out. */
export function endOpenRows(reading: TableReading, open: readonly Entry[], type: PointType): void {
  const { table, flags, axis } = reading;
  if (!open.length) return;
  if (!flags.missingEnd) {
    const noun = flags.untilNext ? 'last row' : 'unpaired --on row';
    const cause = flags.untilNext ? 'no later row' : 'no --off row';
    return table.note(
      `left out ${counted(open.length, noun)} on ${linesText(table, open)}: ${cause} ends the span; --missing-end gives it an end, such as now`,
    );
  }
  const late: Entry[] = [];
  for (const entry of open) {
    const { at, offset } = entry;
    const start: Written =
      type.family === 'date'
        ? {
            kind: 'time',
            value: offset === undefined ? axis.zone.wallTimeAt(at) : at + offset,
            offset,
          }
        : { kind: type.family, value: at, offset };
    const last = underFlag('--missing-end', () => {
      const end = missingEnd(table, flags, type, start);
      return flags.inclusive ? pastEnd(end) : end;
    });
    axis.adopt(last.kind);
    const end = axis.zone.place(last);
    if (end < at) late.push(entry);
    else entry.end = end;
  }
  if (!late.length) return;
  const fault = `--missing-end ${quote(flags.missingEnd)} is before the start`;
  if (!flags.skipInvalid)
    throw withPlace(
      `${linesText(table, late)}: `,
      new InputError(`${fault}; give a later one, and cut the result with --to`),
    );
  table.note(
    `skipped ${counted(late.length, 'invalid row')} on ${linesText(table, late)}: ${fault}`,
  );
}
