/** What the source pane adds to a plain Go editor: the shown position, and names that lead on. */
import { StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, hoverTooltip, type DecorationSet } from '@codemirror/view';
import type { SourceLink } from '../../src/api/browse/source.ts';

export const setShownOffset = StateEffect.define<number | null>();
export const setLinks = StateEffect.define<readonly SourceLink[]>();

const shownLine = Decoration.line({ class: 'source-line' });
const shownWord = Decoration.mark({ class: 'source-word' });

function shownAt(state: EditorState, offset: number | null): DecorationSet {
  if (offset === null) return Decoration.none;
  const line = shownLine.range(state.doc.lineAt(offset).from);
  const word = state.wordAt(offset);
  return Decoration.set(word ? [line, shownWord.range(word.from, word.to)] : [line], true);
}

const shown = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, state }) {
    const effect = effects.find((one) => one.is(setShownOffset));
    return effect ? shownAt(state, effect.value) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function linkMarks(links: readonly SourceLink[]): DecorationSet {
  const ranges = links.map((link) => {
    const kind = link.path?.length ? 'promoted' : link.kind;
    return Decoration.mark({ class: `source-link source-link-${kind}`, link }).range(
      link.from,
      link.to,
    );
  });
  return Decoration.set(ranges);
}

const linked = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const effect = effects.find((one) => one.is(setLinks));
    return effect ? linkMarks(effect.value) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function linkAt(state: EditorState, offset: number): SourceLink | undefined {
  let found: SourceLink | undefined;
  state.field(linked).between(offset, offset, (from, to, mark) => {
    found = { ...(mark.spec.link as SourceLink), from, to };
  });
  return found;
}

function tip(link: SourceLink): HTMLElement {
  const dom = document.createElement('div');
  dom.className = 'source-tip';
  dom.appendChild(document.createElement('code')).textContent = link.meaning;
  const what = link.kind === 'function' ? 'trace it' : 'see its graph';
  dom.appendChild(document.createElement('p')).textContent =
    `Click to ${what}. Right-click for more.`;
  return dom;
}

export const sourceMarks: Extension = [
  shown,
  linked,
  hoverTooltip((view, offset) => {
    const link = linkAt(view.state, offset);
    if (!link) return null;
    return { pos: link.from, end: link.to, above: true, create: () => ({ dom: tip(link) }) };
  }),
];
