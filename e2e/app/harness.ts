/**
 * Drives the built app in real Electron. Specs use the `launch` fixture; scripts use `launchApp`.
 *
 *     test('opens a folder', async ({ launch }) => {
 *       const { page } = await launch({ path: casePath('base-derived') });
 *       await expect(page.getByText('Derived').first()).toBeVisible();
 *     });
 */
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  _electron,
  test as base,
  type ElectronApplication,
  expect,
  type Locator,
  type Page,
} from '@playwright/test';
import { installedElectron } from '../../electron/launch/find-electron.ts';
import { sandboxArguments } from '../../electron/launch/open-window.ts';
import { removeScratchFolders, scratchFolder } from '../../electron/testing.ts';
import { out, root } from '../../scripts/build/paths.ts';
import { ensureDisplay } from './harness-display.ts';

export { expect, scratchFolder };

export interface LaunchOptions {
  /** As in `methodscope PATH`. */
  path?: string;
  args?: string[];
  env?: Record<string, string>;
  /** Pass an earlier app's to start where it left off. A new, empty one by default. */
  dataFolder?: string;
}

process.on('exit', removeScratchFolders);

export function casePath(name: string): string {
  return join(root, 'e2e', 'cases', name);
}

/** A copy of a case, for a test that edits it. */
export function copyOfCase(name: string): string {
  const copy = join(scratchFolder(), name);
  cpSync(casePath(name), copy, { recursive: true });
  return copy;
}

export class App {
  /** Exceptions that the page did not catch. The `launch` fixture fails a test that has any. */
  readonly errors: string[] = [];
  readonly electron: ElectronApplication;
  readonly page: Page;
  readonly dataFolder: string;
  /** Far from the ids that the page itself uses. */
  private lastAskId = 1e9;

  constructor(electron: ElectronApplication, page: Page, dataFolder: string) {
    this.electron = electron;
    this.page = page;
    this.dataFolder = dataFolder;
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
  }

  /** What the user picks in every open dialog from now on; `null` dismisses it. */
  async answerOpenDialog(path: string | null): Promise<void> {
    await this.electron.evaluate(({ dialog }, chosen) => {
      dialog.showOpenDialog = async () => ({
        canceled: !chosen,
        filePaths: chosen ? [chosen] : [],
      });
    }, path);
  }

  async answerSaveDialog(path: string | null): Promise<void> {
    await this.electron.evaluate(({ dialog }, chosen) => {
      dialog.showSaveDialog = async () => ({ canceled: !chosen, filePath: chosen ?? '' });
    }, path);
  }

  /** Clicks the native menu's item for an action, once it is enabled. */
  async clickMenu(actionId: string): Promise<void> {
    const click = () =>
      this.electron.evaluate(({ Menu }, id) => {
        const item = Menu.getApplicationMenu()?.getMenuItemById(id);
        if (item?.enabled) item.click();
        return item?.enabled;
      }, actionId);
    await expect.poll(click, { message: `the menu item ${actionId} is enabled` }).toBe(true);
  }

  /** Drags a real file or folder in from outside and drops it on the window. */
  async drop(path: string): Promise<void> {
    const devtools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await devtools.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
    }
  }

  /** Makes a call of electron/contract.ts as the page would, whatever the arguments. */
  call(name: string, argument?: unknown): Promise<any> {
    return this.page.evaluate((call) => (window as any).methodscope.call(...call), [
      name,
      argument,
    ] as const);
  }

  ask(name: string, params: object = {}, background = false): Promise<any> {
    return this.call('ask', { id: ++this.lastAskId, name, params, background });
  }

  /** The row of a type in the sidebar. */
  typeRow(name: string): Locator {
    return this.page
      .getByRole('treeitem')
      .filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async resize(width: number, height: number): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0]?.setContentSize(...size),
      [width, height] as const,
    );
    await this.page.waitForFunction((wanted) => innerWidth === wanted, width);
  }

  /** Writes a PNG of the window's contents. */
  async screenshot(file: string): Promise<void> {
    await this.page.screenshot({ path: resolve(file) });
  }

  close(): Promise<void> {
    return this.electron.close();
  }
}

/** The program and the arguments that start the build. */
export function appCommand(): { executablePath: string; args: string[] } {
  const binary = installedElectron();
  if (!binary) throw new Error('Electron is not installed. Run: npm test');
  return { executablePath: binary.executable, args: [...sandboxArguments(), out] };
}

export async function launchApp(options: LaunchOptions = {}): Promise<App> {
  await ensureDisplay();
  const { path, env, dataFolder = scratchFolder() } = options;
  const { executablePath, args } = appCommand();
  const electron = await _electron.launch({
    executablePath,
    args: [...args, '--disable-gpu', ...(options.args ?? []), ...(path ? [path] : [])],
    env: { ...process.env, METHODSCOPE_DATA_DIR: dataFolder, ...env },
    // Otherwise Playwright forces a light scheme on the page, whatever the app's theme.
    colorScheme: null,
    chromiumSandbox: true,
    timeout: 120_000,
  });
  const app = new App(electron, await electron.firstWindow({ timeout: 120_000 }), dataFolder);
  await app.answerOpenDialog(null);
  await app.answerSaveDialog(null);
  await app.page.waitForLoadState();
  return app;
}

export const test = base.extend<{ launch: (options?: LaunchOptions) => Promise<App> }>({
  launch: async ({}, use, testInfo) => {
    const apps: App[] = [];
    await use(async (options) => {
      const app = await launchApp(options);
      apps.push(app);
      return app;
    });
    for (const app of apps.filter(({ page }) => !page.isClosed())) {
      if (testInfo.status !== testInfo.expectedStatus) {
        await app.screenshot(testInfo.outputPath('failure.png')).catch(() => undefined);
      }
      await app.close();
    }
    expect(apps.flatMap((app) => app.errors)).toEqual([]);
  },
});
