import { Tabs } from 'radix-ui';
import { useEffect, type ReactElement } from 'react';
import { ask } from '../../electron/client.ts';
import type { ViewName } from '../../src/api/view-state.ts';
import { ProjectActions } from '../actions/app-actions.ts';
import { DispatchPlayer, DispatchView } from '../dispatch/index.ts';
import { Inspector } from '../inspector/inspector.tsx';
import { WhatIfPanel } from '../learn/what-if-panel.tsx';
import { Tour } from '../learn/tour.tsx';
import { Sidebar } from '../sidebar/sidebar.tsx';
import { SourcePane } from '../source/source-pane.tsx';
import { useApp, useQuery } from '../state/index.ts';
import { switchView } from '../state/navigation.ts';
import { StructureView } from '../structure/index.ts';
import { Guard } from './guard.tsx';
import './layout.css';
import { EngineBanner } from './notices.tsx';
import { Panes } from './panes.tsx';
import { StatusBar } from './status-bar.tsx';
import { SummaryContext } from './summary.ts';
import { TopBar } from './top-bar.tsx';

const WARM_UP_DELAY_MS = 300;

function Centre({ view }: { view: ViewName }): ReactElement {
  return (
    <Tabs.Content value={view} className="pane centre" data-pane tabIndex={-1}>
      <Guard>
        <WhatIfPanel />
      </Guard>
      <Guard key={view === 'dispatch' ? view : 'structure'}>
        {view === 'dispatch' ? (
          <>
            <DispatchView />
            <DispatchPlayer />
          </>
        ) : (
          <StructureView />
        )}
      </Guard>
    </Tabs.Content>
  );
}

/** The first search or selection needs indexes that take a moment; build them while the user looks. */
function useWarmUp(ready: boolean): void {
  useEffect(() => {
    if (!ready) return undefined;
    // Whoever needs the answer asks again, and shows why it fails.
    const warm = (): unknown => ask('search', { text: 'a', limit: 1 }).catch(() => undefined);
    const timer = setTimeout(warm, WARM_UP_DELAY_MS);
    return () => clearTimeout(timer);
  }, [ready]);
}

/** The window while a project is open. */
export function Workbench(): ReactElement {
  const view = useApp((state) => state.view.view);
  const summary = useQuery('summary', {});
  useWarmUp(summary.data !== undefined);
  return (
    <SummaryContext value={summary}>
      <Tabs.Root
        className="pane"
        value={view}
        onValueChange={(name) => switchView(name as ViewName)}
      >
        <ProjectActions />
        <TopBar />
        <main className="pane">
          <EngineBanner />
          <Guard>
            <Tour />
          </Guard>
          <Panes
            sidebar={<Sidebar />}
            centre={<Centre view={view} />}
            source={<SourcePane />}
            inspector={<Inspector />}
          />
        </main>
        <StatusBar />
      </Tabs.Root>
    </SummaryContext>
  );
}
