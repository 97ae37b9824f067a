import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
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

/** The window while a project is open. */
export function Workbench(): ReactElement {
  const view = useApp((state) => state.view.view);
  const summary = useQuery('summary', {});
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
