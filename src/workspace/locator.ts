/** From an import path to a folder, and from a project folder to its import path. */
import path from 'node:path';
import { BuildList } from './build-list.ts';
import type { GoEnv } from './go-env.ts';
import type { Location } from './go-folder.ts';
import { isCleanPath, languageVersionOf } from './go-mod.ts';
import { type Layout, LOOSE_IMPORT_PATH, type Module } from './layout.ts';
import {
  ancestors,
  childPath,
  importPathBelow,
  isWithin,
  joinImportPath,
  relativePath,
} from './paths.ts';
import type { Reader } from './reader.ts';
import type { Toolchain } from './toolchain.ts';
import { type Vendor, vendorOf } from './vendor.ts';

export interface NotFound {
  readonly advice: string;
}

/** What imports mean to a group of packages. */
interface View {
  readonly owner: Module | undefined;
  readonly known: Map<string, Location | NotFound>;
}

/** The go command's own test: the standard library's paths have no dot in their first element. */
function looksStandard(importPath: string): boolean {
  return !importPath.split('/', 1)[0]!.includes('.');
}

export class Locator {
  readonly vendors: readonly Vendor[];
  /** Folders outside the project, but the user's to edit, in which a package was looked for. */
  readonly editableFolders: Set<string> = new Set();
  readonly #root: string;
  readonly #reader: Reader;
  readonly #toolchain: Toolchain;
  readonly #mains: readonly Module[];
  readonly #gopathSources: readonly string[];
  readonly #buildList: BuildList;
  /** Vendor folders that Go would pass over. They are better than a dependency that is unknown. */
  readonly #spareVendors: readonly Vendor[];
  readonly #views: Map<string, View> = new Map();

  constructor(root: string, reader: Reader, env: GoEnv, layout: Layout, toolchain: Toolchain) {
    const { mains, work } = layout;
    this.#root = root;
    this.#reader = reader;
    this.#toolchain = toolchain;
    this.#mains = mains.toSorted((a, b) => b.folder.length - a.folder.length);
    this.#gopathSources = env.gopath.map((folder) => childPath(folder, 'src'));
    this.#buildList = new BuildList(reader, env.moduleCache, mains, work);
    this.vendors = (work ? [work] : mains).flatMap(
      (owner) => vendorOf(reader, owner, env.flag('mod')) ?? [],
    );
    const hasSpares = this.vendors.length === 0 && env.flag('mod') === undefined;
    this.#spareVendors = hasSpares
      ? mains.flatMap((main) => vendorOf(reader, main, 'vendor') ?? [])
      : [];
  }

