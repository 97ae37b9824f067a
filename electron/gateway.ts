/** The only door from the window into the main process. */
import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import * as v from 'valibot';
import { CALL_CHANNEL, DROP_CHANNEL } from './channels.ts';
import { type CallArgument, type CallName, type CallResults, callSchemas } from './contract.ts';
import { outcomeOf, refused } from './failure.ts';
import { PAGE_URL } from './page.ts';

export type Handlers = {
  [Name in CallName]: (
    argument: CallArgument<Name>,
  ) => CallResults[Name] | Promise<CallResults[Name]>;
};

export function openGateway(
  window: WebContents,
  handlers: Handlers,
  openDropped: (path: string) => Promise<void>,
): void {
  function checkSender({ sender, senderFrame }: IpcMainInvokeEvent): void {
    const isOurPage = senderFrame?.parent === null && senderFrame.url.split('#')[0] === PAGE_URL;
    if (sender !== window || !isOurPage) throw refused('Only the main window may call.');
  }

  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, argument: unknown) =>
    outcomeOf(() => {
      checkSender(event);
      if (!isCallName(name)) throw refused(`There is no call "${String(name)}".`);
      return dispatch(handlers, name, argument);
    }),
  );

  ipcMain.handle(DROP_CHANNEL, (event, path: unknown) =>
    outcomeOf(() => {
      checkSender(event);
      if (typeof path !== 'string' || !path) throw refused('Drop a folder or a Go file from disk.');
      return openDropped(path);
    }),
  );
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(callSchemas, name);
}

function dispatch<Name extends CallName>(
  handlers: Handlers,
  name: Name,
  argument: unknown,
): CallResults[Name] | Promise<CallResults[Name]> {
  const parsed = v.safeParse(callSchemas[name], argument);
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw refused(`Bad ${v.getDotPath(issue) ?? 'argument'} for "${name}": ${issue.message}`);
  }
  return handlers[name](parsed.output);
}
