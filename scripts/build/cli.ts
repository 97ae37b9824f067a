import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode } from './node-bundles.ts';
import { cliFile, out, root } from './paths.ts';

/** The commands whose start-up is worth caching. */
const WARM_UPS = ['model', 'calls', 'trace'];

export async function bundleCli(): Promise<string[]> {
  rmSync(join(out, 'cli.cache'), { force: true });
  const inputs = await bundleForNode({
    methodscope: 'scripts/build/cli-loader.ts',
    cli: 'src/cli/main.ts',
  });
  for (const command of WARM_UPS) {
    spawnSync(
      process.execPath,
      [cliFile, command, join(root, 'assets/samples/wrappers'), '--json'],
      {
        stdio: ['ignore', 'ignore', 'inherit'],
        env: { ...process.env, METHODSCOPE_WRITE_CODE_CACHE: '1' },
      },
    );
  }
  return inputs;
}
