import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

// The build finds these literal calls and ships the files that they name.
const PATHS = {
  sans: (): string => require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
  'sans-bold': (): string =>
    require.resolve('@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf'),
  mono: (): string =>
    require.resolve('@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf'),
  'mono-bold': (): string =>
    require.resolve('@expo-google-fonts/jetbrains-mono/700Bold/JetBrainsMono_700Bold.ttf'),
  resvg: (): string => require.resolve('@resvg/resvg-wasm/index_bg.wasm'),
  subsetter: (): string => require.resolve('harfbuzzjs/hb-subset.wasm'),
};

type BundledFile = keyof typeof PATHS;

const loaded = new Map<BundledFile, Buffer<ArrayBuffer>>();

/** A font or a WebAssembly module that comes with the program. */
export function readBundledFile(name: BundledFile): Buffer<ArrayBuffer> {
  const bytes = loaded.get(name) ?? readFileSync(PATHS[name]());
  loaded.set(name, bytes);
  return bytes;
}
