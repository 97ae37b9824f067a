/** One folder's Go files, and the packages that they make. */
import path from 'node:path';
import { CONFLICT_MARKER } from '../syntax/recovery.ts';
import type { BuildTags } from './build-tags.ts';
import { satisfies } from './constraints.ts';
import type { FileSystem, FolderEntry } from './file-system.ts';
import type { PackageOrigin, SourcePackage } from './model.ts';
import { childPath } from './paths.ts';
import { type Changes, type FileProblem, problemAt, readText, Unreadable } from './reader.ts';
import { GoFile } from './source-file.ts';

/** Where a package is and what it is called. */
export interface Location {
  readonly directory: string;
  readonly importPath: string;
  readonly origin: PackageOrigin;
  readonly languageVersion: number;
}

/** How a folder's files are read and chosen. */
export interface Selection {
  readonly fileSystem: FileSystem;
  readonly tags: BuildTags;
  readonly tests: boolean;
  readonly hasBodies: boolean;
  readonly dropsText: boolean;
  /** The user named the file, so it is taken whatever its name or constraints say. */
  readonly isNamed: boolean;
  readonly impliedPackage: string | undefined;
}

interface Content {
  readonly files: readonly GoFile[];
  readonly externalTests: readonly GoFile[];
  readonly problems: readonly FileProblem[];
}

export interface GoPackage extends SourcePackage {
  readonly files: readonly GoFile[];
}

/** A file that could not be read, or that the build leaves out, keeps no text. */
type Candidate = GoFile | FileProblem | 'excluded';

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Reads no more than it is asked for: a package's name usually costs one file, and no parse. */
export class GoFolder {
  readonly location: Location;
  /** Equal for folders that would be read in the same way. */
  readonly key: string;
  readonly #selection: Selection;
  readonly #entries: readonly FolderEntry[];
  readonly #candidates: Map<string, Candidate> = new Map();
  #content: Content | undefined;
  #packages: readonly GoPackage[] | undefined;

  constructor(location: Location, selection: Selection, goFiles: readonly FolderEntry[]) {
    this.location = location;
    this.key = GoFolder.keyOf(location, selection);
    this.#selection = selection;
    this.#entries = goFiles;
  }

  static keyOf({ importPath, origin, languageVersion }: Location, { tags }: Selection): string {
    return `${importPath} ${origin} ${languageVersion} ${tags.key}`;
  }

  /** Takes over the files and packages of the same folder before an update, where they are equal. */
  inherit(earlier: GoFolder, changes: Changes): void {
    for (const entry of this.#entries) {
      const before = earlier.#candidates.get(entry.name);
      if (before === undefined) continue;
      const isFailure = !(before instanceof GoFile) && before !== 'excluded';
      const mustRead = isFailure || changes.covers(childPath(this.location.directory, entry.name));
      const now = mustRead ? this.#read(entry) : before;
      const isSame =
        before instanceof GoFile &&
        now instanceof GoFile &&
        before.text === now.text &&
        before.encodingWarning?.offset === now.encodingWarning?.offset;
      this.#candidates.set(entry.name, isSame ? before : now);
    }
    if (!earlier.#content) return;
    this.#packages = this.packages.map(
      (now) =>
        earlier.packages.find(
          (old) => old.importPath === now.importPath && sameItems(old.files, now.files),
        ) ?? now,
    );
  }

  /** The folder's package, if it has one, and then its external test package, if it has one. */
  get packages(): readonly GoPackage[] {
    return (this.#packages ??= this.#makePackages());
  }

  get importable(): GoPackage | undefined {
    return this.packages.find(({ importPath }) => importPath === this.location.importPath);
  }

  get problems(): readonly FileProblem[] {
    return this.#load().problems;
  }

  #makePackages(): GoPackage[] {
    const { directory, importPath, origin } = this.location;
    const { hasBodies, impliedPackage = 'main' } = this.#selection;
    const likelyName = origin === 'project' ? undefined : this.#likelyName();
    if (likelyName !== undefined) {
      const load = (): Content => this.#load();
      return [
        {
          importPath,
          name: likelyName,
          directory,
          origin,
          hasBodies,
          get files(): readonly GoFile[] {
            return load().files;
          },
        },
      ];
    }
    const { files, externalTests } = this.#load();
    const make = (suffix: string, own: readonly GoFile[]): GoPackage[] => {
      if (own.length === 0) return [];
      const name = own.find((file) => file.packageName)?.packageName ?? impliedPackage;
      return [{ importPath: importPath + suffix, name, directory, origin, hasBodies, files: own }];
    };
    return [...make('', files), ...make('_test', externalTests)];
  }

