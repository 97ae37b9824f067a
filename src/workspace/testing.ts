/** Helpers for tests: a project of many files from one string. */
import path from 'node:path';
import { diskFileSystem, overlayFileSystem } from './file-system.ts';
import { readGoEnv } from './go-env.ts';
import { loadWorkspace } from './load.ts';
import type { LoadOptions, Workspace } from './model.ts';
import { Reader } from './reader.ts';

/** Where fixtures appear to be; nothing is written there. */
export const FIXTURE_ROOT: string = path.resolve('/fixture');

/**
 * Splits text at lines like `-- shapes/circle.go --`, into contents by absolute path. Text before
 * the first such line is main.go; if it has no package clause, `package main; ` is put on its
 * first line, so that line numbers hold.
 */
export function fixtureFiles(fixture: string): Record<string, string> {
  const [first = '', ...rest] = fixture.split(/^[ \t]*-- (.+) --[ \t]*\n/m);
  const files: Record<string, string> = {};
  if (first.trim() !== '') {
    const hasClause = /^\s*package\s/m.test(first);
    files[path.join(FIXTURE_ROOT, 'main.go')] = hasClause ? first : `package main; ${first}`;
  }
  for (let index = 0; index < rest.length; index += 2) {
    files[path.resolve(FIXTURE_ROOT, rest[index]!)] = rest[index + 1]!;
  }
  return files;
}

/**
 * Loads a fixture as module `example.com/m` at Go 1.27, unless it brings its own go.mod. The
 * standard library is the installed one; pass `env: {}` for the bundled index.
 */
export function fixtureWorkspace(fixture: string, options: LoadOptions = {}): Workspace {
  const fileSystem = overlayFileSystem(diskFileSystem, {
    [path.join(FIXTURE_ROOT, 'go.mod')]: 'module example.com/m\n\ngo 1.27\n',
    ...fixtureFiles(fixture),
  });
  return loadWorkspace(FIXTURE_ROOT, { fileSystem, ...options });
}

/** The installed Go's root. Tests that need one are skipped without it, unless METHODSCOPE_REQUIRE_GO is set. */
export function gorootForTests(): string | undefined {
  const { goroot } = readGoEnv(new Reader(diskFileSystem), process.env);
  if (goroot) return goroot;
  if (process.env.METHODSCOPE_REQUIRE_GO)
    throw new Error('These tests need Go, and none was found.');
  console.warn('Go is not installed, so the tests that compare with it did not run.');
  return undefined;
}

/** Each project package as `import/path: a.go b.go`. */
export function packageSummary(workspace: Workspace): string[] {
  return workspace.packages.map(
    ({ importPath, files }) =>
      `${importPath}: ${files.map((file) => path.basename(file.path)).join(' ')}`,
  );
}

/** Each problem as `file:line:column: message`. */
export function problemSummary(workspace: Workspace): string[] {
  return workspace.problems().map(({ pos, message }) => `${pos}: ${message}`);
}
