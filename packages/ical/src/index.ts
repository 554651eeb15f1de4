export { equalityTester, SpanwiseError } from '@spanwise/range-core';
export { expandRule, type ExpandRuleOptions } from './expand-rule.js';
export type { IcalFeed, Occurrence } from './feed.js';
export { formatIcal, type FormatIcalOptions } from './format-ical.js';
export type { IcalEvent } from './format-entries.js';
export { parseIcal, type ParseIcalOptions } from './parse-ical.js';
