import { clockText } from '../../../text/clock.js';
import { NO_RESULT } from './cells.js';

/** What SheetJS does not tell of an OpenDocument spreadsheet, and its XML as SheetJS should get it. */
export interface OdsFacts {
  readonly content: string;
  /** How many cells SheetJS will make. One element may stand for many rows and columns. */
  readonly cells: number;
  /** The places of the hidden sheets, from 0. */
  readonly hidden: number[];
}

const ROW_OR_CELL = /<(?:\w+:)?(table-row|table-cell|covered-table-cell)(?=[\s/>])[^<>]*>/g;
const CELL_WITHOUT_TEXT = /<(table:table-cell)(?=[^<>]*\soffice:value-type=)([^<>]*)\/>/g;
const UNCALCULATED_CELL =
  /<(table:table-cell)(?=[^<>]*\stable:formula=)(?![^<>]*value-type=)([^<>]*)\/>/g;
const FORMULA = /(<table:table-cell[^<>]*?)\stable:formula="[^"]*"/g;
const ODD_TIME_CELL =
  /<table:table-cell(?=[^<>]*\soffice:time-value="(?:-|[^"]*\.\d*[1-9]))([^<>]*)>(?:\s*<text:p>[^<]*<\/text:p>)?/g;
const TIME_VALUE = /time-value="(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?"/;
const HIDDEN_STYLE =
  /<style:style(\s[^<>]*)>\s*<style:table-properties[^<>]*\stable:display="false"/g;

function cellCountOf(content: string): number {
  let count = 0;
  let rows = 1;
  for (const [tag, name] of content.matchAll(ROW_OR_CELL)) {
    const repeats = Math.max(Number(/-repeated\s*=\s*["']([^"']*)/.exec(tag)?.[1]) || 1, 1);
    if (name === 'table-row') rows = repeats;
    else if (name === 'covered-table-cell') count += repeats;
    else if (!tag.endsWith('/>')) count += repeats * rows;
  }
  return count;
}

function hiddenSheetsOf(content: string): number[] {
  const styleOf = (tag: string): string | undefined =>
    /\s(?:style:|table:style-)name="([^"]*)"/.exec(tag)?.[1];
  const styles = Array.from(content.matchAll(HIDDEN_STYLE), ([, tag]) => styleOf(tag));
  const sheets = content.match(/<table:table\s[^<>]*[^/<>]>/g) ?? [];
  return sheets.flatMap((tag, i) => (styles.includes(styleOf(tag)) ? i : []));
}

/** A cell of a time or a duration, as a cell of text. */
function timeAsText(whole: string, attributes: string): string {
  const match = TIME_VALUE.exec(attributes);
  if (!match) return whole;
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  const millis = Math.round((((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000);
  const kept = attributes.match(/\stable:number-[\w-]+="\d+"/g)?.join('') ?? '';
  return `<table:table-cell${kept} office:value-type="string"><text:p>${match[1]}${clockText(millis)}</text:p>`;
}

/** XML without the parts of number formats that SheetJS complains of on the console. None changes a value. */
export function withPlainFormats(xml: string): string {
  return xml.replace(/<(?:style:map|number:quarter|number:week-of-year)\b[^<>]*\/>/g, '');
}

/** Looks through the `content.xml` of an .ods file. */
export function inspectOds(xml: string): OdsFacts {
  const content = withPlainFormats(xml)
    // SheetJS drops a cell that has no text.
    .replace(
      UNCALCULATED_CELL,
      `<$1$2 office:value-type="string"><text:p>${NO_RESULT}</text:p></$1>`,
    )
    .replace(CELL_WITHOUT_TEXT, '<$1$2></$1>')
    // It does not tell a formula with no result from one whose result is empty text.
    .replace(FORMULA, '$1')
    // It drops the sign of a duration, and the fraction of a second.
    .replace(ODD_TIME_CELL, timeAsText);
  return { content, cells: cellCountOf(content), hidden: hiddenSheetsOf(content) };
}
