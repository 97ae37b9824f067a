import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { Eraser, History, LibraryBig } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { useFindings } from '../findings/findings-state.ts';
import { setShownOffset } from '../source/marks.ts';
import { offsetOf, parsePosition } from '../source/positions.ts';
import { reportFailure, showDialog, useApp, useQuery } from '../state/index.ts';
import { Button, IconButton, Menu } from '../ui/index.ts';
import { draftTitle, replaceScratchpad, useDrafts } from './drafts.ts';
import './learn.css';
import { createScratchEditor, diagnosticsOf, SCRATCH_FILE, showText } from './scratch-editor.ts';

export function Scratchpad(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const text = useApp((state) => state.scratchpad);
  const location = useApp((state) => state.location);
  const findings = useFindings().data;
  const problems = useQuery('summary', {}).data?.problems;

  useEffect(() => {
    const view = createScratchEditor(host.current!);
    editor.current = view;
    return () => view.destroy();
  }, []);

  useEffect(() => showText(editor.current!, text), [text]);

  useEffect(() => {
    const view = editor.current!;
    view.dispatch(
      setDiagnostics(view.state, diagnosticsOf(view.state, findings ?? [], problems ?? [])),
    );
  }, [findings, problems]);

  useEffect(() => {
    const view = editor.current!;
    const isHere = location !== null && parsePosition(location.pos).file === SCRATCH_FILE;
    const offset = isHere ? offsetOf(view.state.doc, location.pos) : null;
    // Someone who is typing keeps their place.
    const scroll =
      offset === null || view.hasFocus ? [] : [EditorView.scrollIntoView(offset, { yMargin: 60 })];
    view.dispatch({ effects: [setShownOffset.of(offset), ...scroll] });
  }, [location]);

  return (
    <div className="pane scratchpad">
      <ScratchpadBar />
      <div className="scratchpad-editor" ref={host} />
    </div>
  );
}

function replaceWith(text: string): void {
  replaceScratchpad(text).catch(reportFailure);
}

function ScratchpadBar(): ReactElement {
  const drafts = useDrafts();
  return (
    <div className="toolbar">
      <Button variant="ghost" icon={LibraryBig} onClick={() => showDialog('gallery')}>
        Samples
      </Button>
      {drafts.length > 0 && (
        <Menu
          trigger={
            <Button variant="ghost" icon={History}>
              Your earlier text
            </Button>
          }
          items={drafts.map((draft) => ({
            label: draftTitle(draft),
            run: () => replaceWith(draft),
          }))}
        />
      )}
      <span className="spacer" />
      <IconButton
        icon={Eraser}
        label="Set this text aside and start afresh"
        onClick={() => replaceWith('')}
      />
    </div>
  );
}
