/** Which standard library a project is read against. */
import path from 'node:path';
import { cachedModuleFolder } from './build-list.ts';
import type { GoEnv } from './go-env.ts';
import { minorVersion, type ModFile } from './go-mod.ts';
import { gorootOf, type Layout } from './layout.ts';
import { goName } from './platforms.ts';
import { Reader } from './reader.ts';
import { INDEX_ROOT, standardIndex } from './stdlib-index.ts';

export interface Toolchain {
  /** Undefined for the bundled index. */
  readonly goroot: string | undefined;
  /** GOROOT/src, as `reader` knows it. */
  readonly source: string;
  readonly reader: Reader;
  /** The N of Go 1.N. */
  readonly goVersion: number;
}

/** The newest language version that the parser and the resolver know. */
const NEWEST_GO_VERSION = 27;

function installedAt(reader: Reader, goroot: string): Toolchain {
  const source = path.join(goroot, 'src');
  // A checkout of Go's repository has no VERSION file.
  const goVersion =
    minorVersion(reader.text(path.join(goroot, 'VERSION'))) ??
    minorVersion(/^go (\S+)/m.exec(reader.text(path.join(source, 'go.mod')) ?? '')?.[1]) ??
    NEWEST_GO_VERSION;
  return { goroot, source, reader, goVersion };
}

/** The newer toolchain that the go command would switch to, if it has downloaded it already. */
function switchedGoroot(reader: Reader, env: GoEnv, mod: ModFile): string | undefined {
  if (env.get('GOTOOLCHAIN') === 'local' || !env.moduleCache) return undefined;
  const platform = `${goName(process.platform)}-${goName(process.arch)}`;
  return [mod.toolchain, `go${mod.go}`, `go${mod.go}.0`]
    .filter((name) => /^go[\w.]+$/.test(name ?? ''))
    .map((name) => ({ path: 'golang.org/toolchain', version: `v0.0.1-${name}.${platform}` }))
    .map((module) => cachedModuleFolder(env.moduleCache!, module))
    .find((folder) => reader.isFolder(folder));
}

export function chooseToolchain(reader: Reader, env: GoEnv, { mains, work }: Layout): Toolchain {
  const own = mains.map((main) => gorootOf(reader, main)).find(Boolean);
  if (own) return installedAt(reader, own);
  if (!env.goroot) {
    const { fileSystem, goVersion } = standardIndex();
    const source = path.join(INDEX_ROOT, 'src');
    return { goroot: undefined, source, reader: new Reader(fileSystem), goVersion };
  }
  const installed = installedAt(reader, env.goroot);
  const mod = work ?? mains[0];
  const switched = mod && switchedGoroot(reader, env, mod);
  const newer = switched === undefined ? installed : installedAt(reader, switched);
  return newer.goVersion > installed.goVersion ? newer : installed;
}
