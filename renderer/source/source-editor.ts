import { EditorState, Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, tooltips } from '@codemirror/view';
import type { Source, SourceLink } from '../../src/api/browse/source.ts';
import { goEditor } from '../ui/go-editor.ts';
import { isPartial, movedLine, smallestChange } from './edits.ts';
import { showDeclaration, showGraph } from './link-actions.ts';
import { linkAt, setLinks, setShownOffset, sourceMarks } from './marks.ts';
import { offsetOf, parsePosition, positionAt } from './positions.ts';

/** How much of the pane lies above a position that is scrolled to. */
const CONTEXT_SHARE = 0.2;

export interface MenuRequest {
  at: { x: number; y: number };
  pos: string;
  link: SourceLink | undefined;
}

/** A read-only editor that shows one Go file at a time. */
export class SourceEditor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private file = '';
  private text = '';
  /** The last text that reached as far as the position shown. */
  private textWithPosition = '';

  constructor(parent: HTMLElement, onMenu: (request: MenuRequest) => void) {
    this.extensions = [
      goEditor('Source'),
      EditorState.readOnly.of(true),
      // A lone carriage return does not end a line in Go.
      EditorState.lineSeparator.of('\n'),
      tooltips({ parent: document.body }),
      sourceMarks,
      this.linkGestures(onMenu),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  destroy(): void {
    this.view.destroy();
  }

  show({ file, text }: Source): void {
    if (file !== this.file) {
      this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
      this.view.scrollDOM.scrollTo(0, 0);
    } else if (text !== this.text) {
      this.view.dispatch({ changes: smallestChange(this.text, text) });
    }
    this.file = file;
    this.text = text;
  }

  /** Links come later than the text, and may be about a text that has gone. */
  link({ file, text, links }: Source): void {
    if (file === this.file && text === this.text)
      this.view.dispatch({ effects: setLinks.of(links) });
  }

  /** Shows an edited text of the same file without scrolling, and gives where `pos` is now. */
  update(source: Source, pos: string): string {
    if (source.text === this.text) return pos;
    const { file, line, column } = parsePosition(pos);
    const isCutShort = isPartial(this.textWithPosition, source.text, line);
    const moved = isCutShort
      ? pos
      : `${file}:${movedLine(this.textWithPosition, source.text, line)}:${column}`;
    if (!isCutShort) this.textWithPosition = source.text;
    this.show(source);
    const offset = offsetOf(this.view.state.doc, moved);
    this.view.dispatch({ effects: setShownOffset.of(offset > 0 ? offset : null) });
    return moved;
  }

  /** Highlights a position, and scrolls only if it is out of sight. */
  reveal(pos: string): void {
    const { view } = this;
    this.textWithPosition = this.text;
    const offset = offsetOf(view.state.doc, pos);
    const { top, bottom, height } = view.lineBlockAt(offset);
    const { scrollTop, clientHeight } = view.scrollDOM;
    const inSight = top >= scrollTop && bottom + height <= scrollTop + clientHeight;
    view.dispatch({
      selection: { anchor: offset },
      effects: [
        setShownOffset.of(offset > 0 ? offset : null),
        EditorView.scrollIntoView(
          offset,
          inSight ? {} : { y: 'start', yMargin: clientHeight * CONTEXT_SHARE },
        ),
      ],
    });
  }

  private linkGestures(onMenu: (request: MenuRequest) => void): Extension {
    const follow = (offset: number, effect: typeof showGraph): boolean => {
      const { state } = this.view;
      const link = linkAt(state, offset);
      if (link) effect(link, positionAt(state.doc, this.file, link.from));
      return link !== undefined;
    };
    const cursor = (): number => this.view.state.selection.main.head;
    const keys = keymap.of([
      { key: 'Enter', run: () => follow(cursor(), showGraph) },
      { key: 'F12', run: () => follow(cursor(), showDeclaration) },
    ]);
    const pointer = EditorView.domEventHandlers({
      click: (event, view) => {
        const element = (event.target as Element).closest('.source-link');
        const isDrag = !view.state.selection.main.empty;
        if (!element || isDrag) return false;
        const effect = event.ctrlKey || event.metaKey ? showDeclaration : showGraph;
        return follow(view.posAtDOM(element), effect);
      },
      contextmenu: (event, view) => {
        const at = { x: event.clientX, y: event.clientY };
        const offset = (event.button === 2 ? view.posAtCoords(at) : null) ?? cursor();
        const link = linkAt(view.state, offset);
        onMenu({ at, link, pos: positionAt(view.state.doc, this.file, link?.from ?? offset) });
        return true;
      },
    });
    return [Prec.high(keys), pointer];
  }
}
