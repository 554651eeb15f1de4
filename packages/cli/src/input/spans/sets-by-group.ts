import { IntervalSet } from '@spanwise/interval-set';
import { setsOf } from '../../model/sets.js';
import { sortedNames } from '../table/groups.js';
import type { SpanFile } from './read-spans.js';

/** The groups that any of some files has, each with every file's set. A file without groups is in each. */
export function setsByGroup(files: readonly SpanFile[]): [string, IntervalSet<number>[]][] {
  const sets = files.map(({ groups }) => new Map(setsOf(groups)));
  const names = sortedNames(
    files.flatMap((file) => (file.isGrouped ? [...file.groups.keys()] : [])),
  );
  return (names.length ? names : ['']).map((name) => [
    name,
    files.map(({ isGrouped }, i) => sets[i].get(isGrouped ? name : '') ?? new IntervalSet()),
  ]);
}
