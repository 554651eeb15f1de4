import { unpairedPunches, type Punch } from '../doubts/logs.js';
import { addTo } from '../model/groups.js';
import { SAMPLE_ROWS } from '../open/types.js';
import type { Shape } from '../plan/plan.js';
import { listed } from '../plan/sample.js';
import { InputError, RowError } from '../run/errors.js';
import { counted, quote } from '../text/wording.js';
import type { Written } from '../text/written.js';
import { pastEnd, underFlag } from '../values/flag-values.js';
import { FORMATS } from '../values/formats.js';
import type { Row } from '../values/row.js';
import { NONE, type RowFacts } from './facts.js';
import { RowFilter } from './filter.js';
import { missingEndOf } from './missing-ends.js';
import type { Reading, ShapeReader } from './reading.js';
import { TimeReader } from './shapes.js';

type Log = Extract<Shape, { kind: 'log' }>;

/** A row of a log. It is an on row if it begins a span. */
interface Entry extends Punch {
  readonly line: number;
  at: number;
  /** How much later its second pass is, if the clocks went back and showed its time twice. */
  readonly repeat: number;
  /** Where its span ends; `NaN` if it begins none. */
  end: number;
  /** `undefined` if the row can only end a span. */
  readonly facts: RowFacts | undefined;
  /** Its offset, on whose clock a `--missing-end` that is a time of day is read. */
  readonly offset: Written['offset'];
}

const ROWS_AT_ONCE = 1000;

/**
 * Puts each group of a log, which is in the order of the file, in order of time. Where the times
 * alone do not tell, the file does, whether it begins with its oldest row or its newest.
 */
function sortLog(groups: readonly Entry[][]): void {
  let stepsBack = 0;
  for (const entries of groups)
    for (let i = 1; i < entries.length; i++)
      stepsBack += Math.sign(entries[i - 1].at - entries[i].at);
  for (const entries of groups) {
    if (stepsBack > 0) entries.reverse();
    for (let i = 1; i < entries.length; i++) {
      const [{ at }, entry] = [entries[i - 1], entries[i]];
      if (entry.at < at && at <= entry.at + entry.repeat) entry.at += entry.repeat;
    }
    entries.sort((a, b) => a.at - b.at);
  }
}

/** Makes the sorted punches of one instant take turns: while on, an off row comes first. */
function takeTurns(entries: Entry[]): void {
  for (let i = 0; i < entries.length; i++) {
    const wasOn = i > 0 && entries[i - 1].isOn;
    let next = i;
    while (entries[next]?.at === entries[i].at && entries[next].isOn === wasOn) next++;
    if (next === i || entries[next]?.at !== entries[i].at) i = Math.max(i, next - 1);
    else entries.splice(i, next - i + 1, entries[next], ...entries.slice(i, next));
  }
}

/** Ends each row of a log where the next of its group begins. Returns the last rows, which have no end. */
function endAtNext({ notes, flags }: Reading, groups: readonly Entry[][]): Entry[] {
  const empty: Entry[] = [];
  for (const entries of groups) {
    for (let i = 0; i + 1 < entries.length; i++) {
      const entry = entries[i];
      entry.end = entries[i + 1].at;
      if (entry.facts && entry.end === entry.at) empty.push(entry);
    }
  }
  const advice = flags.by ? '' : '; if the log is of several things, name their column with --by';
  if (empty.length)
    notes.add(
      `nothing is covered by ${counted(empty.length, 'row')} with the same time as the next, on ${notes.linesOf(empty)}${advice}`,
    );
  return groups.flatMap((entries) => entries.slice(-1)).filter(({ facts }) => facts);
}

/** Ends each on row of a log at the next off row of its group. Returns the on rows that have none. */
function endAtOff({ notes, doubts }: Reading, groups: readonly Entry[][]): Entry[] {
  const [open, ons, offs]: Entry[][] = [[], [], []];
  groups.forEach(takeTurns);
  for (const entries of groups) {
    let on: Entry | undefined;
    for (const entry of entries) {
      if (entry.isOn && on) ons.push(entry);
      else if (entry.isOn) on = entry;
      else if (!on) offs.push(entry);
      else [on.end, on] = [entry.at, undefined];
    }
    if (on) open.push(on);
  }
  if (ons.length + offs.length)
    doubts.raise(unpairedPunches, () => unpairedPunches(doubts.given, groups));
  if (ons.length)
    notes.add(
      `left out ${counted(ons.length, 'unpaired --on row')} on ${notes.linesOf(ons)}: the span runs on from an earlier --on row, which may lack its --off row`,
    );
  if (offs.length)
    notes.add(
      `left out ${counted(offs.length, 'unpaired --off row')} on ${notes.linesOf(offs)}: no span is open there`,
    );
  return open;
}

