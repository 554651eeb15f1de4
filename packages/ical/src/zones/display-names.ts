// Windows shows a zone as an offset and some places: `(UTC+01:00) Amsterdam, Berlin, Bern`. The
// wording varies with its version and language, so a name is read by its places, not looked up whole.
import { attempt } from '@spanwise/range-core/internal/checks';
import { clockOf, type ZoneClock } from '@spanwise/time-range/internal';
import { ianaNameOf } from './windows-names.js';

/** The places in those names that are not the city of an IANA zone. */
const PLACES: Record<string, string> = {
  'abu dhabi': 'Asia/Dubai',
  alaska: 'America/Anchorage',
  aleutian: 'America/Adak',
  arizona: 'America/Phoenix',
  astana: 'Asia/Almaty',
  'atlantic time': 'America/Halifax',
  'baja california': 'America/Tijuana',
  beijing: 'Asia/Shanghai',
  brasilia: 'America/Sao_Paulo',
  'cabo verde': 'Atlantic/Cape_Verde',
  'central america': 'America/Guatemala',
  'central time': 'America/Chicago',
  chennai: 'Asia/Kolkata',
  chetumal: 'America/Cancun',
  chokurdakh: 'Asia/Srednekolymsk',
  'city of buenos aires': 'America/Argentina/Buenos_Aires',
  'eastern time': 'America/New_York',
  ekaterinburg: 'Asia/Yekaterinburg',
  georgetown: 'America/Guyana',
  greenland: 'America/Godthab',
  haiti: 'America/Port-au-Prince',
  hawaii: 'Pacific/Honolulu',
  indiana: 'America/Indiana/Indianapolis',
  'international date line west': 'Etc/GMT+12',
  'mid-atlantic': 'Atlantic/South_Georgia',
  'mountain time': 'America/Denver',
  mumbai: 'Asia/Kolkata',
  'new delhi': 'Asia/Kolkata',
  newfoundland: 'America/St_Johns',
  "nuku'alofa": 'Pacific/Tongatapu',
  'nur-sultan': 'Asia/Almaty',
  'pacific time': 'America/Los_Angeles',
  'petropavlovsk-kamchatsky': 'Asia/Kamchatka',
  'port louis': 'Indian/Mauritius',
  'saint pierre and miquelon': 'America/Miquelon',
  salvador: 'America/Bahia',
  samoa: 'Pacific/Apia',
  saskatchewan: 'America/Regina',
  solomon: 'Pacific/Guadalcanal',
  'sri jayawardenepura': 'Asia/Colombo',
  'turks and caicos': 'America/Grand_Turk',
  'west central africa': 'Africa/Lagos',
  yukon: 'America/Whitehorse',
};

const REGIONS = ['Europe', 'America', 'Asia', 'Africa', 'Australia', 'Pacific', 'Atlantic'];
const MAX_PLACES = 10;
const MAX_NAME = 200;

/** The years in which a place may have had the offset in its name, the likeliest first. */
const YEARS = [2025, 2020, 2015, 2012, 2009, 2005, 2000];

const PREFIX = /^\((?:UTC|GMT) ?(?:([+-])(\d\d?)(?:[:.]?(\d\d))?)?\)\s*/i;

function placesIn(text: string): string[] {
  const plain = text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '');
  const bare = plain.replace(/\(.*?\)| - (new|old)$| (islands?|is\.)(?=$|,)/g, '');
  return bare.split(/[,/;:]/, MAX_PLACES).map((place) => place.trim());
}

function clockOfPlace(place: string): ZoneClock | undefined {
  if (Object.hasOwn(PLACES, place)) return clockOf(PLACES[place]);
  if (!/^[a-z][a-z_ -]+$/.test(place)) return undefined;
  const city = place.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()).replaceAll(' ', '_');
  for (const region of REGIONS) {
    const clock = attempt(() => clockOf(`${region}/${city}`));
    if (clock) return clock;
  }
  return undefined;
}

function hadOffset({ zone }: ZoneClock, minutes: number, year: number): boolean {
  return [0, 6].some((month) => zone.offset(Date.UTC(year, month)) === minutes);
}

/**
 * The zone of a name as Windows shows it. The offset tells places of one name apart, but it is not
 * the zone where the place is unknown: that place may change its clocks.
 */
export function clockOfDisplayName(name: string): ZoneClock | undefined {
  const prefix = PREFIX.exec(name);
  const rest = name.slice(prefix?.[0].length);
  if (name.length > MAX_NAME || !(prefix || /, |Time \(/i.test(rest))) return undefined;
  const windowsZone = ianaNameOf(rest);
  const clocks = windowsZone
    ? [clockOf(windowsZone)]
    : placesIn(rest).flatMap((place) => clockOfPlace(place) ?? []);
  if (!prefix) return clocks.at(0);
  const [, sign = '+', hours = '0', minutes = '00'] = prefix;
  const fixed = attempt(() => clockOf(`${sign}${hours}:${minutes}`));
  if (!fixed || /^((Coordinated Universal Time|UTC|GMT)([+-]\d+)?)?$/i.test(rest)) return fixed;
  for (const year of YEARS) {
    const clock = clocks.find((each) => hadOffset(each, fixed.zone.offset(0), year));
    if (clock) return clock;
  }
  return undefined;
}
