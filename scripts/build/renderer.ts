import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, type Plugin } from 'vite';
import { out, root } from './paths.ts';

/** Builds the window's page, and returns every file that went into it. */
export async function bundleRenderer(): Promise<string[]> {
  const inputs: string[] = [];
  const listInputs: Plugin = {
    name: 'list-inputs',
    generateBundle(_, bundle): void {
      for (const file of Object.values(bundle)) {
        inputs.push(...(file.type === 'chunk' ? file.moduleIds : file.originalFileNames));
      }
    },
  };
  await build({
    configFile: false,
    root: join(root, 'renderer'),
    base: './',
    logLevel: 'warn',
    plugins: [react(), listInputs],
    build: {
      outDir: join(out, 'renderer'),
      emptyOutDir: true,
      target: 'chrome130',
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 4096,
    },
  });
  return inputs;
}
