/** `npm run bench [-- ...]`: sets up and builds, then hands its arguments to bench/main.ts. */
import { ensureElectron } from '../electron/launch/find-electron.ts';
import { buildAll } from './build/parts.ts';
import { runScript } from './run-script.ts';

await runScript(async () => {
  await ensureElectron();
  await buildAll();
  await import('../bench/main.ts');
});
