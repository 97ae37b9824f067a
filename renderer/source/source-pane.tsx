import { FileCode, SquareArrowOutUpRight } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Source } from '../../src/api/browse/source.ts';
import { useSummary } from '../layout/summary.ts';
import { reportFailure, showSource, useApp, useQuery } from '../state/index.ts';
import type { SourceLocation } from '../state/store.ts';
import { ActionButton, ContextMenu, EmptyState, QueryStatus, type MenuItem } from '../ui/index.ts';
import { linkMenu } from './link-actions.ts';
import { openInEditor, parsePosition } from './positions.ts';
import { SourceEditor, type MenuRequest } from './source-editor.ts';
import './source.css';

/** Links resolve every body of the file, so they wait until the diagram has had its turn. */
const LINK_DELAY_MS = 300;

function menuItems({ link, pos }: MenuRequest): MenuItem[] {
  const selected = getSelection()?.toString() ?? '';
  const copy = (text: string): Promise<void> =>
    navigator.clipboard.writeText(text).catch(reportFailure);
  return [
    ...(link ? ([...linkMenu(link, pos), 'separator'] as const) : []),
    { label: 'Open in Editor', run: () => openInEditor(pos) },
    { label: 'Copy', disabled: selected === '', run: () => copy(selected) },
    { label: 'Copy Position', run: () => copy(pos) },
  ];
}

function useLinks(source: Source | undefined): Source | undefined {
  const [settled, setSettled] = useState<Source>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(source), LINK_DELAY_MS);
    return () => clearTimeout(timer);
  }, [source]);
  return useQuery('source', source && source === settled ? { file: source.file } : null).data;
}

function SourceFile({ location }: { location: SourceLocation }): ReactElement {
  const { file, line } = parsePosition(location.pos);
  const source = useQuery('source', { file, links: false });
  const links = useLinks(source.loading ? undefined : source.data);
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<SourceEditor>();
  const [menu, setMenu] = useState<MenuRequest>();
  const revealed = useRef<SourceLocation>(undefined);

  useEffect(() => {
    const created = new SourceEditor(host.current!, setMenu);
    setEditor(created);
    return () => created.destroy();
  }, []);
  useEffect(() => {
    if (!editor || !source.data || source.loading) return;
    if (revealed.current === location) {
      const pos = editor.update(source.data, location.pos);
      // This pane follows the diagram by a moment, in which the user may have gone elsewhere.
      if (pos === location.pos || useApp.getState().location !== location) return;
      revealed.current = { pos };
      useApp.setState({ location: revealed.current });
    } else {
      editor.show(source.data);
      editor.reveal(location.pos);
      revealed.current = location;
    }
  }, [editor, source.data, source.loading, location]);
  useEffect(() => links && editor?.link(links), [editor, links]);

  const folderEnd = file.lastIndexOf('/') + 1;
  return (
    <>
      <div className="source-bar">
        <FileCode size={14} aria-hidden />
        <h2 title={location.pos}>
          <span className="truncate">{file.slice(0, folderEnd)}</span>
          <strong>{file.slice(folderEnd)}</strong>:{line}
        </h2>
        <ActionButton action="go.editor" icon={SquareArrowOutUpRight} />
      </div>
      <QueryStatus query={source} />
      <div ref={host} className="source-editor" hidden={!source.data} />
      {menu && (
        <ContextMenu at={menu.at} items={menuItems(menu)} onClose={() => setMenu(undefined)} />
      )}
    </>
  );
}

export function SourcePane(): ReactElement {
  const location = useApp((state) => state.location);
  const summary = useSummary().data;
  const onlyFile = summary?.counts.files === 1 ? summary.packages[0]?.firstFile : undefined;
  useEffect(() => {
    if (onlyFile && !location && !useApp.getState().selection) showSource(`${onlyFile}:1:1`);
  }, [onlyFile, location]);
  return (
    <section className="pane" aria-label="Source" data-pane tabIndex={-1}>
      {location ? (
        <SourceFile location={location} />
      ) : (
        <EmptyState icon={FileCode} title="Source">
          Select a type, a method or a step to read it here.
        </EmptyState>
      )}
    </section>
  );
}
