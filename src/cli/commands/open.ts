import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { hasDisplay, openWindow } from '../../../electron/launch/open-window.ts';
import { UserError } from '../../workspace/user-error.ts';
import { buildFlags, folderOf, type ProjectFlags } from '../common.ts';

export function register(program: Command): void {
  buildFlags(program)
    .argument('[path]', 'a folder or one .go file to open in the desktop app')
    .action(open);
}

async function open(target: string | undefined, flags: ProjectFlags): Promise<void> {
  const path = target === undefined ? undefined : resolve(folderOf(target));
  if (path !== undefined && !existsSync(path)) {
    throw new UserError(
      `"${target}" is not a command, a folder or a file. See methodscope --help.`,
    );
  }
  if (!hasDisplay()) {
    throw new UserError(
      'There is no display to open a window on. "methodscope export" needs none.',
    );
  }
  const appFolder = dirname(fileURLToPath(import.meta.url));
  if (!existsSync(join(appFolder, 'main.cjs'))) {
    throw new UserError('The desktop app has not been built. Run: npm start');
  }
  await openWindow(appFolder, { path, options: flags });
}
