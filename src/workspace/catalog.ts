/** Every folder of Go files that one workspace has opened, the project's and its dependencies'. */
import { BuildTags, toolTags } from './build-tags.ts';
import type { GoEnv } from './go-env.ts';
import { GoFolder, type Location, type Selection } from './go-folder.ts';
import type { BuildTarget, LoadOptions } from './model.ts';
import { type Changes, isGoFile, type Reader, Unreadable } from './reader.ts';
import { standardIndex } from './stdlib-index.ts';
import type { Toolchain } from './toolchain.ts';

export interface CatalogSettings {
  readonly reader: Reader;
  readonly env: GoEnv;
  readonly toolchain: Toolchain;
  readonly target: BuildTarget;
  /** The newest release tag that holds for files outside the standard library. */
  readonly release: number;
  readonly options: LoadOptions;
}

/** A folder from before an update, with the changes that it has not seen. */
interface Earlier {
  readonly folder: GoFolder;
  readonly changes: Changes | undefined;
}

function indexTags(target: BuildTarget): BuildTags {
  const { platforms, goVersion } = standardIndex();
  const platform =
    platforms.find((name) => name === `${target.goos}/${target.goarch}`) ??
    platforms.find((name) => name.startsWith(`${target.goos}/`)) ??
    platforms[0]!;
  const [goos = '', goarch = ''] = platform.split('/');
  return new BuildTags({ ...target, goos, goarch, tags: [] }, goVersion, []);
}

export class Catalog {
  readonly #settings: CatalogSettings;
  readonly #selections: Readonly<Record<Location['origin'], Selection>>;
  /** By directory and import path: a `replace` can give one folder two names. */
  readonly #folders: Map<string, GoFolder> = new Map();
  readonly #earlier: Map<string, Earlier> = new Map();

  constructor(settings: CatalogSettings) {
    const { reader, env, toolchain, target, release, options } = settings;
    const { impliedPackage, dropsText = false } = options;
    const others = toolTags(target, env, reader);
    const dependency: Selection = {
      fileSystem: reader.fileSystem,
      tags: new BuildTags(target, release, others),
      tests: false,
      hasBodies: true,
      dropsText,
      isNamed: false,
      impliedPackage: undefined,
    };
    const hasBodies = toolchain.goroot !== undefined;
    const tags = hasBodies ? new BuildTags(target, toolchain.goVersion, others) : indexTags(target);
    this.#settings = settings;
    this.#selections = {
      project: { ...dependency, tests: target.tests, impliedPackage },
      dependency,
      standard: { ...dependency, fileSystem: toolchain.reader.fileSystem, tags, hasBodies },
    };
  }

  /** Offers the folders of the workspace before an update for reuse. Keeps no link to it. */
  inherit(before: Catalog, changes: Changes): void {
    for (const [key, earlier] of before.#earlier) {
      const isCurrent = !earlier.changes && !changes.touches(earlier.folder.location.directory);
      if (isCurrent) this.#earlier.set(key, earlier);
    }
    for (const [key, folder] of before.#folders) {
      const isTouched = changes.touches(folder.location.directory);
      this.#earlier.set(key, { folder, changes: isTouched ? changes : undefined });
    }
  }

  /** With `fileName`, the package of that file alone. */
  open(location: Location, fileName?: string): GoFolder {
    const key = `${location.directory}\0${location.importPath}\0${fileName ?? ''}`;
    let folder = this.#folders.get(key);
    if (!folder) {
      folder = this.#reuseOrRead(location, fileName, this.#earlier.get(key));
      this.#folders.set(key, folder);
      this.#earlier.delete(key);
    }
    return folder;
  }

  /** The folders at a directory that this workspace, or one before it, has opened and that are current. */
  at(directory: string): GoFolder[] {
    const unchanged = [...this.#earlier.values()].flatMap(({ folder, changes }) =>
      changes ? [] : folder,
    );
    return [...this.#folders.values(), ...unchanged].filter(
      ({ location }) => location.directory === directory,
    );
  }

  #reuseOrRead(
    location: Location,
    fileName: string | undefined,
    earlier: Earlier | undefined,
  ): GoFolder {
    const usual = this.#selections[location.origin];
    const selection = fileName === undefined ? usual : { ...usual, isNamed: true };
    const isAlike = earlier?.folder.key === GoFolder.keyOf(location, selection);
    if (isAlike && !earlier.changes) return earlier.folder;
    const { reader } = location.origin === 'standard' ? this.#settings.toolchain : this.#settings;
    const listing = reader.list(location.directory);
    const entries = (listing instanceof Unreadable ? [] : listing).filter((entry) =>
      fileName === undefined ? isGoFile(entry) : entry.name === fileName,
    );
    const folder = new GoFolder(location, selection, entries);
    if (isAlike && earlier.changes) folder.inherit(earlier.folder, earlier.changes);
    return folder;
  }
}
