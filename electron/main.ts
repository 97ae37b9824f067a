import { join, resolve } from 'node:path';
import { app, Menu } from 'electron';
import manifest from '../package.json' with { type: 'json' };
import { fromArguments, type LaunchRequest } from './launch/launch-request.ts';
import { lockDown } from './lockdown.ts';
import { registerPageScheme, servePage } from './page.ts';
import { Shell } from './shell.ts';

function run(firstRequest: LaunchRequest): void {
  let request = firstRequest;
  let shell: Shell | undefined;

  function receive(later: LaunchRequest): void {
    if (shell) shell.handOver(later);
    else request = later;
  }

  lockDown();
  registerPageScheme();
  // Spares building Electron's default menus.
  Menu.setApplicationMenu(null);
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: manifest.version,
    copyright: manifest.description,
  });

  app.on('second-instance', (_event, _argv, _folder, data) => receive(data as LaunchRequest));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receive({ path });
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => shell?.quit());
  app.once('ready', () => {
    servePage(join(app.getAppPath(), 'renderer'));
    shell = new Shell(app.getPath('userData'));
    shell.launch(request);
    // Ctrl+C in the terminal is a quit too, and must not lose what has yet to be written.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => app.quit());
  });
}

const { METHODSCOPE_DATA_DIR } = process.env;
if (METHODSCOPE_DATA_DIR) app.setPath('userData', resolve(METHODSCOPE_DATA_DIR));
// Keeps Chromium's caches apart from the files that docs/storage.md describes.
app.setPath('sessionData', join(app.getPath('userData'), 'chromium'));

const request = fromArguments(process.argv.slice(1), process.cwd());
if (app.requestSingleInstanceLock(request)) run(request);
else app.exit();
