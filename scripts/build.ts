/** `npm run build [-- cli|electron|renderer ...]`: all three parts unless some are named. */
import { chmod, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { bundleForNode } from './build/node-bundles.ts';
import { out } from './build/paths.ts';

const PARTS: Record<string, () => Promise<string[]>> = {
  async cli() {
    const inputs = await bundleForNode({ methodscope: 'src/cli/main.ts' });
    await chmod(join(out, 'methodscope.cjs'), 0o755);
    return inputs;
  },
  electron: () =>
    bundleForNode({
      main: 'electron/main.ts',
      preload: 'electron/preload.ts',
      engine: 'electron/engine/process.ts',
    }),
  renderer: async () => (await import('./build/renderer.ts')).bundleRenderer(),
};

async function writeAppManifest(): Promise<void> {
  const { name, version, description, author, license } = manifest;
  const app = { name, productName: 'Methodscope', version, description, author, license };
  await writeFile(join(out, 'package.json'), JSON.stringify({ ...app, main: 'main.cjs' }, null, 2));
}

const named = process.argv.slice(2);
await mkdir(out, { recursive: true });
await writeAppManifest();
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part "${name}": ${Object.keys(PARTS).join(', ')}.`);
  await part();
}
