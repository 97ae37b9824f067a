import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuAction, RecentProject } from './contract.ts';

export interface MenuContents {
  actions: MenuAction[];
  recent: RecentProject[];
  run(actionId: string): void;
  openRecent(path: string): void;
  clearRecent(): void;
}

const SEPARATOR: Item = { type: 'separator' };
const isMac = process.platform === 'darwin';

export function showMenus(contents: MenuContents): void {
  const groups = (menu: MenuAction['menu']): Item[][] => actionGroups(contents, menu);
  const [opening = [], ...otherFileGroups] = groups('file');
  const template: Item[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    menuOf('&File', [
      [...opening, recentMenu(contents)],
      ...otherFileGroups,
      [{ role: isMac ? 'close' : 'quit' }],
    ]),
    menuOf('&Edit', [
      [{ role: 'undo' }, { role: 'redo' }],
      [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
      ...groups('edit'),
    ]),
    menuOf('&View', [...groups('view'), [{ role: 'togglefullscreen' }]]),
    menuOf('&Go', groups('go')),
    menuOf('&Player', groups('player')),
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    menuOf('&Help', [
      ...groups('help'),
      isMac ? [] : [{ role: 'about', label: `About ${app.name}` }],
    ]),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

function menuOf(label: string, groups: Item[][]): Item {
  const items = groups
    .filter((group) => group.length > 0)
    .flatMap((group) => [SEPARATOR, ...group]);
  return { label, submenu: items.slice(1) };
}

function actionGroups({ actions, run }: MenuContents, menu: MenuAction['menu']): Item[][] {
  const groups = new Map<string | undefined, Item[]>();
  for (const action of actions.filter((candidate) => candidate.menu === menu)) {
    const item: Item = {
      id: action.id,
      label: literal(action.label),
      type: action.checked === undefined ? 'normal' : 'checkbox',
      checked: action.checked ?? false,
      enabled: action.enabled ?? true,
      accelerator: shownShortcut(action.shortcut),
      registerAccelerator: false,
      click(clicked): void {
        // A click flips the tick, but only the window knows whether it should.
        clicked.checked = action.checked ?? false;
        run(action.id);
      },
    };
    groups.set(action.group, [...(groups.get(action.group) ?? []), item]);
  }
  return [...groups.values()];
}

/** macOS always acts on a shown shortcut, and a bare key would then be lost to text fields. */
function shownShortcut(shortcut: string | undefined): string | undefined {
  return isMac && !shortcut?.startsWith('Cmd') ? undefined : shortcut;
}

function recentMenu({ recent, openRecent, clearRecent }: MenuContents): Item {
  const projects = recent.map(({ path }) => ({
    label: literal(path),
    click: () => openRecent(path),
  }));
  const clear: Item = { label: 'Clear Recent', click: clearRecent };
  return {
    ...menuOf('Open Recent', [projects, [clear]]),
    id: 'recent',
    enabled: recent.length > 0,
  };
}

/** A single "&" would mark an access key. */
function literal(label: string): string {
  return label.replaceAll('&', '&&');
}
