import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { UserError } from '../../src/workspace/user-error.ts';
import { bundleCli } from './cli.ts';
import { bundleForNode } from './node-bundles.ts';
import { NOTICES_FILE, thirdPartyNotices } from './notices.ts';
import { out } from './paths.ts';

/** Each returns the files that it was made from. */
const PARTS: Record<string, () => Promise<string[]>> = {
  cli: bundleCli,
  electron: () =>
    bundleForNode({
      main: 'electron/main.ts',
      preload: 'electron/preload.ts',
      engine: 'electron/engine/process.ts',
    }),
  renderer: async () => (await import('./renderer.ts')).bundleRenderer(),
};

export async function buildAll(): Promise<void> {
  rmSync(join(out, 'data'), { recursive: true, force: true });
  writeFileSync(join(out, NOTICES_FILE), thirdPartyNotices(await buildParts(Object.keys(PARTS))));
}

export async function buildParts(names: string[]): Promise<string[]> {
  mkdirSync(out, { recursive: true });
  writeAppManifest();
  const inputs: string[] = [];
  for (const name of names) {
    const part = PARTS[name];
    if (!part) throw new UserError(`There is no part "${name}": ${Object.keys(PARTS).join(', ')}.`);
    inputs.push(...(await part()));
  }
  return inputs;
}

function writeAppManifest(): void {
  const { name, version, description, author, license } = manifest;
  const app = { name, productName: 'Methodscope', version, description, author, license };
  const entry = { main: 'main.cjs', desktopName: `${name}.desktop` };
  writeFileSync(join(out, 'package.json'), JSON.stringify({ ...app, ...entry }, null, 2));
}
