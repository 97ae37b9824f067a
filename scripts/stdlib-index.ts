/**
 * Writes assets/stdlib from the Go that GOROOT or PATH names: `npx tsx scripts/stdlib-index.ts`.
 * The index is Go source, cut down to the declarations that a program can reach, so the ordinary
 * loader and resolver read it.
 */
import { copyFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import type { Node } from '../src/syntax/ast.ts';
import { assetPath } from '../src/workspace/assets.ts';
import { diskFileSystem } from '../src/workspace/file-system.ts';
import { readGoEnv } from '../src/workspace/go-env.ts';
import { loadWorkspace } from '../src/workspace/load.ts';
import type { SourceFile } from '../src/workspace/model.ts';
import { compareText } from '../src/workspace/paths.ts';
import { Reader } from '../src/workspace/reader.ts';
import { INDEX_ASSET, type IndexData } from '../src/workspace/stdlib-index.ts';
import { reachableDeclarations } from './stdlib-index/reach.ts';
import { stubOf } from './stdlib-index/stub.ts';

const PLATFORMS = [
  'linux/amd64',
  'linux/arm64',
  'darwin/arm64',
  'darwin/amd64',
  'windows/amd64',
  'windows/arm64',
  'js/wasm',
];

const { goroot } = readGoEnv(new Reader(diskFileSystem), process.env);
if (!goroot) throw new Error('No Go was found. Set GOROOT, or put go on PATH.');

const sources = new Map<string, { file: SourceFile; kept: Set<number>; platforms: string[] }>();
let goVersion = 0;
for (const platform of PLATFORMS) {
  const [goos, goarch] = platform.split('/');
  const options = { goos, goarch, cgo: false, env: { GOROOT: goroot } };
  const workspace = loadWorkspace(path.join(goroot, 'src'), options);
  goVersion = workspace.target.goVersion;
  for (const [file, nodes] of reachableDeclarations(workspace)) {
    const name = workspace.fileName(file);
    const source = sources.get(name) ?? { file, kept: new Set<number>(), platforms: [] };
    nodes.forEach((node: Node) => source.kept.add(node.start));
    source.platforms.push(platform);
    sources.set(name, source);
  }
}

const files: Record<string, string> = {};
for (const [name, { file, kept, platforms }] of [...sources].sort(([a], [b]) =>
  compareText(a, b),
)) {
  const condition = platforms.map((platform) => platform.replace('/', ' && ')).join(' || ');
  const constraint = platforms.length < PLATFORMS.length ? `//go:build ${condition}\n\n` : '';
  files[name] = constraint + stubOf(file, kept);
}

const json = JSON.stringify({ goVersion, platforms: PLATFORMS, files } satisfies IndexData);
const packed = brotliCompressSync(json);
writeFileSync(assetPath(INDEX_ASSET), packed);
copyFileSync(path.join(goroot, 'LICENSE'), assetPath('stdlib/LICENSE'));
console.log(
  `Go 1.${goVersion}: ${sources.size} files, ${json.length} bytes, ${packed.length} packed`,
);
