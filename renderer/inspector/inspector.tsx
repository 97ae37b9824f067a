import { Tabs } from 'radix-ui';
import { useEffect, useState, type ReactElement } from 'react';
import { DispatchInspector } from '../dispatch/index.ts';
import { Guard } from '../layout/guard.tsx';
import { keepFocusWithin } from '../layout/pane-focus.ts';
import { useApp } from '../state/index.ts';
import { FunctionPage } from './function-page.tsx';
import './inspector.css';
import { PackagePage, ProjectPage } from './overview-pages.tsx';
import { SatisfactionPage } from './satisfaction-page.tsx';
import { TypePage } from './type-page.tsx';

function SelectionPage(): ReactElement {
  const selection = useApp((state) => state.selection);
  switch (selection?.kind) {
    case undefined:
      return <ProjectPage />;
    case 'package':
      return <PackagePage path={selection.path} />;
    case 'function':
      return <FunctionPage id={selection.id} />;
    case 'satisfaction':
      return <SatisfactionPage type={selection.type} iface={selection.interface} />;
    case 'type':
      return <TypePage id={selection.id} />;
    case 'member':
      return <TypePage id={selection.type} member={selection} />;
    case 'embedding':
      return <TypePage id={selection.type} member={{ name: selection.field }} />;
  }
}

/** In the Dispatch view, shows the step or the selection, whichever changed last. */
function StepOrSelection(): ReactElement {
  const [tab, setTab] = useState('step');
  useEffect(
    () =>
      useApp.subscribe((now, before) => {
        const isType = now.selection !== null && now.selection.kind !== 'function';
        if (now.view.dispatch !== before.view.dispatch) setTab('step');
        else if (now.selection !== before.selection && isType) setTab('selection');
      }),
    [],
  );
  return (
    <Tabs.Root className="pane" value={tab} onValueChange={setTab}>
      <Tabs.List className="pane-tabs" aria-label="Inspector">
        <Tabs.Trigger value="step">Trace</Tabs.Trigger>
        <Tabs.Trigger value="selection">Selection</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="step" className="pane" tabIndex={-1}>
        <DispatchInspector />
      </Tabs.Content>
      <Tabs.Content value="selection" className="pane" tabIndex={-1}>
        <SelectionPage />
      </Tabs.Content>
    </Tabs.Root>
  );
}

export function Inspector(): ReactElement {
  const isDispatch = useApp((state) => state.view.view === 'dispatch');
  return (
    <section
      ref={keepFocusWithin}
      className="pane inspector"
      aria-label="Inspector"
      data-pane
      tabIndex={-1}
    >
      <Guard key={String(isDispatch)}>{isDispatch ? <StepOrSelection /> : <SelectionPage />}</Guard>
    </section>
  );
}
