/** Bundles the code that runs in Node. Nothing in the output needs node_modules, but Electron. */
import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { out, root } from './paths.ts';

/** Each is a file of its own, read when first imported, so that starting up never pays for it. */
const HEAVY_LIBRARIES = ['@electron/fuses', '@resvg/resvg-wasm', 'fontkit', 'pdfkit'];

/** CommonJS, since Node 20 starts it faster than modules and can cache its compiled code. */
const COMMON: BuildOptions = {
  absWorkingDir: root,
  outdir: out,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  mainFields: ['module', 'main'],
  supported: { 'dynamic-import': false },
  external: ['electron'],
  define: { 'import.meta.url': 'bundleUrl' },
  inject: ['scripts/build/bundle-url.ts'],
  logLevel: 'warning',
};

/**
 * Builds `{ name: source }` into `name.cjs` files, and returns every file that went into them.
 * `leftOut` names late imports that these bundles never reach.
 */
export async function bundleForNode(
  entryPoints: Record<string, string>,
  leftOut?: RegExp,
): Promise<string[]> {
  const libraries = new Set<string>();
  const dataFiles = new Set<string>();
  const own = await build({
    ...COMMON,
    entryPoints,
    metafile: true,
    plugins: [separateLibraries(libraries), copyDataFiles(dataFiles), leaveOut(leftOut), lateSpawn],
  });
  const heavy = await build({
    ...COMMON,
    entryPoints: Object.fromEntries([...libraries].map((name) => [chunkName(name), name])),
    minify: true,
    metafile: true,
  });
  await copyNeighbours(Object.keys(heavy.metafile.inputs));
  return [...Object.keys({ ...own.metafile.inputs, ...heavy.metafile.inputs }), ...dataFiles];
}

/** Ships the tables that libraries read from `new URL('./file', import.meta.url)`. */
async function copyNeighbours(modules: string[]): Promise<void> {
  const reference = /new URL\(['"]\.\/([\w./-]+)['"], import\.meta\.url\)/g;
  for (const module of modules.map((name) => join(root, name))) {
    for (const [, file = ''] of (await readFile(module, 'utf8')).matchAll(reference)) {
      await copy(join(dirname(module), file), join(out, file));
    }
  }
}

function leaveOut(filter: RegExp | undefined): Plugin {
  return {
    name: 'leave-out',
    setup(bundler): void {
      if (filter) bundler.onResolve({ filter }, ({ path }) => ({ path, external: true }));
    },
  };
}

/** Commander loads this for a feature that is not used here, and with it much of Node. */
const lateSpawn: Plugin = {
  name: 'late-spawn',
  setup(bundler): void {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'late' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({
      contents: `export const spawn = (...args) => require('${path}').spawn(...args);`,
    }));
  },
};

function chunkName(library: string): string {
  return `lib-${basename(library)}`;
}

function separateLibraries(used: Set<string>): Plugin {
  return {
    name: 'separate-libraries',
    setup(bundler): void {
      const filter = new RegExp(`^(${HEAVY_LIBRARIES.join('|')})$`);
      bundler.onResolve({ filter }, ({ path }) => {
        used.add(path);
        return { path, namespace: 'library' };
      });
      // Going through a module of no stated type makes esbuild honour the chunk's default export.
      bundler.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({
        contents: `export * from './${chunkName(path)}.cjs'; export { default } from './${chunkName(path)}.cjs';`,
      }));
      bundler.onResolve({ filter: /^\.\/lib-.*\.cjs$/ }, ({ path }) => ({ path, external: true }));
    },
  };
}

/** Ships the font or WebAssembly file named in `require.resolve('package/file')`. */
function copyDataFiles(copied: Set<string>): Plugin {
  const reference = /\.resolve\(\s*'([@\w][^']*\.(?:ttf|otf|woff2?|wasm))',?\s*\)/g;
  return {
    name: 'copy-data-files',
    setup(bundler): void {
      bundler.onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
        const source = await readFile(path, 'utf8');
        for (const [, specifier = ''] of source.matchAll(reference)) {
          const file = createRequire(path).resolve(specifier);
          await copy(file, join(out, 'data', basename(specifier)));
          copied.add(file);
        }
        const contents = source.replace(
          reference,
          (_, specifier: string) => `.resolve('./data/${basename(specifier)}')`,
        );
        return { contents, loader: 'ts' };
      });
    },
  };
}

async function copy(from: string, to: string): Promise<void> {
  await mkdir(dirname(to), { recursive: true });
  await copyFile(from, to);
}
