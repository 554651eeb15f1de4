import { firstLine, ownLinesIn, readOne, type Component } from '../text/components.js';
import type { Line } from '../text/lines.js';
import { loosePropertyOf, propertyOf, wordOf } from '../text/properties.js';
import { readAttendee, type Attendee } from './people.js';

/** How an event shows in its owner's calendar. Every value but `'free'` counts as busy time. */
export type ShowAs = 'busy' | 'tentative' | 'away' | 'free';

function outlookStatusOf(event: Component): string | undefined {
  const line =
    firstLine(event, 'X-MICROSOFT-CDO-BUSYSTATUS') ??
    firstLine(event, 'X-MICROSOFT-MSNCALENDAR-BUSYSTATUS');
  return line && loosePropertyOf(line).value.trim().toUpperCase();
}

function answerOf(attendee: string, event: Component): Attendee['status'] | undefined {
  return ownLinesIn(event.source, ['ATTENDEE'])
    .map(readAttendee)
    .find(({ email }) => email.toLowerCase() === attendee)?.status;
}

/** How an event with a `STATUS` shows, to the attendee with this address in lower case if one is given. */
export function showAsOfEvent(
  event: Component,
  status: string | undefined,
  attendee: string | undefined,
): ShowAs {
  const outlook = outlookStatusOf(event);
  const answer = attendee === undefined ? undefined : answerOf(attendee, event);
  const isTransparent = readOne(event, 'TRANSP', wordOf) === 'TRANSPARENT';
  if (isTransparent || outlook === 'FREE' || answer === 'declined') return 'free';
  if (outlook === 'OOF') return 'away';
  const isTentative = status === 'TENTATIVE' || outlook === 'TENTATIVE' || answer === 'tentative';
  return isTentative ? 'tentative' : 'busy';
}

/** How the periods of a `FREEBUSY` line show. */
export function showAsOfPeriods(line: Line): ShowAs {
  const type = propertyOf(line).parameters.fbtype?.toUpperCase();
  if (type === 'FREE') return 'free';
  if (type === 'BUSY-TENTATIVE') return 'tentative';
  return type === 'BUSY-UNAVAILABLE' ? 'away' : 'busy';
}
