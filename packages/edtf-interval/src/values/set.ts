import { BaseValue } from './base-value.js';
import { dateOrSeason, type EdtfDate, type EdtfSeason } from './dates.js';
import { EdtfInterval } from './interval.js';
import { NODE, type EndNode, type IntervalNode, type SetNode } from '../nodes.js';
import { readNode } from '../read/node-of.js';

const endText = (end: EndNode): string => (typeof end === 'string' ? '..' : end.text);

/** Some dates: a `set` in square brackets is one of them, a `list` in braces is all of them. */
export class EdtfSet<Kind extends 'set' | 'list' = 'set' | 'list'> extends BaseValue<SetNode> {
  /** Which kind of value this is. */
  get kind(): Kind {
    return this[NODE].kind as Kind;
  }

  /** What was listed. A range such as `1670..1672` is one interval, never expanded. */
  get members(): (EdtfDate | EdtfSeason | EdtfInterval)[] {
    return this[NODE].members.map((member) => {
      if (member.kind !== 'interval') return dateOrSeason(member);
      return new EdtfInterval(
        readNode(`${endText(member.from)}/${endText(member.to)}`) as IntervalNode,
      );
    });
  }
}
