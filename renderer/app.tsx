import { Tooltip } from 'radix-ui';
import { useEffect, type ReactElement } from 'react';
import { AppActions } from './actions/app-actions.ts';
import { Dialogs } from './dialogs/dialogs.tsx';
import { DropTarget } from './layout/drop-target.tsx';
import { Guard } from './layout/guard.tsx';
import { Notices, OpeningProgress } from './layout/notices.tsx';
import { Workbench } from './layout/workbench.tsx';
import { useApp } from './state/index.ts';
import { Welcome } from './welcome/welcome.tsx';

export function App(): ReactElement {
  const projectId = useApp((state) => state.project?.id);
  const name = useApp((state) => state.project?.name);
  useEffect(() => {
    document.title = name ? `${name} – Methodscope` : 'Methodscope';
  }, [name]);
  return (
    <Tooltip.Provider delayDuration={450}>
      <AppActions />
      <Guard>{projectId === undefined ? <Welcome /> : <Workbench key={projectId} />}</Guard>
      <Dialogs />
      <OpeningProgress />
      <Notices />
      <DropTarget />
    </Tooltip.Provider>
  );
}
