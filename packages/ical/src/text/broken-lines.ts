// Many feeds are made from templates, which leave the line breaks of a description as they are.
// Others fold a long line but leave out the space that marks the fold.

const PROSE =
  /^(SUMMARY|DESCRIPTION|LOCATION|COMMENT|CONTACT|CATEGORIES|RESOURCES|NAME|X-(?!WR-TIMEZONE$|.*BUSYSTATUS$).*)$/i;
const LONG_VALUE = /^(ATTENDEE|ORGANIZER|URL|ATTACH|PRODID)$/i;

/** The names of RFC 5545 and RFC 7986, and those of vendors. */
const PROPERTY =
  /^(X-.*|ACTION|ATTACH|ATTENDEE|BEGIN|CALSCALE|CATEGORIES|CLASS|COLOR|COMMENT|COMPLETED|CONFERENCE|CONTACT|CREATED|DESCRIPTION|DTEND|DTSTAMP|DTSTART|DUE|DURATION|END|EXDATE|EXRULE|FREEBUSY|GEO|IMAGE|LAST-MODIFIED|LOCATION|METHOD|NAME|ORGANIZER|PERCENT-COMPLETE|PRIORITY|PRODID|RDATE|RECURRENCE-ID|REFRESH-INTERVAL|RELATED-TO|REPEAT|REQUEST-STATUS|RESOURCES|RRULE|SEQUENCE|SOURCE|STATUS|SUMMARY|TRANSP|TRIGGER|TZ[A-Z]+|UID|URL|VERSION)$/i;

/** A word with which a line of prose may begin, though it is a name too: `Duration: 1 hour`. */
const LABEL = /^(?!Dt|Rr|Rd|Ex|Tr|Uid)[A-Z][a-z]+: /;

/** A line that bears on time but has lost its colon. Taking it for text would hide the fault. */
const DAMAGED =
  /^((DTSTART|DTEND|RRULE|EXRULE|RDATE|EXDATE|RECURRENCE-ID|TRANSP)\b|DURATION\W+P|(BEGIN|END)\W+V|STATUS\W+CANCELLED)/;

/** Whether a line such as `10:00 Welcome` or `https://example.com` only looks like a property. */
function looksLikeProse(previous: string, name: string, text: string): boolean {
  // Where the file does not write its names in capitals, their case tells nothing.
  return previous === previous.toUpperCase() && (!PROPERTY.test(name) || LABEL.test(text));
}

/**
 * What a line adds to the property before it, or `undefined` if it is no part of that. Both names
 * are as they were written, and `name` is empty if the line has none.
 */
export function continuationOf(
  previous: string,
  name: string,
  text: string,
  breaks: number,
): string | undefined {
  if (name === '' ? DAMAGED.test(text) : !looksLikeProse(previous, name, text)) return undefined;
  if (LONG_VALUE.test(previous)) return text;
  // A property that is not known may itself be a line of prose.
  const isProse = PROSE.test(previous) || (previous !== '' && !PROPERTY.test(previous));
  return isProse ? '\n'.repeat(breaks) + text : undefined;
}