/** Ends the rows that nothing follows at `--missing-end`, or else tells that they are left out. */
function endOpenRows(reading: Reading, open: readonly Entry[], { time, on }: Log): void {
  const { flags, axis, notes } = reading;
  if (!open.length) return;
  if (!flags.missingEnd) {
    const [noun, cause] = on.length
      ? ['unpaired --on row', 'no --off row']
      : ['last row', 'no later row'];
    return notes.add(
      `left out ${counted(open.length, noun)} on ${notes.linesOf(open)}: ${cause} ends the span; --missing-end gives it an end, such as now`,
    );
  }
  const { family } = FORMATS[time.format];
  const missingEnd = missingEndOf(reading, time.format);
  for (const entry of open) {
    const { at, offset } = entry;
    const wall = offset === undefined ? axis.zone.wallTimeAt(at) : at + offset;
    const given = missingEnd(
      family === 'date'
        ? { kind: 'time', value: wall, offset }
        : { kind: family, value: at, offset },
    );
    const last = flags.inclusive ? underFlag('--missing-end', () => pastEnd(given)) : given;
    axis.adopt(last.kind);
    if (axis.zone.place(last) >= at) entry.end = axis.zone.place(last);
  }
  const late = open.filter(({ end }) => isNaN(end));
  if (!late.length) return;
  const fault = `${notes.linesOf(late)}: --missing-end ${quote(flags.missingEnd)} is before the start`;
  if (!flags.skipInvalid)
    throw new InputError(`${fault}; give a later one, and cut the result with --to`);
  notes.add(`skipped ${counted(late.length, 'invalid row')} on ${fault}`);
}

/** Reads a log of punches or of states as spans. Its rows may come in any order, so all are held. */
export function logRows(reading: Reading, log: Log): ShapeReader {
  const { flags, facts, doubts, notes, sink } = reading;
  const times = new TimeReader(log.time, reading);
  const [on, off] = [new RowFilter('--on', log.on), new RowFilter('--off', log.off)];
  const groups = new Map<string, Entry[]>();
  const starts: Entry[] = [];
  let count = 0;

  /** Whether a row begins a span or only ends one; `undefined` if it is left out. */
  function isStart(row: Row): boolean | undefined {
    // A state that --where leaves out still ends the one before it.
    if (!log.on.length) return facts.admits(row);
    const [isOn, isOff] = [on.admits(row), off.admits(row)];
    if (!facts.admits(row)) return undefined;
    if (isOn && isOff) throw new RowError('the row fits both --on and --off');
    if (isOn || isOff) return isOn;
    const { columns } = log.on[0];
    const first = `${notes.linesOf([row])}, with ${quote(row.text(columns))} in ${listed(columns)}`;
    notes.count(
      'no punch',
      (rows) => `left out ${rows} fitting neither --on nor --off; the first was ${first}`,
    );
    return undefined;
  }

  function read(row: Row): void {
    const isOn = isStart(row);
    if (isOn === undefined) return;
    const written = times.timeIn(row);
    const own = isOn ? facts.read(row) : undefined;
    const key = log.pairBy ? row.text(log.pairBy) : (own?.group ?? facts.groupOf(row));
    if (own) doubts.see(row, NONE, own.group);
    const at = times.keep(row, written);
    const isRepeated = !flags.repeatedHour && times.zone.changeAt(written) === 'repeated';
    const repeat = isRepeated ? times.zone.passesOf(written)[1] - at : 0;
    const cells = count++ < SAMPLE_ROWS * 10 ? row.cells : undefined;
    const entry = {
      line: row.line,
      at,
      repeat,
      end: NaN,
      isOn,
      facts: own,
      offset: written.offset,
      cells,
    };
    addTo(groups, key, entry);
    if (isOn) starts.push(entry);
  }

  function* finish(): Generator<void> {
    const sorted = [...groups.values()];
    for (const note of [...on.notes(), ...off.notes()]) notes.add(note);
    sortLog(sorted);
    endOpenRows(reading, (log.on.length ? endAtOff : endAtNext)(reading, sorted), log);
    for (let i = 0; i < starts.length; i++) {
      const { at, end, facts: own } = starts[i];
      if (own && !isNaN(end)) sink(at, end, own);
      if ((i + 1) % ROWS_AT_ONCE === 0) yield;
    }
  }
  return { read, finish };
}
