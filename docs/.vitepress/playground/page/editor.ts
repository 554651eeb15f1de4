import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Output } from '../messages.js';
import { errorMarks, setErrors } from './error-marks.js';

export interface Editor {
  code(): string;
  /** Replaces the code. This is not an edit, and undo cannot bring the old code back. */
  open(code: string): void;
  showErrors(errors: readonly Output[]): void;
  destroy(): void;
}

interface Listeners {
  readonly onEdit: () => void;
  readonly onRun: () => void;
}

// The style sheet has a light and a dark colour for each class.
const colours = HighlightStyle.define([
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: [tags.string, tags.regexp], class: 'code-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], class: 'code-constant' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'code-call' },
  { tag: tags.comment, class: 'code-comment' },
]);

export function createEditor(parent: HTMLElement, { onEdit, onRun }: Listeners): Editor {
  const runKey = {
    key: 'Mod-Enter',
    run: () => {
      onRun();
      return true;
    },
  };
  const extensions = [
    typescriptLanguage,
    syntaxHighlighting(colours),
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    errorMarks,
    keymap.of([runKey, ...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ];
  const view = new EditorView({ parent, extensions });
  return {
    code: () => view.state.doc.toString(),
    open: (doc) => view.setState(EditorState.create({ doc, extensions })),
    showErrors: (errors) => view.dispatch({ effects: setErrors.of(errors) }),
    destroy: () => view.destroy(),
  };
}
