import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { bundleForNode } from './node-bundles.ts';
import { cliFile, out, root } from './paths.ts';

/** The commands whose start-up is worth caching. */
const WARM_UPS = ['model', 'calls', 'explain', 'trace'];

/** What `model` never imports: two thirds of the code. */
const BEYOND_MODEL = /^\.\/(commands\/(calls|explain|trace|check|export|open)|queries\/index)\.ts$/;

export async function bundleCli(): Promise<string[]> {
  const inputs = await bundleForNode({
    methodscope: 'scripts/build/cli-loader.ts',
    cli: 'src/cli/main.ts',
  });
  await bundleForNode({ 'cli.model': 'src/cli/main.ts' }, BEYOND_MODEL);
  for (const name of ['cli', 'cli.model']) {
    rmSync(join(out, `${name}.cache`), { force: true });
    wrapAsFunction(join(out, `${name}.cjs`));
  }
  for (const command of WARM_UPS) {
    const question = command === 'explain' ? ['error'] : [];
    spawnSync(
      process.execPath,
      [cliFile, command, join(root, 'assets/samples/wrappers'), ...question, '--json'],
      {
        stdio: ['ignore', 'ignore', 'inherit'],
        env: { ...process.env, METHODSCOPE_WRITE_CODE_CACHE: '1' },
      },
    );
  }
  return inputs;
}

/** Done here, and in ASCII, so that each run holds the source once, at a byte a character. */
function wrapAsFunction(file: string): void {
  const { code } = transformSync(readFileSync(file, 'utf8'), {
    minifyWhitespace: true,
    lineLimit: 200,
  });
  // esbuild leaves other characters in regular expressions, where an escape means the same.
  const ascii = code.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(file, `(function (exports, require, module, __filename) {${ascii}\n})`);
}
