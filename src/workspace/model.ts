/**
 * What `loadWorkspace` (load.ts) returns. Everything here is immutable, and read from the file
 * system only when it is first asked for.
 */
import type { Span, SyntaxTree } from '../syntax/ast.ts';
import type { Comment } from '../syntax/comments.ts';
import type { FileSystem } from './file-system.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface LoadOptions {
  /** Add the project's `_test.go` files, and its external test packages as `path_test`. */
  readonly tests?: boolean;
  readonly tags?: readonly string[];
  readonly goos?: string;
  readonly goarch?: string;
  /** Left out, it is decided as Go decides CGO_ENABLED. */
  readonly cgo?: boolean;
  /** The package of a file that has no package clause, which is then not a problem. */
  readonly impliedPackage?: string;
  /**
   * Let go of each file's text once its declarations are parsed, and read it again if it is wanted.
   * Saves memory in a short run that needs few bodies; not for a workspace that will be updated.
   */
  readonly dropsText?: boolean;
  /** Replaces `process.env`. With `{}` there is no GOROOT, so the bundled index is used. */
  readonly env?: Environment;
  /** The disk by default. */
  readonly fileSystem?: FileSystem;
  /** Called often; throwing from it cancels the load. */
  readonly onProgress?: (progress: LoadProgress) => void;
}

export interface LoadProgress {
  readonly phase: 'finding' | 'reading';
  /** Folders so far. While finding, the total is not known yet and is 0. */
  readonly done: number;
  readonly total: number;
}

export interface Problem {
  /** `file:line:column`, as `Workspace.position` spells it. */
  readonly pos: string;
  readonly message: string;
  /** After a warning nothing is missing from the result. */
  readonly severity: 'error' | 'warning';
}

/** Both are 1-based; the column counts bytes, as Go does. */
export interface LineColumn {
  readonly line: number;
  readonly column: number;
}

export interface SourceFile {
  /** Absolute, in the platform's spelling. */
  readonly path: string;
  /** Decoded, without a byte-order mark, with line ends as they are in the file. */
  readonly text: string;
  readonly tree: SyntaxTree;
  /** The N of language version 1.N, from go.mod and `//go:build`. */
  readonly languageVersion: number;
  readonly isTest: boolean;
  /** Has the `// Code generated … DO NOT EDIT.` line. */
  readonly isGenerated: boolean;
  readonly comments: readonly Comment[];
  lineColumn(offset: number): LineColumn;
  /** The inverse of `lineColumn`, clamped to the text. */
  offsetAt(line: number, column: number): number;
  /** Without its line end. */
  lineText(line: number): string;
  /** The comment above the line on which a declaration, spec, field or method starts, or ''. */
  docComment(node: Span): string;
}

/** A standard package under the opened folder is 'project'. */
export type PackageOrigin = 'project' | 'dependency' | 'standard';

export interface SourcePackage {
  /** As `go list` prints it; `command-line-arguments` outside any module or GOPATH. */
  readonly importPath: string;
  /** Cheap: it does not parse the package. */
  readonly name: string;
  readonly directory: string;
  readonly origin: PackageOrigin;
  /** Sorted by name. A dependency's are read and parsed when this is first read. */
  readonly files: readonly SourceFile[];
  /** False for packages from the standard-library index, which holds declarations only. */
  readonly hasBodies: boolean;
}

/** "unsafe" is found like any other package; its declarations are only documentation. */
export type ImportResult =
  | { readonly kind: 'found'; readonly package: SourcePackage }
  | { readonly kind: 'cgo' }
  | {
      readonly kind: 'missing';
      /** A whole sentence that says why, and what to do about it. */
      readonly advice: string;
      /** The name that the package most likely declares: `yaml` for gopkg.in/yaml.v3. */
      readonly likelyName: string;
    };

export interface BuildTarget {
  readonly goos: string;
  readonly goarch: string;
  readonly cgo: boolean;
  readonly tests: boolean;
  readonly tags: readonly string[];
  /** The N of Go 1.N that the standard library comes from. */
  readonly goVersion: number;
  /** Absent where the standard library comes from the bundled index. */
  readonly goroot: string | undefined;
}

export interface Workspace {
  /** The opened folder, or the opened file's folder. Absolute. */
  readonly root: string;
  readonly target: BuildTarget;
  readonly fileSystem: FileSystem;
  /** The project's packages, sorted by import path. Empty only if every file is broken or gone. */
  readonly packages: readonly SourcePackage[];
  /** Folders below `root`, relative to it, that were left out because they are other modules. */
  readonly otherModules: readonly string[];
  /** Memoised. Imports may form cycles: those are listed as problems, not cut. */
  resolveImport(from: SourcePackage, importPath: string): ImportResult;
  /** A project package, or any package that the project could import. */
  findPackage(importPath: string): SourcePackage | undefined;
  /** The file relative to `root`, with `/`. */
  fileName(file: SourceFile): string;
  /** `file:line:column` */
  position(file: SourceFile, offset: number): string;
  /** By `fileName` or absolute path, among project files and loaded dependencies. Reads nothing else. */
  findFile(
    name: string,
  ): { readonly file: SourceFile; readonly package: SourcePackage } | undefined;
  /**
   * Sorted, and independent of what has been asked before. Small projects have every body
   * checked; large ones only the visibly half-typed, unless `allBodies` is set.
   */
  problems(options?: { readonly allBodies?: boolean }): readonly Problem[];
  /** Every folder whose direct entries matter to the result; watch them without recursion. */
  watchedFolders(): readonly string[];
  /**
   * The workspace after these absolute paths (files or folders) changed, appeared or vanished.
   * Untouched files and packages keep their identity, even where what they import has changed.
   * This workspace stays valid. Pass an overlay as `fileSystem` to try an edit in memory.
   */
  update(changedPaths: readonly string[], fileSystem?: FileSystem): Workspace;
}
