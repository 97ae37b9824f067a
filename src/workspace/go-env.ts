/** The go command's settings, found as it finds them, without running it. */
import path from 'node:path';
import type { Environment } from './model.ts';
import type { Reader } from './reader.ts';

export interface GoEnv {
  /** From the environment, then the file of `go env -w`, then GOROOT's go.env. '' if unset. */
  get(name: string): string;
  /** The value of a flag in GOFLAGS: '' for a bare flag, undefined if absent. */
  flag(name: string): string | undefined;
  readonly goroot: string | undefined;
  readonly gopath: readonly string[];
  readonly moduleCache: string | undefined;
}

const isWindows = process.platform === 'win32';

/** An app started from a desktop often lacks the shell's PATH. */
const USUAL_GO_FOLDERS = ['/usr/local/go/bin', '/opt/homebrew/bin', '/usr/local/bin', '/snap/bin'];

function homeFolder(env: Environment): string | undefined {
  return (isWindows ? env.USERPROFILE : env.HOME) || undefined;
}

function userSettingsFile(env: Environment): string | undefined {
  if (env.GOENV) return env.GOENV === 'off' ? undefined : env.GOENV;
  const home = homeFolder(env);
  let folder = env.XDG_CONFIG_HOME || (home && path.join(home, '.config'));
  if (isWindows) folder = env.APPDATA;
  if (process.platform === 'darwin')
    folder = home && path.join(home, 'Library/Application Support');
  return folder && path.join(folder, 'go', 'env');
}

function readSettings(reader: Reader, file: string | undefined): Map<string, string> {
  const lines = ((file && reader.text(file)) || '').matchAll(/^([A-Z]\w*)=(.*)$/gm);
  return new Map([...lines].map(([, name, value]) => [name!, value!]));
}

function absoluteFolders(list: string): string[] {
  const folders = list.split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return folders.map((folder) => path.resolve(folder));
}

function isGoroot(reader: Reader, folder: string): boolean {
  return reader.isFolder(path.join(folder, 'src', 'runtime'));
}

function gorootFromPath(reader: Reader, env: Environment): string | undefined {
  const folders = absoluteFolders(env.PATH ?? env.Path ?? '');
  if (env.XDG_CURRENT_DESKTOP || env.XPC_SERVICE_NAME) folders.push(...USUAL_GO_FOLDERS);
  const program = isWindows ? 'go.exe' : 'go';
  for (const folder of folders) {
    if (!reader.hasFile(folder, program)) continue;
    const real = reader.fileSystem.realPath(path.join(folder, program));
    // The program is in GOROOT/bin, or in GOROOT/bin/GOOS_GOARCH; a snap's is a link to its launcher.
    const candidates = [path.resolve(real, '../..'), path.resolve(real, '../../..')];
    if (folder === '/snap/bin') candidates.push('/snap/go/current');
    const goroot = candidates.find((candidate) => isGoroot(reader, candidate));
    if (goroot) return goroot;
  }
  return undefined;
}

function flagValue(goflags: string, name: string): string | undefined {
  let value: string | undefined;
  for (const [word, single, double] of goflags.matchAll(/'([^']*)'|"([^"]*)"|\S+/g)) {
    const flag = /^--?([^=]+)=?(.*)$/.exec(single ?? double ?? word);
    if (flag?.[1] === name) value = flag[2];
  }
  return value;
}

export function readGoEnv(reader: Reader, env: Environment): GoEnv {
  const user = readSettings(reader, userSettingsFile(env));
  const named = env.GOROOT || user.get('GOROOT');
  // A GOROOT that holds no Go means that none is wanted or installed, not that PATH should decide.
  let goroot = named ? path.resolve(named) : gorootFromPath(reader, env);
  if (goroot && !isGoroot(reader, goroot)) goroot = undefined;
  const defaults = readSettings(reader, goroot && path.join(goroot, 'go.env'));
  const get = (name: string): string => env[name] || user.get(name) || defaults.get(name) || '';
  const home = homeFolder(env);
  const gopath = absoluteFolders(get('GOPATH') || (home ? path.join(home, 'go') : ''));
  const moduleCache = get('GOMODCACHE') || (gopath[0] && path.join(gopath[0], 'pkg', 'mod'));
  return {
    get,
    flag: (name) => flagValue(get('GOFLAGS'), name),
    goroot,
    gopath,
    moduleCache: moduleCache ? path.resolve(moduleCache) : undefined,
  };
}
