import { shallowReactive } from 'vue';
import { pushAddress, readAddress, writeAddress, type Address } from './address.js';
import { createEditor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { run, type Outcome } from './run.js';

const TYPING_PAUSE_MS = 500;

interface State {
  /** While it is `waiting`, the code is from an address, and not even an edit runs it. */
  status: 'waiting' | 'running' | 'done';
  /** The example in the editor, or `''` for other code. */
  example: string;
  outcome?: Outcome;
  notice?: string;
}

export interface Session {
  readonly state: Readonly<State>;
  runCode(): void;
  chooseExample(id: string): void;
  close(): void;
}

/** Puts an editor into `parent`, and keeps it, the address and the results in step. */
export function openSession(parent: HTMLElement): Session {
  const state = shallowReactive<State>({ status: 'running', example: '' });
  const editor = createEditor(parent, { onEdit, onRun: runCode });
  const { pathname } = location;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let cancelRun: (() => void) | undefined;

  function stop(): void {
    clearTimeout(pause);
    cancelRun?.();
  }

  function save(): void {
    writeAddress(state.example ? { example: state.example } : { code: editor.code() });
  }

  function runCode(): void {
    stop();
    save();
    Object.assign(state, { status: 'running', notice: undefined });
    cancelRun = run(editor.code(), (outcome) => {
      Object.assign(state, { status: 'done', outcome });
      editor.showErrors(outcome.outputs.filter(({ kind }) => kind === 'error'));
    });
  }

  function onEdit(): void {
    stop();
    state.example = '';
    pause = setTimeout(state.status === 'waiting' ? save : runCode, TYPING_PAUSE_MS);
  }

  function open(address: Address): void {
    stop();
    state.outcome = undefined;
    if ('code' in address) {
      editor.open(address.code);
      const notice = 'This code came from the address, and has not run. Read it, then press Run.';
      Object.assign(state, { status: 'waiting', example: '', notice });
      return;
    }
    const example = EXAMPLES.find(({ id }) => id === address.example);
    if (!example) throw new RangeError(`There is no example named ${address.example}.`);
    editor.open(example.code);
    state.example = example.id;
    runCode();
  }

  function openAddress(event?: Event): void {
    if (location.pathname !== pathname) return;
    const first = { example: EXAMPLES[0].id };
    try {
      const address = readAddress();
      // A link to a heading of this page must not replace the code.
      if (address || !event) open(address ?? first);
    } catch {
      open(first);
      state.notice = 'The address is incomplete or damaged, so this is the first example instead.';
    }
  }

  openAddress();
  addEventListener('hashchange', openAddress);
  return {
    state,
    runCode,
    chooseExample(example) {
      save();
      pushAddress({ example });
      open({ example });
    },
    close() {
      stop();
      removeEventListener('hashchange', openAddress);
      editor.destroy();
    },
  };
}
