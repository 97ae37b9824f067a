import { call } from '../../electron/client.ts';
import type { MenuAction } from '../../electron/contract.ts';
import { reportFailure, useApp } from '../state/index.ts';
import { useEffects } from './registry.ts';
import { describeAction, MENUS, type ActionId } from './table.ts';

/** Playing a trace changes what is enabled many times a second; menus need not keep up with that. */
const REBUILD_DELAY_MS = 150;

function isChecked(id: ActionId): boolean | undefined {
  const theme = useApp.getState().settings.theme;
  return id.startsWith('theme.') ? id === `theme.${theme}` : undefined;
}

function menuRows(): MenuAction[] {
  const effects = useEffects.getState();
  return MENUS.flatMap(({ menu, groups }) =>
    groups.flatMap((ids, group) =>
      ids.map((id) => ({
        id,
        menu,
        group: String(group),
        ...describeAction(id),
        enabled: Boolean(effects[id]?.length),
        checked: isChecked(id),
      })),
    ),
  );
}

export function syncNativeMenus(): void {
  let sent = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  function send(): void {
    timer = undefined;
    const rows = menuRows();
    if (JSON.stringify(rows) === sent) return;
    sent = JSON.stringify(rows);
    call('setMenu', rows).catch(reportFailure);
  }
  function schedule(): void {
    timer ??= setTimeout(send, REBUILD_DELAY_MS);
  }
  useEffects.subscribe(schedule);
  useApp.subscribe((now, before) => now.settings.theme !== before.settings.theme && schedule());
}
