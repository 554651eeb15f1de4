import type { ZoneRules } from '../calendar/clock.js';
import type { KeyedDomain } from '../model/domain.js';
import { dateKind } from '../time-values/date.js';
import type { TimeKind } from '../time-values/kind.js';
import { timeKindOf } from '../time-values/kinds.js';
import { localeOf, luxonKind } from '../time-values/luxon.js';
import { dateTimesDomain, type DateTimeClass } from './date-times.js';
import { instantDomainLike } from './instant-domains.js';
import { instants } from './instants.js';

// One domain for each class and variant, so that ranges built alike are equal field by field.
const known = new WeakMap<object, Map<string, KeyedDomain>>();

function remembered(owner: object, variant: string, make: () => KeyedDomain): KeyedDomain {
  let domains = known.get(owner);
  if (!domains) known.set(owner, (domains = new Map<string, KeyedDomain>()));
  let domain = domains.get(variant);
  if (!domain) domains.set(variant, (domain = make()));
  return domain;
}

/** The one domain of a copy of Luxon's `DateTime`s in a zone, and in the locale of any `sample`. */
export function dateTimesOf(
  DateTime: DateTimeClass,
  zone: ZoneRules,
  sample?: unknown,
): KeyedDomain {
  const locale = localeOf(sample);
  const own = locale && JSON.stringify(locale);
  // Under Luxon's `Settings`, every value has a locale without being given one.
  const isUsual = !own || own === JSON.stringify(localeOf(DateTime.fromMillis(0)));
  const variant = isUsual ? '' : own;
  const make = (): KeyedDomain => dateTimesDomain(DateTime, zone, isUsual ? undefined : locale);
  // Luxon makes a new object for a fixed offset each time, and for an IANA zone once its caches are reset.
  return zone.type === 'fixed' || zone.type === 'iana'
    ? remembered(DateTime, `${zone.type} ${zone.name}${variant}`, make)
    : remembered(zone, variant, make);
}

/** The default domain of a time value, or `undefined` for anything else. */
export function timeDomainOf(value: unknown): KeyedDomain | undefined {
  const kind = timeKindOf(value);
  if (!kind) return undefined;
  const Class = (value as object).constructor;
  const variant = (): string => kind.variantOf?.(value) ?? '';
  if (kind.domainLike)
    return remembered(Class, variant(), () => (kind as Required<TimeKind>).domainLike(value));
  // An invalid instant has no zone to take over, and any domain of instants refuses it.
  if (kind === dateKind || isNaN(kind.millisOf(value))) return instants as KeyedDomain;
  if (kind === luxonKind)
    return dateTimesOf(Class as unknown as DateTimeClass, kind.zoneOf?.(value) as ZoneRules, value);
  // The domain keeps a copy, since a Moment can be changed.
  const copy = (): unknown => kind.atMillis(value, kind.millisOf(value));
  return remembered(Class, variant(), () => instantDomainLike(kind, copy()));
}
