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
      : clamp(220, innerWidth * 0.17, 300),
    inspector: clamp(280, innerWidth * 0.21, 380),
    source: clamp(140, innerHeight * 0.22, 280),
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
    if (!ref.current || open !== ref.current.isCollapsed()) return;
    if (open) ref.current.resize(wantedSize(name));
    else ref.current.collapse();
  }, [name, open, ref]);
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
    remember() {
      const size = Math.round(ref.current?.getSize().inPixels ?? 0);
      updatePane(name, size > 0 ? { open: true, size } : { open: false });
    },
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