  /** The first file's package name, if it is the folder's: no other file could then outvote it. */
  #likelyName(): string | undefined {
    for (const entry of this.#entries) {
      const candidate = this.#candidate(entry);
      if (!(candidate instanceof GoFile)) continue;
      return candidate.packageName === this.#folderName() ? candidate.packageName : undefined;
    }
    return undefined;
  }

  #folderName(): string {
    return path.posix.basename(this.location.importPath);
  }

  #candidate(entry: FolderEntry): Candidate {
    let candidate = this.#candidates.get(entry.name);
    if (candidate === undefined) this.#candidates.set(entry.name, (candidate = this.#read(entry)));
    return candidate;
  }

  #read({ name, kind }: FolderEntry): Candidate {
    const { fileSystem, tags, tests, isNamed, dropsText } = this.#selection;
    const isWanted = (tests || !name.endsWith('_test.go')) && tags.allowsName(name);
    if (!isWanted && !isNamed) return 'excluded';
    const filePath = childPath(this.location.directory, name);
    const target = kind === 'link' ? fileSystem.kindOf(filePath) : kind;
    if (target === 'folder') return 'excluded';
    if (target === 'other') return problemAt(filePath, 'left out: it is not a regular file');
    if (!target)
      return problemAt(filePath, 'left out: it is a link that is broken or leads back to itself');
    const read = readText(fileSystem, filePath);
    if (read instanceof Unreadable) return problemAt(filePath, `left out: ${read.reason}`);
    const { languageVersion } = this.location;
    return this.#vet(
      new GoFile(filePath, read, languageVersion, dropsText ? fileSystem : undefined),
    );
  }

  #vet(file: GoFile): Candidate {
    const { tags, isNamed, impliedPackage } = this.#selection;
    const { constraint, text } = file;
    if (!isNamed) {
      if (constraint && 'message' in constraint) return file.problem(constraint);
      if (constraint && !satisfies(constraint, tags.has)) return 'excluded';
      if (file.packageName === 'documentation') return 'excluded';
      const mayUseCgo = !tags.has('cgo') && text.includes('"C"');
      if (mayUseCgo && file.tree.imports.some((spec) => spec.path === 'C')) return 'excluded';
    }
    if (file.packageName || impliedPackage) return file;
    if (text.includes('\0'))
      return problemAt(file.path, 'left out: it is binary data, not Go source');
    if (file.tree.declarations.length > 0) return file;
    return text.startsWith(CONFLICT_MARKER)
      ? file.problem(file.tree.errors[0]!)
      : missingClause(file);
  }

  #load(): Content {
    if (this.#content) return this.#content;
    const all: GoFile[] = [];
    const problems: FileProblem[] = [];
    for (const entry of this.#entries) {
      const candidate = this.#candidate(entry);
      if (candidate instanceof GoFile) {
        // Parsed before the next is read, so that a text that is to be dropped dies young.
        void candidate.tree;
        all.push(candidate);
      } else if (candidate !== 'excluded') problems.push(candidate);
    }
    const name = chooseName(all, this.#folderName());
    const files: GoFile[] = [];
    const externalTests: GoFile[] = [];
    for (const file of all) {
      const { packageName = name } = file;
      if (file.encodingWarning) problems.push(file.problem(file.encodingWarning, 'warning'));
      if (!file.packageName && !this.#selection.impliedPackage) problems.push(missingClause(file));
      if (packageName === name) files.push(file);
      else if (file.isTest && packageName === `${name}_test`) externalTests.push(file);
      else {
        const message = `left out: it is in package ${packageName}, but this folder holds package ${name}`;
        problems.push(file.problem({ offset: file.clauseStart, message }));
      }
    }
    return (this.#content = { files, externalTests, problems });
  }
}

function missingClause(file: GoFile): FileProblem {
  return file.problem({
    offset: file.clauseStart,
    message: 'expected a package clause, such as "package main"',
  });
}

/** Among rival package names: the folder's own, else that of most files, else the first. */
function chooseName(files: readonly GoFile[], folderName: string): string | undefined {
  const sources = files.filter((file) => !file.isTest && file.packageName);
  const votes = new Map<string, number>();
  for (const { packageName, isTest } of sources.length > 0 ? sources : files) {
    const name = isTest ? packageName?.replace(/_test$/, '') : packageName;
    if (name === folderName) return name;
    if (name) votes.set(name, (votes.get(name) ?? 0) + 1);
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0];
}
