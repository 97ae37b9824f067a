import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { ensureDisplay } from '../app/harness-display.ts';
import { expect, scratchFolder } from '../app/harness.ts';

/**
 * Starts an installed app as a user would. Its fuses shut out Node's debugger, which Playwright's
 * Electron driver needs, so only the page is driven, through Chromium's.
 */
export async function withInstalledApp(
  command: string,
  args: string[],
  use: (page: Page) => Promise<void>,
) {
  await ensureDisplay();
  const child = spawn(command, args, {
    cwd: scratchFolder(),
    env: { ...process.env, METHODSCOPE_DATA_DIR: scratchFolder() },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const exited = once(child, 'exit');
  try {
    await expect.poll(() => log, { timeout: 60_000 }).toContain('DevTools listening on');
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)![0]);
    const [context] = browser.contexts();
    await use(context.pages()[0] ?? (await context.waitForEvent('page')));
  } finally {
    child.kill();
    await exited;
  }
}
