import { caseOf } from '../doubts/case.js';
import { Doubts } from '../doubts/doubts.js';
import { Replay } from '../open/replay.js';
import { SAMPLE_ROWS, type Batch } from '../open/types.js';
import { ConventionSearch } from '../plan/conventions.js';
import { choicesOf, explanationOf, summaryOf } from '../plan/explain.js';
import { pointsOf } from '../plan/plan.js';
import { Progress } from '../run/progress.js';
import { quote } from '../text/wording.js';
import type { Conventions } from '../values/conventions.js';
import { FactReader } from './facts.js';
import { logRows } from './logs.js';
import { Notes } from './notes.js';
import { zonesFor } from './points.js';
import type { Job, Reading, ShapeReader } from './reading.js';
import { columnsOf, RowReader, RowSplitter } from './rows.js';
import { instantRows, spanRows } from './shapes.js';

/** How many rows of a pipe are held while its conventions are open, since it cannot be read again. */
const MOST_HELD = 200_000;

/** The places of the columns that are worth decoding; `undefined` for all. */
function wantedOf({ plan, survey }: Job): number[] | undefined {
  if (plan.ranges || plan.shape.kind === 'log' || (survey.needs.keepsAll && !plan.flags.keep))
    return undefined;
  const beside = pointsOf(plan.shape).flatMap(({ allDay, zone }) =>
    [allDay ?? [], typeof zone === 'object' ? zone : []].flat(),
  );
  return [...columnsOf(plan), ...beside].map(({ index }) => index);
}

/**
 * Finds the conventions of a table, and looks past its sample if that leaves one open. A pipe
 * cannot be read again, so `held` then gives all its rows.
 */
export async function settleConventions(
  job: Job,
): Promise<{ conventions: Conventions; held: AsyncIterable<Batch> | undefined }> {
  const { file, table, plan } = job;
  const search = new ConventionSearch(plan);
  const splitter = new RowSplitter(plan);
  function look(rows: Batch['rows']): void {
    for (const cells of rows) for (const row of splitter.split(cells)) search.add(row);
  }
  const sample = await table.sample();
  look(sample.rows.slice(plan.sample.rowsAbove));
  if (!search.isOpen || sample.rows.length < SAMPLE_ROWS)
    return { conventions: search.conventions, held: undefined };
  const held = file.canReread ? undefined : new Replay(() => table.batches());
  let count = 0;
  for await (const { rows } of held?.look() ?? table.batches(wantedOf(job))) {
    look(rows.slice(count ? 0 : plan.sample.rowsAbove));
    count += rows.length;
    if (!search.isOpen || (held && count >= MOST_HELD)) break;
  }
  return { conventions: search.conventions, held: held?.read() };
}

function readerOf(reading: Reading): ShapeReader {
  const { shape } = reading.plan;
  if (shape.kind === 'spans') return spanRows(reading, shape);
  return shape.kind === 'log' ? logRows(reading, shape) : instantRows(reading, shape.time);
}

/** Reads a table by its plan. `held` are its batches, if they have already been asked for. */
export async function readTable(
  job: Job,
  conventions: Conventions,
  held?: AsyncIterable<Batch>,
): Promise<void> {
  const { table, plan, survey, axis, io, stream, note } = job;
  const { flags, sample } = plan;
  if (flags.explain) explanationOf(survey, plan, conventions, table.description).forEach(note);
  const doubts = new Doubts(caseOf(survey, plan), note);
  if (!flags.explain && io.stdout.isTTY && io.stderr.isTTY) note(summaryOf(plan));
  [...plan.notes, ...choicesOf(survey, plan)].forEach(note);

  const notes = new Notes(sample.unit, flags.repeatedHour);
  const facts = new FactReader(plan, conventions, notes, job);
  const zones = await zonesFor(plan, axis.zone);
  const reading = { ...job, flags, conventions, zones, facts, doubts, notes };
  const shape = readerOf(reading);
  const rows = new RowReader(reading, shape);
  const progress = stream?.progress ?? new Progress(io);
  const wanted = wantedOf(job)?.concat(doubts.columns.map(({ index }) => index));
  let count = 0;
  try {
    for await (const batch of held ?? table.batches(wanted && [...new Set(wanted)])) {
      progress.add(batch.rows.length);
      rows.read(batch);
      count += batch.rows.length;
      if (!stream || count < SAMPLE_ROWS) continue;
      // What has been printed cannot be taken back.
      doubts.check();
      await stream.drain();
    }
    doubts.check();
    for (const _ of shape.finish?.() ?? []) await stream?.drain();
  } finally {
    progress.clear();
  }
  rows.finish();
  facts.finish();
  const late = wanted ? undefined : table.lateHeader?.();
  if (late !== undefined && survey.needs.keepsAll)
    notes.add(
      `the key ${quote(late)} is not in the first rows, so it is left out, as is any other such key`,
    );
  notes.messages().forEach(note);
}
