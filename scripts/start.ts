/** `npm start [-- PATH]`: builds and opens the app, or shows what it can without a window. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureElectron } from '../electron/launch/find-electron.ts';
import { hasDisplay } from '../electron/launch/open-window.ts';
import { UserError } from '../src/workspace/user-error.ts';
import { buildAll } from './build/parts.ts';
import { cliFile, root } from './build/paths.ts';
import { runScript } from './run-script.ts';

const SAMPLE = join(root, 'assets', 'samples', 'base-derived');
const DIAGRAMS = join(root, 'sample-diagrams');

async function whyNoWindow(): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display (DISPLAY and WAYLAND_DISPLAY are not set).';
  try {
    await ensureElectron({ quiet: true });
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // A desktop user expected a window, so this is a failure even though the export works.
    process.exitCode = 2;
    return error.message;
  }
}

function exportSample(): void {
  mkdirSync(DIAGRAMS, { recursive: true });
  for (const view of ['embedding', 'interfaces', 'dispatch']) {
    const file = join(DIAGRAMS, `${view}.png`);
    execFileSync(process.execPath, [cliFile, 'export', SAMPLE, '--view', view, '-o', file]);
    console.log(`  ${file}`);
  }
}

await runScript(async () => {
  console.log('Building Methodscope.');
  await buildAll();
  const args = process.argv.slice(2);
  const obstacle = await whyNoWindow();
  if (obstacle === undefined) {
    // npm has moved to the package's folder, and a relative PATH is meant from where it was run.
    const cwd = process.env.INIT_CWD;
    const { status } = spawnSync(process.execPath, [cliFile, ...args], { cwd, stdio: 'inherit' });
    process.exitCode = status ?? 0;
  } else {
    console.log(`${obstacle}\nThe window cannot open, so here are the sample's three diagrams:`);
    exportSample();
  }
});
