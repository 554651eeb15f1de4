// A naive reading of RFC 5545, section 3.3.10: it lists each period whole, and tests every time in it.
const DAY = 86_400_000;
export const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const UNITS = { WEEKLY: 7 * DAY, DAILY: DAY, HOURLY: 3_600_000, MINUTELY: 60_000, SECONDLY: 1000 };

function weekOf(time, rule) {
  let day = Math.floor(time / DAY) * DAY;
  while (WEEKDAYS[new Date(day).getUTCDay()] !== rule.WKST) day -= DAY;
  return day;
}

function periodAt(rule, start, n) {
  const [year, month] = [new Date(start).getUTCFullYear(), new Date(start).getUTCMonth()];
  if (rule.BYWEEKNO) {
    const weekYear = new Date(weekOf(start, rule) + 3 * DAY).getUTCFullYear();
    return weekOf(Date.UTC(weekYear + n, 0, 4), rule);
  }
  if (rule.FREQ === 'YEARLY') return Date.UTC(year + n, 0);
  if (rule.FREQ === 'MONTHLY') return Date.UTC(year, month + n);
  const unit = UNITS[rule.FREQ];
  return (rule.FREQ === 'WEEKLY' ? weekOf(start, rule) : start - (start % unit)) + n * unit;
}

/** The places of a time among the units from `begin` up to `end`, counted from both sides. */
const placesIn = (time, begin, end, unit) => [
  Math.floor((time - begin) / unit) + 1,
  -Math.ceil((end - time) / unit),
];
const allows = (list, values) => !list || values.some((value) => list.includes(value));

function isDayAllowed(rule, start, day) {
  const [date, first] = [new Date(day), new Date(start)];
  const [y, m] = [date.getUTCFullYear(), date.getUTCMonth()];
  const year = [Date.UTC(y, 0), Date.UTC(y + 1, 0)];
  const month = [Date.UTC(y, m), Date.UTC(y, m + 1)];
  if (!allows(rule.BYMONTH, [m + 1])) return false;
  if (!allows(rule.BYMONTHDAY, placesIn(day, ...month, DAY))) return false;
  if (!allows(rule.BYYEARDAY, placesIn(day, ...year, DAY))) return false;
  const name = WEEKDAYS[date.getUTCDay()];
  const nths = placesIn(day, ...(rule.FREQ === 'MONTHLY' || rule.BYMONTH ? month : year), 7 * DAY);
  if (!allows(rule.BYDAY, [name, ...nths.map((nth) => nth + name)])) return false;
  if (rule.BYWEEKNO) {
    const weekYear = new Date(weekOf(day, rule) + 3 * DAY).getUTCFullYear();
    const weeks = [weekYear, weekYear + 1].map((each) => weekOf(Date.UTC(each, 0, 4), rule));
    if (!allows(rule.BYWEEKNO, placesIn(day, ...weeks, 7 * DAY))) return false;
  }
  if (rule.BYDAY || rule.BYMONTHDAY || rule.BYYEARDAY) return true;
  if (rule.FREQ === 'WEEKLY' || rule.BYWEEKNO) return date.getUTCDay() === first.getUTCDay();
  if (rule.FREQ in UNITS) return true;
  const isMonthOpen = rule.FREQ === 'MONTHLY' || rule.BYMONTH || m === first.getUTCMonth();
  return isMonthOpen && date.getUTCDate() === first.getUTCDate();
}

function timesIn(rule, start, begin, end) {
  let times = [];
  for (let day = begin - (begin % DAY); day < end; day += DAY)
    if (isDayAllowed(rule, start, day)) times.push(day);
  for (const [part, unit, count] of [
    ['BYHOUR', 3_600_000, 24],
    ['BYMINUTE', 60_000, 60],
    ['BYSECOND', 1000, 60],
  ]) {
    const own = Math.floor((end - begin <= unit ? begin : start) / unit) % count;
    times = times.flatMap((time) => (rule[part] ?? [own]).map((value) => time + value * unit));
  }
  return times.filter((time) => time >= begin && time < end).sort((a, b) => a - b);
}

/** The instances, in UTC, of a rule given as an object of its parts, from `start` up to `end`. */
export function instancesOf(rule, start, end) {
  const all = [];
  for (let n = 0; periodAt(rule, start, n) < end; n += rule.INTERVAL) {
    const times = timesIn(rule, start, periodAt(rule, start, n), periodAt(rule, start, n + 1));
    all.push(...times.filter((_, i) => allows(rule.BYSETPOS, [i + 1, i - times.length])));
  }
  return all.filter((time) => time >= start && time < end).slice(0, rule.COUNT);
}
