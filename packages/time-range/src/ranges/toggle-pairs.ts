/** Events that switch something on and off, as the spans that they make. */
export interface TogglePairs<Event> {
  /** Each event that switches on, with the one that next switches off, if there is one. */
  readonly pairs: [on: Event, off: Event | undefined][];
  /** The events that repeat the state, and so change nothing. */
  readonly repeats: Event[];
}

/** Pairs events that are in order of time. It is off before the first. */
export function pairToggles<Event>(
  events: readonly Event[],
  isOn: (event: Event) => boolean,
): TogglePairs<Event> {
  const pairs: [Event, Event | undefined][] = [];
  const repeats: Event[] = [];
  let wasOn = false;
  for (const event of events) {
    const isOnNow = isOn(event);
    if (isOnNow === wasOn) repeats.push(event);
    else if (isOnNow) pairs.push([event, undefined]);
    else pairs[pairs.length - 1][1] = event;
    wasOn = isOnNow;
  }
  return { pairs, repeats };
}
