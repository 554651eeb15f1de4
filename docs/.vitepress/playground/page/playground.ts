import { defineComponent, h, onBeforeUnmount, onMounted, shallowRef, type VNode } from 'vue';
import { EXAMPLES } from './examples.js';
import { resultsView } from './results.js';
import { openSession, type Session } from './session.js';

function toolbarView(session: Session): VNode {
  const { example, status } = session.state;
  const onChange = ({ target }: Event): void =>
    session.chooseExample((target as HTMLSelectElement).value);
  return h('div', { class: 'toolbar' }, [
    h('select', { 'aria-label': 'Example', value: example, onChange }, [
      h('option', { value: '', hidden: true, disabled: true }, 'Your own code'),
      EXAMPLES.map(({ id, title }) => h('option', { value: id }, title)),
    ]),
    h('button', { title: 'Ctrl+Enter or ⌘Enter', onClick: () => session.runCode() }, 'Run'),
    h('span', { role: 'status' }, status === 'running' ? 'Running…' : ''),
  ]);
}

export default defineComponent(() => {
  const editor = shallowRef<HTMLElement>();
  const session = shallowRef<Session>();
  onMounted(() => (session.value = editor.value && openSession(editor.value)));
  onBeforeUnmount(() => session.value?.close());

  return () => {
    const { status, notice, outcome } = session.value?.state ?? {};
    return h('div', { class: 'playground vp-raw', 'data-status': status }, [
      session.value && toolbarView(session.value),
      notice ? h('p', { class: 'notice', role: 'alert' }, notice) : null,
      h('div', { class: 'editor', ref: editor }),
      h('section', { class: 'results', 'aria-label': 'Results' }, outcome && resultsView(outcome)),
    ]);
  };
});
