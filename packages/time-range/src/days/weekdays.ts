const NAMES = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

/** The weekday, from 0 for Monday, of an ISO number or an English name of three letters or more. */
export function weekdayNamed(name: unknown): number | undefined {
  if (typeof name !== 'string' && typeof name !== 'number') return undefined;
  const word = String(name).toLowerCase();
  const weekday = NAMES.findIndex(
    (full, i) => word === String(i + 1) || (word.length > 2 && full.startsWith(word)),
  );
  return weekday < 0 ? undefined : weekday;
}

/** The weekdays of a name such as `sat`, `weekdays` or `weekends`. */
export function weekdaysNamed(name: string): number[] | undefined {
  if (/^weekdays?$/i.test(name)) return [0, 1, 2, 3, 4];
  if (/^weekends?$/i.test(name)) return [5, 6];
  const weekday = weekdayNamed(name.replace(/(?<=day)s$/i, ''));
  return weekday === undefined ? undefined : [weekday];
}
