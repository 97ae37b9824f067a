import { defaultKeymap } from '@codemirror/commands';
import { go } from '@codemirror/lang-go';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--interface)' },
  { tag: [tags.string, tags.character], color: 'var(--promoted)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--pointer)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.typeName, color: 'var(--struct)' },
  { tag: tags.function(tags.definition(tags.variableName)), fontWeight: '600' },
]);

const look = EditorView.theme({
  '&.cm-editor': { height: '100%', backgroundColor: 'var(--surface)', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--text-sm) / 1.6 var(--font-mono)', fontVariantLigatures: 'none' },
  '.cm-content': { caretColor: 'var(--text)' },
  '.cm-gutters': { backgroundColor: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 10px 0 12px' },
  '.cm-panels': { backgroundColor: 'var(--canvas)', color: 'var(--text)' },
  '.cm-panels-top': { borderBottom: '1px solid var(--border)' },
  '.cm-textfield, .cm-button': {
    background: 'var(--surface)',
    border: '1px solid var(--border-strong)',
    borderRadius: 'var(--radius)',
    fontSize: 'var(--text-sm)',
  },
  '.cm-searchMatch': { backgroundColor: 'var(--warning-soft)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--warning)' },
  '.cm-tooltip': {
    backgroundColor: 'var(--surface)',
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    boxShadow: 'var(--elevation)',
  },
});

/** Keys that belong to the window's own actions, wherever the focus is. */
const WINDOW_KEYS = new Set(['Mod-i', 'Mod-d', 'Alt-ArrowLeft', 'Alt-ArrowRight']);

/** Go highlighting, line numbers, find and cursor keys, in the colours of the current theme. */
export function goEditor(accessibleName: string): Extension {
  return [
    go(),
    syntaxHighlighting(colours),
    look,
    lineNumbers(),
    search({ top: true }),
    EditorState.tabSize.of(4),
    keymap.of([...defaultKeymap, ...searchKeymap].filter(({ key }) => !WINDOW_KEYS.has(key ?? ''))),
    EditorView.contentAttributes.of({ 'aria-label': accessibleName, tabindex: '0' }),
  ];
}