  projectLocation(directory: string, module: Module | undefined): Location {
    if (!module) return { ...this.#outsideModules(directory), origin: 'project' };
    const relative = relativePath(module.folder, directory);
    const isVendored =
      relative.startsWith('vendor/') && !isWithin(this.#toolchain.source, directory);
    const importPath = isVendored
      ? relative.slice('vendor/'.length)
      : joinImportPath(module.prefix, relative);
    return { directory, importPath, origin: 'project', languageVersion: languageVersionOf(module) };
  }

  /** `from` is the importing package's folder. */
  locate(from: string, importPath: string): Location | NotFound {
    if (/^\.\.?(?:\/|$)/.test(importPath)) return this.#relative(path.resolve(from, importPath));
    const { owner, known } = this.#viewFrom(from);
    let result = known.get(importPath);
    if (!result) known.set(importPath, (result = this.#search(from, owner, importPath)));
    return result;
  }

  #viewFrom(from: string): View {
    let view = this.#views.get(from);
    if (!view) {
      const owner = this.#mains.find((main) => isWithin(main.folder, from));
      const { source } = this.#toolchain;
      // All packages of a module get the same answers, and so do all its dependencies.
      let key = owner?.modulePath ? owner.folder : from;
      if (!owner && this.#looseRootOf(from) === undefined) key = 'dependencies';
      if (isWithin(source, from)) key = isWithin(childPath(source, 'cmd'), from) ? 'cmd' : 'std';
      view = this.#views.get(key) ?? { owner, known: new Map() };
      this.#views.set(key, view).set(from, view);
    }
    return view;
  }

  #search(from: string, owner: Module | undefined, importPath: string): Location | NotFound {
    if (!isCleanPath(importPath))
      return { advice: `${JSON.stringify(importPath)} is not a valid import path.` };
    const found =
      this.#inStandardLibrary(from, importPath) ??
      this.#inMainModules(owner, importPath) ??
      this.#inVendor(this.vendors, owner, importPath);
    if (found) return found;
    const outside = owner?.modulePath ? undefined : this.#withoutModules(from, importPath);
    const result = outside ?? this.#inDependencies(importPath, owner);
    return ('advice' in result && this.#inVendor(this.#spareVendors, owner, importPath)) || result;
  }

  #inStandardLibrary(from: string, importPath: string): Location | undefined {
    const { source, reader, goVersion } = this.#toolchain;
    let fullPath = importPath;
    if (!looksStandard(importPath)) {
      if (!isWithin(source, from)) return undefined;
      fullPath = `${isWithin(childPath(source, 'cmd'), from) ? 'cmd/' : ''}vendor/${importPath}`;
    }
    const directory = path.join(source, fullPath);
    if (!reader.hasGoFiles(directory)) return undefined;
    return { directory, importPath: fullPath, origin: 'standard', languageVersion: goVersion };
  }

  #inMainModules(owner: Module | undefined, importPath: string): Location | undefined {
    for (const main of owner ? [owner, ...this.#mains] : this.#mains) {
      const rest = importPathBelow(main.modulePath ?? main.prefix, importPath);
      if (rest === undefined) continue;
      const directory = path.join(main.folder, rest);
      if (!this.#hasEditablePackage(directory)) continue;
      const between = ancestors(directory).filter((folder) => folder.length > main.folder.length);
      if (between.some((folder) => this.#reader.hasFile(folder, 'go.mod'))) continue;
      return { ...this.projectLocation(directory, main), origin: 'dependency' };
    }
    return undefined;
  }

  #inVendor(
    vendors: readonly Vendor[],
    owner: Module | undefined,
    importPath: string,
  ): Location | undefined {
    const own = vendors.filter(({ folder }) => path.dirname(folder) === owner?.folder);
    for (const vendor of [...own, ...vendors]) {
      const directory = path.join(vendor.folder, importPath);
      if (!this.#reader.hasGoFiles(directory)) continue;
      const languageVersion = vendor.languageVersion(importPath);
      return { directory, importPath, origin: 'dependency', languageVersion };
    }
    return undefined;
  }

  #inDependencies(importPath: string, owner: Module | undefined): Location | NotFound {
    const providers = this.#buildList.providers(importPath);
    for (const { path: modulePath, folder, isLocal } of providers) {
      if (folder === undefined) continue;
      const directory = path.join(folder, importPathBelow(modulePath, importPath)!);
      if (!(isLocal ? this.#hasEditablePackage(directory) : this.#reader.hasGoFiles(directory)))
        continue;
      if (isLocal) this.editableFolders.add(folder);
      const languageVersion = this.#buildList.languageVersion(folder);
      return { directory, importPath, origin: 'dependency', languageVersion };
    }
    const absent = providers.find(
      ({ folder }) => folder === undefined || !this.#reader.isFolder(folder),
    );
    const provider = absent ?? providers[0];
    const name = `Package ${importPath}`;
    if (provider?.isLocal) {
      const folder = relativePath(this.#root, provider.folder!);
      return {
        advice: `${name} is not in ${folder}, which replaces ${provider.path}. Check the replace line in go.mod.`,
      };
    }
    if (absent) {
      const command =
        this.vendors.length > 0 ? '`go mod download` and `go mod vendor`' : '`go mod download`';
      return {
        advice: `${name} is unknown, because ${absent.path} ${absent.version} is not downloaded. Run ${command}.`,
      };
    }
    if (provider)
      return {
        advice: `${name} is not in ${provider.path} ${provider.version}. Run \`go mod tidy\`.`,
      };
    return { advice: `${name} ${this.#whyUnprovided(importPath, owner)}` };
  }

  #whyUnprovided(importPath: string, owner: Module | undefined): string {
    const main = this.#mains.find(
      ({ prefix }) => importPathBelow(prefix, importPath) !== undefined,
    );
    if (main) return `is not in module ${main.prefix}. If it is generated code, generate it.`;
    if (looksStandard(importPath))
      return `is not in the standard library of Go 1.${this.#toolchain.goVersion}.`;
    if (owner || this.#mains.length > 0)
      return 'is unknown, because go.mod requires no module that holds it. Run `go mod tidy` and `go mod download`.';
    return 'is unknown, because this code is in no module. Run `go mod init`, `go mod tidy` and `go mod download`.';
  }

  #hasEditablePackage(directory: string): boolean {
    const hasFiles = this.#reader.hasGoFiles(directory);
    if (hasFiles || this.#reader.isFolder(directory)) this.editableFolders.add(directory);
    return hasFiles;
  }

  #relative(directory: string): Location | NotFound {
    if (!this.#hasEditablePackage(directory)) {
      return { advice: `There is no package in ${relativePath(this.#root, directory)}.` };
    }
    const owner = this.#mains.find((main) => isWithin(main.folder, directory));
    return { ...this.projectLocation(directory, owner), origin: 'dependency' };
  }

  /** A package that is in GOPATH, or in nothing at all. */
  #outsideModules(directory: string): Location {
    const source = this.#gopathSources.find(
      (folder) => folder !== directory && isWithin(folder, directory),
    );
    const importPath = source
      ? relativePath(source, directory)
      : joinImportPath(LOOSE_IMPORT_PATH, relativePath(this.#root, directory));
    return {
      directory,
      importPath,
      origin: 'dependency',
      languageVersion: this.#toolchain.goVersion,
    };
  }

  #looseRootOf(from: string): string | undefined {
    return [...this.#gopathSources, this.#root].find((folder) => isWithin(folder, from));
  }

  /** GOPATH's rules: the nearest vendor folder, then GOPATH itself. Then a guess for loose folders. */
  #withoutModules(from: string, importPath: string): Location | undefined {
    const top = this.#looseRootOf(from);
    if (top === undefined) return undefined;
    const vendors = ancestors(from)
      .filter((folder) => isWithin(top, folder))
      .map((folder) => childPath(folder, 'vendor'));
    const candidates = [...vendors, ...this.#gopathSources].map((base) =>
      path.join(base, importPath),
    );
    // A GOPATH that is not set, or a clone of `host/user/name` outside any, still imports its own packages.
    const inRoot = `/${importPath}/`.split(`/${path.basename(this.#root)}/`).slice(1);
    const guesses = [...inRoot.slice(-1), `src/${importPath}`, importPath].map((rest) =>
      path.resolve(this.#root, rest),
    );
    const directory = [...candidates, ...(top === this.#root ? guesses : [])].find(
      (candidate) => candidate !== from && this.#hasEditablePackage(candidate),
    );
    return directory === undefined ? undefined : this.#outsideModules(directory);
  }
}

/** The name that a package with this path most likely declares. */
export function likelyPackageName(importPath: string): string {
  const last = importPath
    .replace(/\/v\d+$/, '')
    .split('/')
    .at(-1)!;
  return /^[\p{L}\p{Nd}_]*/u.exec(last.replace(/^go[-.]/, ''))![0];
}
