/** What was opened: its modules, its go.work, and the folders that hold its packages. */
import path from 'node:path';
import { findFolders, type Search } from './find-folders.ts';
import type { GoEnv } from './go-env.ts';
import { type ModFile, readModFile } from './go-mod.ts';
import type { LoadOptions } from './model.ts';
import { ancestors, childPath, isWithin, joinImportPath, relativePath } from './paths.ts';
import { type FileProblem, problemAt, type Reader } from './reader.ts';

export interface Module extends ModFile {
  /** What its packages' import paths start with: '' for the standard library. */
  readonly prefix: string;
}

export interface Opened {
  readonly root: string;
  /** The file's name, if a single file was opened. */
  readonly file: string | undefined;
}

export interface Layout extends Search<Module> {
  /** The modules whose source is the user's: the enclosing one, go.work's, and those found below. */
  readonly mains: readonly Module[];
  readonly work: ModFile | undefined;
}

/** The go command's name for a package that is in no module and no GOPATH. */
export const LOOSE_IMPORT_PATH = 'command-line-arguments';

export function findAbove(reader: Reader, folder: string, name: string): string | undefined {
  return ancestors(folder).find((candidate) => reader.hasFile(candidate, name));
}

/** The root of the Go source tree, if this module is the standard library or its commands. */
export function gorootOf(reader: Reader, { modulePath, folder }: ModFile): string | undefined {
  if (modulePath !== 'std' && modulePath !== 'cmd') return undefined;
  const source = modulePath === 'std' ? folder : path.dirname(folder);
  const isGoroot = path.basename(source) === 'src' && reader.isFolder(childPath(source, 'runtime'));
  return isGoroot ? path.dirname(source) : undefined;
}

function readWorkFile(reader: Reader, env: GoEnv, root: string): ModFile | undefined {
  const setting = env.get('GOWORK');
  if (setting === 'off') return undefined;
  if (setting !== '' && setting !== 'auto') return readModFile(reader, path.resolve(setting));
  const folder = findAbove(reader, root, 'go.work');
  return folder === undefined ? undefined : readModFile(reader, childPath(folder, 'go.work'));
}

class Modules {
  readonly all: Map<string, Module> = new Map();
  readonly #reader: Reader;
  readonly #root: string;
  readonly #prefixes: Set<string> = new Set();

  constructor(reader: Reader, root: string) {
    this.#reader = reader;
    this.#root = root;
  }

  add(folder: string, file: string = childPath(folder, 'go.mod')): Module {
    const known = this.all.get(folder);
    if (known) return known;
    const mod = readModFile(this.#reader, file, folder);
    const isUnnamed = mod.modulePath === undefined && mod.problems.length === 0;
    const problems = isUnnamed
      ? [problemAt(file, 'expected a line such as "module example.com/name"')]
      : mod.problems;
    const isStandard = mod.modulePath === 'std' && gorootOf(this.#reader, mod) !== undefined;
    let prefix = isStandard ? '' : (mod.modulePath ?? path.basename(folder));
    // Repositories of examples often give many modules one name, but ids must stay apart.
    if (this.#prefixes.has(prefix))
      prefix = joinImportPath(prefix, relativePath(this.#root, folder));
    this.#prefixes.add(prefix);
    const module = { ...mod, problems, prefix };
    this.all.set(folder, module);
    return module;
  }
}

export function findLayout(
  reader: Reader,
  env: GoEnv,
  { root, file }: Opened,
  onProgress: LoadOptions['onProgress'],
): Layout {
  const usesModules =
    env.get('GO111MODULE') !== 'off' || (!!env.goroot && isWithin(env.goroot, root));
  const modules = new Modules(reader, root);
  const enclosingFolder = usesModules ? findAbove(reader, root, 'go.mod') : undefined;
  const modFlag = env.flag('modfile');
  const modFile = modFlag ? path.resolve(root, modFlag) : undefined;
  const enclosing =
    enclosingFolder === undefined ? undefined : modules.add(enclosingFolder, modFile);

  let work = usesModules ? readWorkFile(reader, env, root) : undefined;
  const problems: FileProblem[] = [...(work?.problems ?? [])];
  // Go refuses a module that its go.work does not use; here it is opened on its own.
  const isOutside = enclosing && !work?.uses.some(({ folder }) => folder === enclosingFolder);
  if (isOutside && work && !isWithin(root, work.folder)) work = undefined;
  for (const { folder, line } of work?.uses ?? []) {
    if (reader.hasFile(folder, 'go.mod')) modules.add(folder);
    else
      problems.push(
        problemAt(work!.file, `there is no go.mod in ${relativePath(work!.folder, folder)}`, line),
      );
  }

  const search = (entersAll: boolean): Search<Module> =>
    findFolders(reader, {
      root,
      module: enclosing,
      moduleCache: env.moduleCache,
      crossesModules: !usesModules,
      enterModule: (folder) => (entersAll ? modules.add(folder) : modules.all.get(folder)),
      onFolder: (done) => onProgress?.({ phase: 'finding', done, total: 0 }),
    });
  let result: Search<Module>;
  if (file === undefined) {
    result = search(!enclosing && !work);
    // A go.mod or go.work with no packages of its own only stands over the modules below it.
    if (result.found.length === 0 && result.otherModules.length > 0) result = search(true);
  } else {
    const found = [{ directory: root, module: enclosing }];
    result = { found, visited: [root], otherModules: [], problems: [] };
  }

  const mains = [...modules.all.values()];
  const all = [...result.problems, ...problems, ...mains.flatMap((main) => main.problems)];
  return { ...result, problems: all, mains, work };
}
