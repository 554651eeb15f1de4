const WHEELS = ['0123456789', 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The digits or letters among which a character turns, if it turns at all. */
export function wheelOf(character: string): string | undefined {
  return WHEELS.find((wheel) => wheel.includes(character));
}

/** Turns the digits and letters of `text` on by `count` places: `az` to `ba`, `zz` to `aaa`. */
export function turn(text: string, count: number): string {
  const characters = text.split('');
  let carry = count;
  let leftmost: { readonly index: number; readonly wheel: string } | undefined;

  function spin(wheel: string, from: number): string {
    const total = from + carry;
    carry = Math.floor(total / wheel.length);
    return wheel[total % wheel.length];
  }

  for (let index = characters.length - 1; index >= 0; index--) {
    const wheel = wheelOf(text[index]);
    if (!wheel) continue;
    characters[index] = spin(wheel, wheel.indexOf(text[index]));
    leftmost = { index, wheel };
  }
  while (carry > 0 && leftmost) {
    const { index, wheel } = leftmost;
    // Letters have no zero: the wheel that an overflow adds starts at `a`, a digit at `1`.
    characters[index] = spin(wheel, wheel[0] === '0' ? 0 : -1) + characters[index];
  }
  return characters.join('');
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
