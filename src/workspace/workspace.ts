import path from 'node:path';
import { heapSize } from '../syntax/limits.ts';
import { buildTarget } from './build-tags.ts';
import { Catalog } from './catalog.ts';
import type { FileSystem } from './file-system.ts';
import type { GoFolder, GoPackage, Location } from './go-folder.ts';
import { languageVersionOf } from './go-mod.ts';
import { importProblems } from './import-problems.ts';
import { LOOSE_IMPORT_PATH } from './layout.ts';
import { MAX_SHARE_OF_HEAP, THOROUGH_CHECK_LENGTH } from './limits.ts';
import { likelyPackageName } from './locator.ts';
import type {
  BuildTarget,
  ImportResult,
  LoadOptions,
  Problem,
  SourceFile,
  SourcePackage,
  Workspace,
} from './model.ts';
import { compareText, isWithin, relativePath } from './paths.ts';
import { Changes, type FileProblem } from './reader.ts';
import { areEditsInPlace, type Site, surveySite } from './site.ts';
import { INDEX_NAME, INDEX_ROOT } from './stdlib-index.ts';
import { UserError } from './user-error.ts';

/** Below this much source, no heap is too small, and asking for its size would only cost time. */
const ALWAYS_FITS = 8 << 20;

function checkFits(root: string, sourceLength: number): void {
  if (sourceLength < ALWAYS_FITS) return;
  const { used, limit } = heapSize();
  if (used <= limit * MAX_SHARE_OF_HEAP) return;
  const heap = `${Math.round(limit / 2 ** 20)} MB`;
  throw new UserError(
    `${root} holds more Go than fits in the memory limit of ${heap}. Open a folder inside it.`,
  );
}

function inOrder(a: FileProblem, b: FileProblem): number {
  return compareText(a.path, b.path) || a.line - b.line || a.column - b.column;
}

export class LoadedWorkspace implements Workspace {
  readonly root: string;
  readonly target: BuildTarget;
  readonly fileSystem: FileSystem;
  readonly packages: readonly GoPackage[];
  readonly otherModules: readonly string[];
  readonly #site: Site;
  readonly #options: LoadOptions;
  readonly #catalog: Catalog;
  readonly #projectFolders: Map<string, GoFolder> = new Map();
  readonly #imports: Map<SourcePackage, Map<string, ImportResult>> = new Map();
  readonly #fileNames: Map<SourceFile, string> = new Map();
  readonly #problems: Map<boolean, readonly Problem[]> = new Map();
  #sourceLength: number = 0;
  #hasMissingImport: boolean = false;

  constructor(
    site: Site,
    options: LoadOptions,
    update?: { readonly before: LoadedWorkspace; readonly changes: Changes },
  ) {
    const { opened, reader, env, layout, toolchain } = site;
    const target = buildTarget(options, env, toolchain);
    // A project that needs a newer Go than is installed is built with a newer one.
    const release = layout.mains
      .map(languageVersionOf)
      .reduce((a, b) => Math.max(a, b), toolchain.goVersion);
    this.root = opened.root;
    this.target = target;
    this.fileSystem = reader.fileSystem;
    this.otherModules = layout.otherModules.map((folder) => relativePath(opened.root, folder));
    this.#site = site;
    this.#options = options;
    this.#catalog = new Catalog({ reader, env, toolchain, target, release, options });
    if (update) this.#catalog.inherit(update.before.#catalog, update.changes);
    this.packages = this.#readProject(update === undefined);
  }

  #readProject(isFirstLoad: boolean): GoPackage[] {
    const { found } = this.#site.layout;
    const packages: GoPackage[] = [];
    for (const [done, { directory, module }] of found.entries()) {
      this.#options.onProgress?.({ phase: 'reading', done, total: found.length });
      // In an update, the heap also holds all that has been worked out since the first load.
      if (isFirstLoad) checkFits(this.root, this.#sourceLength);
      const location = this.#site.locator.projectLocation(directory, module);
      // It only documents the language, and patterns do not match it.
      const isBuiltin = location.importPath === 'builtin' && module?.prefix === '';
      if (isBuiltin && directory !== this.root) continue;
      const folder = this.#openProjectFolder(location);
      this.#projectFolders.set(directory, folder);
      for (const sourcePackage of folder.packages) {
        packages.push(sourcePackage);
        for (const file of sourcePackage.files) this.#sourceLength += file.tree.end;
      }
    }
    return packages.sort((a, b) => compareText(a.importPath, b.importPath));
  }

