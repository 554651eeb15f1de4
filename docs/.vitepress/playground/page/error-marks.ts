// Shows each error in the editor, below the line that caused it.
import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { Output } from '../messages.js';

class ErrorNote extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq(other: ErrorNote): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    const note = document.createElement('div');
    note.className = 'error-note';
    note.textContent = this.text;
    return note;
  }
}

function marksFor(errors: readonly Output[], doc: Text): DecorationSet {
  const marks = errors.flatMap(({ line, text }) => {
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return [
      Decoration.line({ class: 'error-line' }).range(from),
      Decoration.widget({ widget: new ErrorNote(text), block: true, side: 1 }).range(to),
    ];
  });
  return Decoration.set(marks, true);
}

export const setErrors = StateEffect.define<readonly Output[]>();

export const errorMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setErrors));
    return effect ? marksFor(effect.value, newDoc) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
