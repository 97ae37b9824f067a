/** The search below the opened folder, which follows the rules of the pattern `./...`. */
import path from 'node:path';
import type { FolderEntry } from './file-system.ts';
import type { ModFile } from './go-mod.ts';
import { MAX_PROJECT_FILES, MAX_PROJECT_FOLDERS } from './limits.ts';
import { childPath, isWithin, relativePath } from './paths.ts';
import {
  type FileProblem,
  isGoFile,
  isHidden,
  problemAt,
  type Reader,
  Unreadable,
} from './reader.ts';
import { UserError } from './user-error.ts';

export interface SearchRules<Module> {
  readonly root: string;
  /** The module that holds the root. */
  readonly module: Module | undefined;
  readonly moduleCache: string | undefined;
  /** In GOPATH mode a go.mod means nothing. */
  readonly crossesModules: boolean;
  /** At a go.mod below the root: the module to go on in, or undefined to leave the folder out. */
  enterModule(folder: string): Module | undefined;
  onFolder(count: number): void;
}

export interface Search<Module> {
  /** The folders that hold Go files. */
  readonly found: { readonly directory: string; readonly module: Module | undefined }[];
  readonly visited: string[];
  readonly otherModules: string[];
  readonly problems: FileProblem[];
}

/** Go does search node_modules, but it can hold more folders than the limit, and no code of the project's. */
const NEVER_SEARCHED: ReadonlySet<string> = new Set(['testdata', 'node_modules']);

/** `ignore ./a/b` names one folder below the module's root, and `ignore a/b` any such folder. */
function isIgnored(module: ModFile | undefined, folder: string): boolean {
  if (!module || module.ignores.length === 0) return false;
  const relative = `/${relativePath(module.folder, folder)}/`;
  return module.ignores.some((pattern) => {
    const clean = path.posix.normalize(`/${pattern}/`);
    return pattern.startsWith('./') ? relative.startsWith(clean) : relative.includes(clean);
  });
}

function tooLarge(root: string, limit: number, what: string): UserError {
  const amount = `more than ${limit.toLocaleString('en')} ${what}`;
  return new UserError(`${root} holds ${amount}, which is the limit. Open one project inside it.`);
}

export function findFolders<Module extends ModFile>(
  reader: Reader,
  rules: SearchRules<Module>,
): Search<Module> {
  const { root } = rules;
  const { fileSystem } = reader;
  const search: Search<Module> = { found: [], visited: [], otherModules: [], problems: [] };
  const realRoots = [fileSystem.realPath(root)];
  let fileCount = 0;

  /** A linked folder is searched like any other, unless it is searched anyway or leads back up. */
  const shouldFollow = (link: string, { name }: FolderEntry): boolean => {
    // Bazel links its whole output tree into the project.
    if (name.startsWith('bazel-')) return false;
    const kind = fileSystem.kindOf(link);
    if (kind === 'file' || kind === 'other' || name.endsWith('.go')) return false;
    const real = fileSystem.realPath(link);
    const isLoop = kind
      ? isWithin(real, fileSystem.realPath(path.dirname(link))) || isWithin(real, realRoots[0]!)
      : isLinkLoop(reader, link);
    if (isLoop) {
      search.problems.push({
        ...problemAt(link, 'not followed: this link makes a loop'),
        severity: 'warning',
      });
    }
    if (!kind || isLoop || realRoots.some((searched) => isWithin(searched, real))) return false;
    realRoots.push(real);
    return true;
  };

  const visit = (directory: string, outer: Module | undefined): void => {
    const listing = reader.list(directory);
    if (listing instanceof Unreadable) {
      if (directory === root) throw new UserError(`Cannot read ${root}: ${listing.reason}.`);
      search.problems.push(problemAt(directory, `left out: ${listing.reason}`));
      return;
    }
    if (search.visited.push(directory) > MAX_PROJECT_FOLDERS)
      throw tooLarge(root, MAX_PROJECT_FOLDERS, 'folders');
    rules.onFolder(search.visited.length);
    let module = outer;
    const mayBeModule = directory !== root && !rules.crossesModules;
    if (mayBeModule && listing.some(({ name, kind }) => name === 'go.mod' && kind !== 'folder')) {
      module = rules.enterModule(directory);
      if (!module) {
        search.otherModules.push(directory);
        return;
      }
    }
    const goFiles = listing.filter(isGoFile).length;
    if (goFiles > 0) search.found.push({ directory, module });
    fileCount += goFiles;
    if (fileCount > MAX_PROJECT_FILES) throw tooLarge(root, MAX_PROJECT_FILES, 'Go files');
    // A folder called vendor may itself be a package, but what is below it is not the project's.
    if (directory !== root && directory.endsWith(`${path.sep}vendor`)) return;
    for (const entry of listing) {
      if (entry.kind !== 'folder' && entry.kind !== 'link') continue;
      if (isHidden(entry.name) || NEVER_SEARCHED.has(entry.name)) continue;
      const child = childPath(directory, entry.name);
      if (child === rules.moduleCache || isIgnored(module, child)) continue;
      if (entry.kind === 'folder' || shouldFollow(child, entry)) visit(child, module);
    }
  };

  visit(root, rules.module);
  return search;
}

function isLinkLoop(reader: Reader, link: string): boolean {
  const listing = reader.list(link);
  return listing instanceof Unreadable && listing.code === 'ELOOP';
}
