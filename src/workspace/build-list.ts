/** Which version of each required module is used, and where its files are. */
import path from 'node:path';
import { languageVersionOf, type ModFile, type ModuleVersion, readModFile } from './go-mod.ts';
import type { Reader } from './reader.ts';
import { compareVersions } from './semver.ts';

/** From this version on, a go.mod lists every module that its packages need. */
const FIRST_PRUNED_VERSION = 17;

export interface Dependency extends ModuleVersion {
  /** Undefined if there is no module cache. The folder need not exist. */
  readonly folder: string | undefined;
  /** Replaced by a folder, which the user may edit. */
  readonly isLocal: boolean;
}

/** The cache must work where file names ignore case, so it writes `Azure` as `!azure`. */
function escapeCase(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
}

export function cachedModuleFolder(cache: string, module: ModuleVersion): string {
  return path.join(cache, escapeCase(`${module.path}@${module.version}`));
}

function keepHighest(
  selected: Map<string, string>,
  { path: modulePath, version }: ModuleVersion,
): void {
  const known = selected.get(modulePath);
  if (known === version) return;
  if (known === undefined || compareVersions(version, known) > 0) selected.set(modulePath, version);
}

export class BuildList {
  readonly #reader: Reader;
  readonly #cache: string | undefined;
  readonly #mains: readonly ModFile[];
  /** The files whose `replace` lines count, strongest first. */
  readonly #replacers: readonly ModFile[];
  readonly #listed: Map<string, string> = new Map();
  readonly #goVersions: Map<string, number> = new Map();
  #selected: Map<string, string> | undefined;

  constructor(
    reader: Reader,
    cache: string | undefined,
    mains: readonly ModFile[],
    work: ModFile | undefined,
  ) {
    this.#reader = reader;
    this.#cache = cache;
    this.#mains = mains;
    this.#replacers = work ? [work, ...mains] : mains;
    for (const main of mains)
      for (const required of main.requires) keepHighest(this.#listed, required);
  }

  /** The modules that may hold a package, longest path first. */
  providers(importPath: string): Dependency[] {
    const [main, other] = this.#mains;
    const isComplete = !other && languageVersionOf(main) >= FIRST_PRUNED_VERSION;
    const listed = isComplete ? this.#providersIn(this.#listed, importPath) : [];
    if (listed.length > 0) return listed;
    return this.#providersIn((this.#selected ??= this.#selectVersions()), importPath);
  }

  languageVersion(folder: string): number {
    let version = this.#goVersions.get(folder);
    if (version === undefined) {
      version = languageVersionOf(readModFile(this.#reader, path.join(folder, 'go.mod')));
      this.#goVersions.set(folder, version);
    }
    return version;
  }

  #providersIn(versions: ReadonlyMap<string, string>, importPath: string): Dependency[] {
    const providers: Dependency[] = [];
    for (let end = importPath.length; end > 0; end = importPath.lastIndexOf('/', end - 1)) {
      const modulePath = importPath.slice(0, end);
      const version = versions.get(modulePath);
      if (version === undefined) continue;
      const source = this.#sourceOf({ path: modulePath, version });
      const isLocal = typeof source === 'string';
      const folder = isLocal ? source : this.#cache && cachedModuleFolder(this.#cache, source);
      providers.push({ path: modulePath, version, folder, isLocal });
    }
    return providers;
  }

  #sourceOf(module: ModuleVersion): ModuleVersion | string {
    for (const { replacements } of this.#replacers) {
      const own = replacements.filter((replacement) => replacement.path === module.path);
      const match =
        own.findLast(({ version }) => version === module.version) ??
        own.findLast(({ version }) => version === undefined);
      if (match) return match.by;
    }
    return module;
  }

  #modFileOf(module: ModuleVersion): ModFile | undefined {
    const source = this.#sourceOf(module);
    if (typeof source === 'string') return readModFile(this.#reader, path.join(source, 'go.mod'));
    if (!this.#cache) return undefined;
    const name = escapeCase(`${source.path}/@v/${source.version}.mod`);
    const downloaded = path.join(this.#cache, 'cache', 'download', name);
    const unpacked = path.join(cachedModuleFolder(this.#cache, source), 'go.mod');
    return readModFile(
      this.#reader,
      this.#reader.text(downloaded) === undefined ? unpacked : downloaded,
    );
  }

  /**
   * Minimal version selection: the highest version that anything in the graph asks for. Of a module
   * at 1.17 or later, only the direct requirements are in the graph, unless an older one led to it.
   */
  #selectVersions(): Map<string, string> {
    const keyOf = (module: ModuleVersion): string => `${module.path}@${module.version}`;
    const excluded = new Set(this.#mains.flatMap((main) => main.excludes.map(keyOf)));
    const selected = new Map<string, string>();
    const seen = new Set<string>();
    const queue: { module: ModuleVersion; isPruned: boolean }[] = [];
    const require = (mod: ModFile, follows: boolean, isPruned: boolean): void => {
      for (const module of mod.requires) {
        if (excluded.has(keyOf(module))) continue;
        keepHighest(selected, module);
        const visit = `${keyOf(module)} ${isPruned}`;
        if (follows && !seen.has(visit)) queue.push({ module, isPruned });
        if (follows) seen.add(visit);
      }
    };
    for (const main of this.#mains)
      require(main, true, languageVersionOf(main) >= FIRST_PRUNED_VERSION);
    for (const { module, isPruned } of queue) {
      const mod = this.#modFileOf(module);
      if (mod) require(mod, !isPruned || languageVersionOf(mod) < FIRST_PRUNED_VERSION, false);
    }
    return selected;
  }
}
