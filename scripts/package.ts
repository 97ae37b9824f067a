/** `npm run package [-- FOLDER]`: builds this platform's packages into FOLDER, or release/. */
import { join, resolve } from 'node:path';
import { build } from 'electron-builder';
import { ensureElectron } from '../electron/launch/find-electron.ts';
import { findOnPath } from '../electron/launch/find-on-path.ts';
import { ensureTools } from '../electron/launch/system-packages.ts';
import { buildAll } from './build/parts.ts';
import { out, root } from './build/paths.ts';
import { builderConfig, nameSuffix } from './package/config.ts';
import { buildDeb } from './package/deb.ts';
import { runScript } from './run-script.ts';

await runScript(async () => {
  const output = resolve(root, process.argv[2] ?? 'release');
  const binary = await ensureElectron();
  if (binary.isStandIn) {
    // Where Electron cannot be downloaded, nor can electron-builder's copy of 7-Zip.
    ensureTools(['7za']);
    process.env.ELECTRON_BUILDER_7ZIP_PATH ??= findOnPath('7za');
  }
  // The default level takes minutes to make the archive a little smaller.
  if (process.platform === 'linux') process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '3';
  await buildAll();

  const files = await build({ projectDir: out, config: builderConfig(binary, output) });
  if (process.platform === 'linux' && findOnPath('dpkg-deb')) {
    const folder = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
    files.push(buildDeb(join(output, folder), nameSuffix(binary)));
  } else if (process.platform === 'linux') {
    console.log('No .deb was built, because dpkg-deb is not installed.');
  }
  console.log(['Built:', ...files].join('\n  '));
});
