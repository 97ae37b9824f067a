import { isCancelled, messageOf } from '../../electron/client.ts';
import type { Notice } from '../../electron/contract.ts';
import { useApp } from './store.ts';

const INFO_LIFETIME_MS = 6000;

let lastId = 0;

/** Information fades by itself; a warning or an error stays until it is dismissed. */
export function notify(message: string, severity: Notice['severity'] = 'info'): void {
  const id = ++lastId;
  useApp.setState(({ notices }) => ({
    notices: [...notices.filter((old) => old.message !== message), { id, message, severity }],
  }));
  if (severity === 'info') setTimeout(() => dismissNotice(id), INFO_LIFETIME_MS);
}

export function dismissNotice(id: number): void {
  useApp.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** For `.catch(reportFailure)`. What the user cancelled needs no message. */
export function reportFailure(error: unknown): void {
  if (!isCancelled(error)) notify(messageOf(error), 'error');
}
