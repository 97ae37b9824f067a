/** The standard library for machines with no Go: its declarations, as Go files in memory. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { assetPath } from './assets.ts';
import { type FileSystem, memoryFileSystem } from './file-system.ts';

export interface IndexData {
  /** The N of the Go 1.N that it was made from. */
  readonly goVersion: number;
  /** Each is `goos/goarch`. The first stands in for any that is not listed. */
  readonly platforms: readonly string[];
  /** By path below GOROOT/src. */
  readonly files: Readonly<Record<string, string>>;
}

export interface StandardIndex extends Omit<IndexData, 'files'> {
  readonly fileSystem: FileSystem;
}

export const INDEX_ASSET = 'stdlib/index.json.br';

/** How positions spell the index's root. */
export const INDEX_NAME = '$GOROOT';
export const INDEX_ROOT: string = path.resolve('/', INDEX_NAME);

let loaded: StandardIndex | undefined;

export function standardIndex(): StandardIndex {
  if (!loaded) {
    // Loaded here, because most runs have a GOROOT and should not pay for zlib's start-up.
    const { brotliDecompressSync } = process.getBuiltinModule('node:zlib');
    const json = brotliDecompressSync(readFileSync(assetPath(INDEX_ASSET))).toString();
    const { files, ...about } = JSON.parse(json) as IndexData;
    const entries = Object.entries(files).map(([name, text]) => [
      `${INDEX_ROOT}/src/${name}`,
      text,
    ]);
    loaded = { ...about, fileSystem: memoryFileSystem(Object.fromEntries(entries)) };
  }
  return loaded;
}
