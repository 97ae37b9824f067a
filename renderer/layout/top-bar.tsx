import {
  ArrowLeft,
  ArrowRight,
  Bookmark,
  ChevronDown,
  Folder,
  ImageDown,
  PanelBottom,
  PanelLeft,
  PanelRight,
  Search,
  Settings,
} from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { VIEW_NAMES } from '../../src/api/view-state.ts';
import { describeAction, runAction, type ActionId } from '../actions/index.ts';
import { openProject, useApp } from '../state/index.ts';
import { useIsPaneOpen } from '../state/panes.ts';
import { ActionButton, Button, Menu, Tooltip, type MenuItem } from '../ui/index.ts';
import { focusCentre } from './pane-focus.ts';
import { VIEWS } from './views.ts';

const RECENT_IN_MENU = 6;

function actionItem(id: ActionId): MenuItem {
  return { ...describeAction(id), run: () => runAction(id) };
}

function ProjectMenu(): ReactElement {
  const name = useApp((state) => state.project?.name);
  const source = useApp((state) => state.project?.source);
  const recent = useApp((state) => state.recent)
    .filter(({ path }) => source?.kind !== 'path' || source.path !== path)
    .slice(0, RECENT_IN_MENU)
    .map(({ name: label, path }) => ({
      label,
      icon: Folder,
      run: () => openProject({ kind: 'recent', path }),
    }));
  const items: MenuItem[] = [
    actionItem('project.open'),
    actionItem('project.gallery'),
    actionItem('project.scratchpad'),
    ...(recent.length > 0 ? (['separator', ...recent] as const) : []),
    'separator',
    actionItem('project.options'),
    actionItem('project.reload'),
    actionItem('project.close'),
  ];
  const trigger = (
    <Button variant="ghost" className="project-button" aria-label={`Project: ${name}`}>
      <span className="truncate">{name}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return <Menu trigger={trigger} items={items} />;
}

function ViewTabs(): ReactElement {
  return (
    <Tabs.List className="view-tabs" aria-label="Views">
      {VIEW_NAMES.map((name) => {
        const { label, icon: Icon, question } = VIEWS[name];
        return (
          <Tooltip key={name} content={question} shortcut={describeAction(`view.${name}`).shortcut}>
            <Tabs.Trigger value={name} onPointerUp={focusCentre}>
              <Icon size={15} aria-hidden />
              {label}
            </Tabs.Trigger>
          </Tooltip>
        );
      })}
    </Tabs.List>
  );
}

export function TopBar(): ReactElement {
  const sidebar = useIsPaneOpen('sidebar');
  const source = useIsPaneOpen('source');
  const inspector = useIsPaneOpen('inspector');
  return (
    <header className="top-bar">
      <div className="top-bar-side">
        <h1>
          <ProjectMenu />
        </h1>
        <ActionButton action="go.back" icon={ArrowLeft} />
        <ActionButton action="go.forward" icon={ArrowRight} />
      </div>
      <ViewTabs />
      <div className="top-bar-side top-bar-end">
        <ActionButton action="go.symbol" icon={Search} />
        <ActionButton action="view.save" icon={Bookmark} />
        <Button icon={ImageDown} onClick={() => runAction('export.image')}>
          Export
        </Button>
        <span className="top-bar-rule" />
        <ActionButton action="pane.sidebar" icon={PanelLeft} pressed={sidebar} />
        <ActionButton action="pane.source" icon={PanelBottom} pressed={source} />
        <ActionButton action="pane.inspector" icon={PanelRight} pressed={inspector} />
        <ActionButton action="app.settings" icon={Settings} />
      </div>
    </header>
  );
}
