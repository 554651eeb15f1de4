import { readIsoTime } from '@spanwise/range-core/internal/calendar';
import { attempt } from '@spanwise/range-core/internal/checks';
import { readStrict } from './grammar.js';

const ISO_TIME = /^([^T]+)T(\d\d)(?::(\d\d)(?::(\d\d)([.,]\d+)?)?)?(?:(Z|[+-]\d\d)(?::?(\d\d))?)?$/;

/** An ISO 8601 time as EDTF spells it; `undefined` for anything else. */
function asEdtfTime(text: string): string | undefined {
  const written = ISO_TIME.exec(text);
  if (!written) return undefined;
  const [, day, hour, minute = '00', second = '00', fraction = '', zone = '', zoneMinutes] =
    written;
  if (hour === '24' && /[1-9]/.test(fraction)) return undefined;
  const offset = zoneMinutes === undefined ? zone : `${zone}:${zoneMinutes}`;
  const time = `${day}T${hour}:${minute}:${second}${offset}`;
  return attempt(() => readStrict(time, 2)) ? time : undefined;
}

/** Whether two times are known to be the wrong way round, which their days alone may not show. */
function areReversed(from: string, to: string): boolean {
  const start = readIsoTime(from);
  const end = readIsoTime(to);
  if (!start || !end || (start.offset === undefined) !== (end.offset === undefined)) return false;
  return start.wall - (start.offset ?? 0) > end.wall - (end.offset ?? 0);
}

/**
 * Text with its ISO 8601 times respelled as EDTF, which has whole seconds only, and no time at the
 * end of an interval: there the day stands for it. Text with a faulty time is left as it is.
 */
export function respellTimes(text: string): string {
  const ends = text.split('/');
  if (ends.length > 2) return text;
  const times = ends.map(asEdtfTime);
  if (ends.length === 1) return times[0] ?? text;
  if (times[0] && times[1] && areReversed(times[0], times[1])) return text;
  return ends.map((end, i) => times[i]?.split('T')[0] ?? end).join('/');
}
