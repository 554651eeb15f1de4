import { BaseValue } from './base-value.js';
import { dateOrSeason, type EdtfDate, type EdtfSeason } from './dates.js';
import { EdtfInterval } from './interval.js';
import { NODE, type EndNode, type IntervalNode, type SetNode } from '../nodes.js';
import { readNode } from '../read/node-of.js';

const endText = (end: EndNode): string => (typeof end === 'string' ? '..' : end.text);

/**
 * Several dates. A `set`, in square brackets, means one of them. A `list`, in braces, means all of
 * them.
 *
 * @example
 * ```ts
 * parseEdtf('[1667,1670..1672]').latest; // => '1672-12-31'
 * ```
 */
export class EdtfSet<Kind extends 'set' | 'list' = 'set' | 'list'> extends BaseValue<SetNode> {
  /**
   * Tells the kinds of EDTF value apart. Checking it narrows the type.
   *
   * @example
   * ```ts
   * parseEdtf('[1667,1668]').kind; // => 'set'
   * parseEdtf('{1667,1668}').kind; // => 'list'
   * ```
   */
  get kind(): Kind {
    return this[NODE].kind as Kind;
  }

  /**
   * The dates as they were listed. A range such as `1670..1672` is one interval, and is not
   * expanded.
   *
   * @example
   * ```ts
   * const set = parseEdtf('[1667,1670..1672]') as EdtfSet;
   * set.members.map(String); // => [ '1667', '1670/1672' ]
   * ```
   */
  get members(): (EdtfDate | EdtfSeason | EdtfInterval)[] {
    return this[NODE].members.map((member) => {
      if (member.kind !== 'interval') return dateOrSeason(member);
      return new EdtfInterval(
        readNode(`${endText(member.from)}/${endText(member.to)}`) as IntervalNode,
      );
    });
  }
}
