const WHEELS = ['0123456789', 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The digits or letters among which a character turns, if it turns at all. */
export function wheelOf(character: string): string | undefined {
  return WHEELS.find((wheel) => wheel.includes(character));
}

/** Turns the digits and letters of `text` on by `count` places: `az` to `ba`, `zz` to `aaa`. */
export function turn(text: string, count: number): string {
  const characters = text.split('');
  let leftmost = 0;
  let wheel = '';
  for (let i = characters.length; i--;) {
    const found = wheelOf(text[i]);
    if (found) [leftmost, wheel, characters[i]] = [i, found, spin(found, found.indexOf(text[i]))];
  }
  // Letters have no zero: the wheel that an overflow adds starts at `a`, a digit at `1`.
  while (count && wheel)
    characters[leftmost] = spin(wheel, wheel[0] === '0' ? 0 : -1) + characters[leftmost];
  return characters.join('');

  function spin(around: string, from: number): string {
    const total = from + count;
    count = Math.floor(total / around.length);
    return around[total % around.length];
  }
}

/** How many turns lead from one text to the other; `NaN` if none do without an overflow. */
export function turnsBetween(from: string, to: string): number {
  let turns = from.length === to.length ? 0 : NaN;
  for (let i = 0; i < from.length; i++) {
    const wheel = wheelOf(from[i]) ?? from[i];
    if (!wheel.includes(to[i])) return NaN;
    turns = turns * wheel.length + (wheel.indexOf(to[i]) - wheel.indexOf(from[i]));
  }
  return turns;
}
