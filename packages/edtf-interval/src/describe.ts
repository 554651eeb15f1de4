import { timeOf, type DateNode, type EndNode, type IntervalNode, type Node } from './nodes.js';
import { groupingOf } from './periods.js';
import { bitsOf, MONTH } from './qualifiers.js';

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const SEASONS = ['spring', 'summer', 'autumn', 'winter'];
const ORDINALS = ['first', 'second', 'third', 'fourth'];
// By the bits of a qualifier.
const HEDGES = ['', 'possibly ', 'about ', 'possibly about '];
const NOTES = ['', 'uncertain', 'approximate', 'uncertain and approximate'];

function yearWords({ year, significant }: DateNode): string {
  if (/^[1-9]\d\dX$/.test(year)) return `the ${year.replace('X', '0')}s`;
  if (/^[1-9]\dXX$/.test(year)) return `the ${year.replace('XX', '00')}s (century)`;
  if (year.includes('X')) return year === 'XXXX' ? 'some year' : `a year like ${year}`;
  const name = eraWords(Number(year));
  if (!significant) return name;
  return `${name} (to ${significant} significant ${significant > 1 ? 'digits' : 'digit'})`;
}

function eraWords(year: number): string {
  if (year < 1) return `${1 - year} BC`;
  return year < 1000 ? `AD ${year}` : String(year);
}

function seasonWords(code: number): string {
  const grouping = groupingOf(code);
  const index = code - grouping.code;
  if (grouping.precision !== 'season') return `the ${ORDINALS[index]} ${grouping.precision} of`;
  if (code > 28) return `southern ${SEASONS[index]}`;
  return code > 24 ? `northern ${SEASONS[index]}` : SEASONS[index];
}

function maskWords(name: string, digits: string): string {
  return digits === 'XX' ? `some ${name} in` : `a ${name} like ${digits} in`;
}

function monthWords({ kind, month }: DateNode): string {
  if (kind === 'season') return seasonWords(Number(month));
  return month.includes('X') ? maskWords('month', month) : MONTHS[Number(month) - 1];
}

function dayWords({ month, day }: DateNode): string {
  if (day.includes('X')) return maskWords('day', day);
  return month.includes('X') ? `day ${Number(day)} of` : String(Number(day));
}

/** A date without its qualifiers. */
function plainWords(node: DateNode): string {
  const year = yearWords(node);
  if (!node.month) return year;
  if (node.day === 'XX' && node.month === 'XX') return `some day in ${year}`;
  const month = monthWords(node);
  const words = node.day ? [dayWords(node), month] : [month];
  if (node.year.includes('X') && !/ (in|of)$/.test(month)) words.push('in');
  words.push(year);
  if (node.kind === 'dateTime') words.push('at', timeOf(node).replace(/Z|(?=[+-])/, ' UTC'));
  return words.join(' ');
}

function dateWords(node: DateNode): string {
  const names = (['year', 'month', 'day'] as const).filter((name) => node[name]);
  const bits = names.map((_, part) => bitsOf(node.qualifiers, part));
  if (bits.every((each) => each === bits[0])) return HEDGES[bits[0]] + plainWords(node);
  const notes = names.flatMap((name, part) => {
    if (bits[part] === 0) return [];
    const isSeason = node.kind === 'season' && part === MONTH;
    return `${isSeason ? 'season' : name} ${NOTES[bits[part]]}`;
  });
  return `${plainWords(node)} (${notes.join(', ')})`;
}

function endWords(end: EndNode): string {
  return typeof end === 'string' ? 'an unknown date' : dateWords(end);
}

function intervalWords({ from, to }: IntervalNode): string {
  if (from === 'open') return `until ${endWords(to)}`;
  if (to === 'open') return `${endWords(from)} onwards`;
  return `${endWords(from)} to ${endWords(to)}`;
}

/** A member of a set, of which just one date is meant. */
function choiceWords(member: DateNode | IntervalNode): string {
  if (member.kind !== 'interval') return dateWords(member);
  if (member.from === 'open') return `${endWords(member.to)} or earlier`;
  if (member.to === 'open') return `${endWords(member.from)} or later`;
  return intervalWords(member);
}

/** A value in plain English. */
export function describe(node: Node): string {
  if (node.kind === 'interval') return intervalWords(node);
  if (!('members' in node)) return dateWords(node);
  if (node.kind === 'set') return `one of ${node.members.map(choiceWords).join(', ')}`;
  return `all of ${node.members.map(describe).join(', ')}`;
}
