import {
  intervalNode,
  type DateNode,
  type EndNode,
  type IntervalNode,
  type Node,
  type SetNode,
} from '../nodes.js';
import { unitOf } from '../periods.js';
import { readDate } from './date.js';
import { Scanner } from './scanner.js';

const TIME =
  /T(?:(?:[01]\d|2[0-3]):(?:[0-5]\d:[0-5]\d|59:60)|24:00:00)(?:Z|[+-](?:[01]\d|2[0-3])(?::[0-5]\d)?)?/y;

/** Reads strict EDTF in one pass. */
export function readStrict(text: string, maxLevel: number): Node {
  const scanner = new Scanner(text);
  const opening = scanner.peek();
  const node = opening === '[' || opening === '{' ? readSet(scanner) : readDateOrInterval(scanner);
  if (scanner.at < text.length) scanner.fail('the end of the date');
  if (node.level > maxLevel) scanner.fail(`EDTF up to level ${maxLevel}, not ${node.level},`, 0);
  return node;
}

function readDateOrInterval(scanner: Scanner): Node {
  const from = scanner.peek() === '/' ? 'unknown' : readEnd(scanner);
  if (typeof from !== 'string' && scanner.peek() === 'T') return readTime(scanner, from);
  if (!scanner.take('/')) return typeof from === 'string' ? scanner.fail('/') : from;
  const toAt = scanner.at;
  const to = toAt === scanner.text.length ? 'unknown' : readEnd(scanner);
  if (typeof from === 'string' && typeof to === 'string')
    scanner.fail('a date at one end at least', toAt);
  const level = Math.max(levelAsEnd(from), levelAsEnd(to));
  return inOrder(scanner, intervalNode(scanner.since(0), level, from, to), toAt);
}

function readEnd(scanner: Scanner): EndNode {
  return scanner.takeDots() ? 'open' : readDate(scanner);
}

function levelAsEnd(end: EndNode): number {
  if (typeof end === 'string') return 1;
  return end.level > 0 && end.text.includes('X') ? 2 : end.level;
}

function inOrder(scanner: Scanner, node: IntervalNode, toAt: number): IntervalNode {
  if (node.first > node.last)
    scanner.fail('an end no earlier than the start', toAt, 'REVERSED_RANGE');
  return node;
}

function readTime(scanner: Scanner, date: DateNode): DateNode {
  const { text } = scanner;
  if (!date.day || date.qualifiers || date.text.includes('X'))
    scanner.fail('a complete, plain date before a time');
  TIME.lastIndex = scanner.at;
  if (!TIME.test(text)) scanner.fail('a time as hh:mm:ss', scanner.at + 1);
  scanner.at = TIME.lastIndex;
  // Spelled out, not spread, so that all date nodes keep one shape in the engine.
  const { level, first, last, year, month, day, qualifiers, significant } = date;
  return { kind: 'dateTime', text, level, first, last, year, month, day, qualifiers, significant };
}

function readSet(scanner: Scanner): SetNode {
  const kind = scanner.peek() === '[' ? 'set' : 'list';
  const closing = kind === 'set' ? ']' : '}';
  const members: (DateNode | IntervalNode)[] = [];
  let first = Infinity;
  let last = -Infinity;
  scanner.at++;
  do {
    const member = members.length === 0 ? readFirstMember(scanner) : readMember(scanner);
    members.push(member);
    first = Math.min(first, member.first);
    last = Math.max(last, member.last);
  } while (last < Infinity && scanner.take(','));
  if (!scanner.take(closing)) scanner.fail(closing);
  return { kind, text: scanner.text, level: 2, first, last, members };
}

/** Only the first member may have an open start. */
function readFirstMember(scanner: Scanner): DateNode | IntervalNode {
  const start = scanner.at;
  if (!scanner.takeDots()) return readMember(scanner);
  const to = readDate(scanner);
  return intervalNode(scanner.since(start), 2, 'open', to);
}

function readMember(scanner: Scanner): DateNode | IntervalNode {
  const start = scanner.at;
  const from = readDate(scanner);
  if (!scanner.takeDots()) return from;
  const toAt = scanner.at;
  const to = ']},'.includes(scanner.peek()) ? 'open' : readDate(scanner);
  if (to !== 'open' && unitOf(to) !== unitOf(from)) scanner.fail('ends of one precision', toAt);
  return inOrder(scanner, intervalNode(scanner.since(start), 2, from, to), toAt);
}
