import type { DateNode, EndNode, IntervalNode, Node } from './nodes.js';
import { groupingOf } from './units.js';

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const HEDGES = ['', 'possibly ', 'about ', 'possibly about '];
const NOTES = ['', 'uncertain', 'approximate', 'uncertain and approximate'];

function yearWords({ year, significant }: DateNode): string {
  if (/^[1-9]\d\dX$/.test(year)) return `the ${year.replace('X', '0')}s`;
  if (/^[1-9]\dXX$/.test(year)) return `the ${year.replace('XX', '00')}s (century)`;
  if (year.includes('X')) return year === 'XXXX' ? 'some year' : `a year like ${year}`;
  const name = +year < 1 ? `${1 - +year} BC` : +year < 1000 ? `AD ${+year}` : year;
  return significant
    ? `${name} (to ${significant} significant digit${significant > 1 ? 's' : ''})`
    : name;
}

function seasonWords(code: number): string {
  const { precision, code: first } = groupingOf(code);
  if (precision !== 'season')
    return `the ${['first', 'second', 'third', 'fourth'][code - first]} ${precision} of`;
  return (
    (code > 28 ? 'southern ' : code > 24 ? 'northern ' : '') +
    ['spring', 'summer', 'autumn', 'winter'][code - first]
  );
}

function plainWords(node: DateNode): string {
  const { kind, month, day } = node;
  const year = yearWords(node);
  if (!month) return year;
  const vague = (name: string, digits: string): string =>
    digits === 'XX' ? `some ${name} in` : `a ${name} like ${digits} in`;
  const isVagueMonth = month.includes('X');
  const monthWords =
    kind === 'season'
      ? seasonWords(+month)
      : isVagueMonth
        ? vague('month', month)
        : MONTHS[+month - 1];
  const link = node.year.includes('X') && !/ (in|of)$/.test(monthWords) ? ' in ' : ' ';
  if (day === 'XX' && month === 'XX') return `some day in ${year}`;
  const dayWords = !day
    ? ''
    : day.includes('X')
      ? `${vague('day', day)} `
      : isVagueMonth
        ? `day ${+day} of `
        : `${+day} `;
  const time =
    kind === 'dateTime' ? ` at ${node.text.split('T')[1].replace(/Z|(?=[+-])/, ' UTC')}` : '';
  return dayWords + monthWords + link + year + time;
}

function dateWords(node: DateNode): string {
  const names = (['year', 'month', 'day'] as const).filter((name) => node[name]);
  const bits = names.map((_, i) => (node.qualifiers >> (2 * i)) & 3);
  if (bits.every((each) => each === bits[0])) return HEDGES[bits[0]] + plainWords(node);
  const notes = names.flatMap((name, i) =>
    bits[i] ? `${node.kind === 'season' && i ? 'season' : name} ${NOTES[bits[i]]}` : [],
  );
  return `${plainWords(node)} (${notes.join(', ')})`;
}

function intervalWords({ from, to }: IntervalNode, isMember: boolean): string {
  const words = (end: EndNode): string =>
    typeof end === 'string' ? 'an unknown date' : dateWords(end);
  if (from === 'open') return isMember ? `${words(to)} or earlier` : `until ${words(to)}`;
  if (to === 'open') return `${words(from)} ${isMember ? 'or later' : 'onwards'}`;
  return `${words(from)} to ${words(to)}`;
}

/** A value in plain English. */
export function describe(node: Node, isChoice = false): string {
  if (node.kind === 'interval') return intervalWords(node, isChoice);
  if (!('members' in node)) return dateWords(node);
  const members = node.members.map((member) => describe(member, node.kind === 'set'));
  return `${node.kind === 'set' ? 'one' : 'all'} of ${members.join(', ')}`;
}