  #openProjectFolder(location: Location): GoFolder {
    const { file } = this.#site.opened;
    const folder = this.#catalog.open(location, file);
    const name = folder.packages[0]?.name;
    if (file === undefined || name === undefined) return folder;
    // A generator or an external test beside a package is not that package, and may import it.
    const neighbour = this.#catalog.open({ ...location, origin: 'dependency' }).importable;
    if (!neighbour || neighbour.name === name || folder.importable === undefined) return folder;
    return this.#catalog.open({ ...location, importPath: LOOSE_IMPORT_PATH }, file);
  }

  /** Whether there are any, in the build or not. */
  get hasGoFiles(): boolean {
    return this.#site.layout.found.length > 0;
  }

  resolveImport(from: SourcePackage, importPath: string): ImportResult {
    let results = this.#imports.get(from);
    if (!results) this.#imports.set(from, (results = new Map()));
    let result = results.get(importPath);
    if (!result) results.set(importPath, (result = this.#resolve(from.directory, importPath)));
    if (result.kind === 'missing') this.#hasMissingImport = true;
    return result;
  }

  #resolve(from: string, importPath: string): ImportResult {
    if (importPath === 'C') return { kind: 'cgo' };
    const location = this.#site.locator.locate(from, importPath);
    let advice: string;
    if ('advice' in location) {
      advice = location.advice;
    } else {
      const own =
        this.#site.opened.file === undefined
          ? this.#projectFolders.get(location.directory)
          : undefined;
      const found = (own ?? this.#catalog.open(location)).importable;
      if (found) return { kind: 'found', package: found };
      const { goos, goarch } = this.target;
      advice = `Package ${importPath} has no usable Go files for ${goos}/${goarch}. Try another system or other build tags.`;
    }
    return { kind: 'missing', advice, likelyName: likelyPackageName(importPath) };
  }

  findPackage(importPath: string): SourcePackage | undefined {
    const own = this.packages.find((candidate) => candidate.importPath === importPath);
    if (own) return own;
    const result = this.#resolve(this.packages[0]?.directory ?? this.root, importPath);
    return result.kind === 'found' ? result.package : undefined;
  }

  #spell(file: string): string {
    if (isWithin(INDEX_ROOT, file)) return `${INDEX_NAME}/${relativePath(INDEX_ROOT, file)}`;
    return relativePath(this.root, file) || '.';
  }

  fileName(file: SourceFile): string {
    let name = this.#fileNames.get(file);
    if (name === undefined) this.#fileNames.set(file, (name = this.#spell(file.path)));
    return name;
  }

  position(file: SourceFile, offset: number): string {
    const { line, column } = file.lineColumn(offset);
    return `${this.fileName(file)}:${line}:${column}`;
  }

  findFile(name: string): ReturnType<Workspace['findFile']> {
    const wanted = path.resolve(
      name.startsWith(`${INDEX_NAME}/`) ? path.dirname(INDEX_ROOT) : this.root,
      name,
    );
    const directory = path.dirname(wanted);
    const own = this.#projectFolders.get(directory);
    const inProject = own && fileIn(own, wanted);
    return (
      inProject ??
      this.#catalog
        .at(directory)
        .map((folder) => fileIn(folder, wanted))
        .find(Boolean)
    );
  }

  problems({ allBodies = false }: { readonly allBodies?: boolean } = {}): readonly Problem[] {
    const isThorough = allBodies || this.#sourceLength <= THOROUGH_CHECK_LENGTH;
    let problems = this.#problems.get(isThorough);
    if (!problems) this.#problems.set(isThorough, (problems = this.#findProblems(isThorough)));
    return problems;
  }

  #findProblems(isThorough: boolean): Problem[] {
    const inFiles = this.packages
      .flatMap(({ files }) => files)
      .flatMap((file) =>
        (isThorough ? file.tree.allErrors() : file.tree.errors).map((error) => file.problem(error)),
      );
    const all = [
      this.#site.layout.problems,
      [...this.#projectFolders.values()].flatMap((folder) => folder.problems),
      inFiles,
      importProblems(this.packages, (from, importPath) => this.resolveImport(from, importPath)),
    ];
    return all
      .flat()
      .sort(inOrder)
      .map(({ path: file, line, column, message, severity }) => ({
        pos: `${this.#spell(file)}:${line}:${column}`,
        message,
        severity,
      }));
  }

  watchedFolders(): readonly string[] {
    // Following the imports is what finds the folders outside the project that it depends on.
    const reached = new Set<SourcePackage>(this.packages);
    for (const from of reached) {
      for (const { path: importPath } of from.files.flatMap((file) => file.tree.imports)) {
        const result = this.resolveImport(from, importPath);
        if (result.kind !== 'found') continue;
        if (this.#site.locator.editableFolders.has(result.package.directory))
          reached.add(result.package);
      }
    }
    const { visited, mains, work } = this.#site.layout;
    const owners = [...mains, ...(work ? [work] : []), ...this.#site.locator.vendors];
    const folders = [
      ...visited,
      ...owners.map(({ folder }) => folder),
      ...this.#site.locator.editableFolders,
    ];
    return [...new Set(folders)].sort();
  }

  update(changedPaths: readonly string[], fileSystem: FileSystem = this.fileSystem): Workspace {
    const changes = new Changes(changedPaths);
    const options = { ...this.#options, fileSystem, onProgress: undefined };
    const { opened, reader } = this.#site;
    // What was missing may have been downloaded since, and only a new look would show it.
    const isSameSite =
      fileSystem === this.fileSystem &&
      !this.#hasMissingImport &&
      areEditsInPlace(reader, changedPaths);
    const site = isSameSite
      ? this.#site
      : surveySite(opened, options, reader.after(changes, fileSystem));
    return new LoadedWorkspace(site, options, { before: this, changes });
  }
}

function fileIn(folder: GoFolder, wanted: string): ReturnType<Workspace['findFile']> {
  for (const sourcePackage of folder.packages) {
    const file = sourcePackage.files.find((candidate) => candidate.path === wanted);
    if (file) return { file, package: sourcePackage };
  }
  return undefined;
}
