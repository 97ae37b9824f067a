import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { FindingsPanel } from '../findings/findings-panel.tsx';
import { useFindings } from '../findings/findings-state.ts';
import { useSummary } from '../layout/summary.ts';
import { Scratchpad } from '../learn/scratchpad.tsx';
import { showSidebarTab, useApp } from '../state/index.ts';
import { isScratchpad } from '../state/panes.ts';
import type { SidebarTab } from '../state/store.ts';
import { Badge } from '../ui/index.ts';
import { SymbolSearch } from '../ui/symbol-search.tsx';
import { goToSymbol } from './go-to-symbol.ts';
import { PackageTree } from './package-tree.tsx';
import { ProblemList } from './problem-list.tsx';
import './sidebar.css';

function Browser(): ReactElement {
  const [text, setText] = useState('');
  return (
    <>
      <SymbolSearch
        inline
        picksOnPress
        className={text ? 'sidebar-search pane' : 'sidebar-search'}
        label="Search"
        placeholder="Search types and functions"
        text={text}
        onTextChange={setText}
        onPick={goToSymbol}
      />
      <div className="pane" hidden={text !== ''}>
        <PackageTree />
      </div>
    </>
  );
}

export function Sidebar(): ReactElement {
  const tab = useApp((state) => state.sidebarTab);
  const editable = useApp(isScratchpad);
  const warnings = useFindings().data?.filter(({ severity }) => severity !== 'note').length ?? 0;
  const problems = useSummary().data?.problems.length ?? 0;
  return (
    <Tabs.Root asChild value={tab} onValueChange={(next) => showSidebarTab(next as SidebarTab)}>
      <section className="pane" aria-label="Sidebar" data-pane tabIndex={-1}>
        <Tabs.List className="pane-tabs" aria-label="Sidebar">
          {editable && <Tabs.Trigger value="code">Code</Tabs.Trigger>}
          <Tabs.Trigger value="types">Types</Tabs.Trigger>
          <Tabs.Trigger value="findings">
            Findings{' '}
            {warnings > 0 && <Badge tone="warning">{warnings > 99 ? '99+' : warnings}</Badge>}
          </Tabs.Trigger>
          {(problems > 0 || tab === 'problems') && (
            <Tabs.Trigger value="problems">Problems</Tabs.Trigger>
          )}
        </Tabs.List>
        {/* The editor keeps its undo history, and the tree its open packages, behind other tabs. */}
        {editable && (
          <Tabs.Content
            value="code"
            className="pane"
            tabIndex={-1}
            forceMount
            hidden={tab !== 'code'}
          >
            <Scratchpad />
          </Tabs.Content>
        )}
        <Tabs.Content
          value="types"
          className="pane"
          tabIndex={-1}
          forceMount
          hidden={tab !== 'types'}
        >
          <Browser />
        </Tabs.Content>
        <Tabs.Content value="findings" className="pane" tabIndex={-1}>
          <FindingsPanel />
        </Tabs.Content>
        <Tabs.Content value="problems" className="pane" tabIndex={-1}>
          <ProblemList />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
