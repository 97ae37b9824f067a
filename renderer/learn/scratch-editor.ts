import { history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { lintGutter, type Diagnostic } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { Finding } from '../../src/findings/finding.ts';
import type { Problem } from '../../src/workspace/model.ts';
import { sourceMarks } from '../source/marks.ts';
import { offsetOf, parsePosition } from '../source/positions.ts';
import { setScratchpad, useApp } from '../state/index.ts';
import { goEditor } from '../ui/go-editor.ts';

export const SCRATCH_FILE = 'main.go';

/** Every edit goes to the store at once, so closing the window loses none. */
export function createScratchEditor(parent: HTMLElement): EditorView {
  return new EditorView({
    parent,
    doc: useApp.getState().scratchpad,
    extensions: [
      lintGutter(),
      goEditor('Scratchpad. Press Escape, then Tab, to leave it.'),
      sourceMarks,
      history(),
      bracketMatching(),
      indentOnInput(),
      indentUnit.of('\t'),
      keymap.of([...historyKeymap, indentWithTab]),
      placeholder('Paste or type Go. The package clause is optional.'),
      EditorView.updateListener.of(({ docChanged, state }) => {
        const text = docChanged ? state.doc.toString() : undefined;
        if (text !== undefined && text !== useApp.getState().scratchpad) setScratchpad(text);
      }),
    ],
  });
}

/** Replaces the text in a way that Undo takes back. */
export function showText(view: EditorView, text: string): void {
  const { doc } = view.state;
  // A render may lag behind the keys that have been pressed since.
  if (text !== useApp.getState().scratchpad || text === doc.toString()) return;
  view.dispatch({
    changes: { from: 0, to: doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
  });
}

export function diagnosticsOf(
  state: EditorState,
  findings: readonly Finding[],
  problems: readonly Problem[],
): Diagnostic[] {
  return [...problems, ...findings].flatMap((each) => {
    if (parsePosition(each.pos).file !== SCRATCH_FILE) return [];
    const from = offsetOf(state.doc, each.pos);
    const message = 'fix' in each ? `${each.message}\nFix: ${each.fix}` : each.message;
    return {
      from,
      to: state.wordAt(from)?.to ?? from,
      severity: each.severity === 'note' ? 'info' : each.severity,
      source: 'rule' in each ? each.rule : undefined,
      message: message.replaceAll('`', ''),
    };
  });
}
