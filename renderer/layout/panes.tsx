import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { useApp } from '../state/index.ts';
import {
  isScratchpad,
  paneState,
  updatePane,
  useIsPaneOpen,
  type PaneName,
} from '../state/panes.ts';
import { Guard } from './guard.tsx';

const MIN_SIZES: Record<PaneName, number> = { sidebar: 200, inspector: 260, source: 90 };

function clamp(min: number, size: number, max: number): number {
  return Math.round(Math.max(min, Math.min(size, max)));
}

/** The size that the user chose, or else one that leaves the canvas most of this window. */
function wantedSize(name: PaneName): number {
  const state = useApp.getState();
  const defaults: Record<PaneName, number> = {
    sidebar: isScratchpad(state)
      ? clamp(380, innerWidth * 0.33, 560)
      : clamp(200, innerWidth * 0.16, 300),
    inspector: clamp(270, innerWidth * 0.21, 380),
    source: clamp(110, (innerHeight - 420) * 0.3, 280),
  };
  return paneState(state, name).size ?? defaults[name];
}

interface SidePane {
  panel: ReactElement;
  separator: ReactElement;
  /** Stores the size after a drag. */
  remember(): void;
}

function useSidePane(name: PaneName, content: ReactNode): SidePane {
  const ref = usePanelRef();
  const open = useIsPaneOpen(name);
  const firstSize = useMemo(
    () => (paneState(useApp.getState(), name).open ? wantedSize(name) : 0),
    [name],
  );
  useEffect(() => {
    function fit(): void {
      if (open) ref.current?.resize(wantedSize(name));
      else ref.current?.collapse();
    }
    if (open === ref.current?.isCollapsed()) fit();
    // Two frames on, the group has measured itself in the new window.
    const refit = (): number => requestAnimationFrame(() => requestAnimationFrame(fit));
    addEventListener('resize', refit);
    return () => removeEventListener('resize', refit);
  }, [name, open, ref]);
  function storeSize(): void {
    if (!ref.current) return;
    const size = Math.round(ref.current.getSize().inPixels);
    if (size === 0) updatePane(name, { open: false });
    else if (!open || Math.abs(size - wantedSize(name)) > 1) updatePane(name, { open: true, size });
  }
  return {
    panel: (
      <Panel
        id={`${name}-pane`}
        panelRef={ref}
        collapsible
        defaultSize={firstSize}
        minSize={MIN_SIZES[name]}
        groupResizeBehavior="preserve-pixel-size"
        style={{ overflow: 'hidden' }}
      >
        {open && <Guard>{content}</Guard>}
      </Panel>
    ),
    separator: <Separator className="splitter" aria-label={`Resize the ${name}`} />,
    // The group reports a change before the page has been laid out for it.
    remember: () => requestAnimationFrame(storeSize),
  };
}

type PanesProps = Record<PaneName | 'centre', ReactNode>;

/** Sidebar, centre over source, inspector. Each side pane can be dragged shut, and keeps its size. */
export function Panes(props: PanesProps): ReactElement {
  const sidebar = useSidePane('sidebar', props.sidebar);
  const inspector = useSidePane('inspector', props.inspector);
  const source = useSidePane('source', props.source);
  return (
    <Group
      className="panes"
      onLayoutChanged={(_, { isUserInteraction }) => {
        if (!isUserInteraction) return;
        sidebar.remember();
        inspector.remember();
      }}
    >
      {sidebar.panel}
      {sidebar.separator}
      <Panel id="middle-pane" minSize={360}>
        <Group
          orientation="vertical"
          onLayoutChanged={(_, { isUserInteraction }) => isUserInteraction && source.remember()}
        >
          <Panel id="centre-pane" minSize={200} style={{ overflow: 'hidden' }}>
            {props.centre}
          </Panel>
          {source.separator}
          {source.panel}
        </Group>
      </Panel>
      {inspector.separator}
      {inspector.panel}
    </Group>
  );
}
