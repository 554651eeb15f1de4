// A calendar that subscribes to a file knows its events again by their identifiers. So that of an
// occurrence follows from the occurrence alone, and not from what else is written with it.
import { refuse } from '@spanwise/range-core/internal/checks';
import { writableText, type Draft } from './format-entries.js';
import { dateText, timeText } from './text/write.js';

// They need only differ, not be secret.
function randomName(): string {
  return Array.from({ length: 3 }, () => Math.random().toString(36).slice(2, 10)).join('');
}

function checkedUid(value: unknown): string {
  return writableText('uid', value) || refuse('INVALID_ARGUMENT', 'some text for uid', value);
}

/** The 32-bit FNV-1a hash of a text. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** What tells apart occurrences that have no identifier of their own. */
function fingerprintOf({ begin, end, dates, summary }: Draft): string {
  const [from, to] = dates ?? [begin, end];
  return `${dates ? dateText(from) : timeText(from)}-${hashOf(`${to - from} ${summary}`)}`;
}

/** Numbers each repeat of an identifier: a reader would take the events for versions of one. */
function distinct(uids: readonly string[]): string[] {
  const taken = new Set(uids);
  const counts = new Map<string, number>();
  return uids.map((uid) => {
    let count = (counts.get(uid) ?? 0) + 1;
    while (count > 1 && taken.has(`${count}-${uid}`)) count++;
    counts.set(uid, count);
    return count === 1 ? uid : `${count}-${uid}`;
  });
}

/** Makes the identifiers of one file, by the option `uid`. */
export class UidMaker {
  readonly #given: string | ((index: number) => string) | undefined;
  readonly #random = `${randomName()}@spanwise`;

  constructor(given: string | ((index: number) => string) | undefined) {
    this.#given = given === undefined || typeof given === 'function' ? given : checkedUid(given);
  }

  /** The identifier of a `VFREEBUSY`. */
  ofFreeBusy(): string {
    const given = this.#given;
    return typeof given === 'function' ? checkedUid(given(0)) : (given ?? this.#random);
  }

  /** A different identifier for each event. */
  ofEvents(drafts: readonly Draft[]): string[] {
    return distinct(drafts.map((draft, index) => this.#ofEvent(draft, index)));
  }

  #ofEvent(draft: Draft, index: number): string {
    const { uid, recurrenceId, lacksOwnUid } = draft;
    const given = this.#given;
    if (uid !== undefined) {
      const mark = lacksOwnUid ? fingerprintOf(draft) : recurrenceId;
      return mark === undefined ? uid : `${mark}-${uid}`;
    }
    if (typeof given === 'function') return checkedUid(given(index));
    if (lacksOwnUid)
      return `${fingerprintOf(draft)}${given === undefined ? '@spanwise' : `-${given}`}`;
    return `${index + 1}-${given ?? this.#random}`;
  }
}
