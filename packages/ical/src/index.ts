export { equalityTester, SpanwiseError } from '@spanwise/range-core';
export { expandRule, type ExpandRuleOptions } from './expand-rule.js';
export type { Attendee, Person } from './events/people.js';
export type { ShowAs } from './events/show-as.js';
export type { IcalFeed } from './feed.js';
export { formatIcal, type FormatIcalOptions } from './format-ical.js';
export type { IcalEvent } from './format-entries.js';
export type { Occurrence } from './occurrence.js';
export { parseIcal, type ParseIcalOptions } from './parse-ical.js';
